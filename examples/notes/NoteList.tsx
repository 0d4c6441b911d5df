import { flushSync } from 'react-dom';
import type { FormProps, FormState, UnsavedRecord } from 'keypath-form';
import { useStore } from 'zustand';
import { useIsFailing } from '../common/Failure';
import { SingleClickButton } from '../common/SingleClickButton';
import { openNote, store, type Note } from './store';

type Reason = UnsavedRecord['reason'];

const marks = { saving: 'Saving…', failed: 'Not saved', invalid: 'Invalid', conflict: 'Conflict' };

/** `unsavedRecords` has the notes that were left. For the open one, the rest of `formState` tells the same. */
function reasonOfOpenNote(formState: FormState<Note>, isFailing: boolean): Reason | undefined {
  if (formState.conflicts.size > 0) return 'conflict';
  if (formState.errors.size > 0) return 'invalid';
  if (isFailing) return 'failed';
  return formState.hasUnsavedInput || formState.isSubmitting ? 'saving' : undefined;
}

export function NoteList({ form, formState }: FormProps<Note>) {
  const { notes, selection } = useStore(store);
  const { unsavedRecords } = formState;
  const isNewOpen = selection.id === undefined;
  const isFailing = useIsFailing(formState);
  const openLabel = <Label title={form.field('title').value} reason={reasonOfOpenNote(formState, isFailing)} />;

  function startNote() {
    flushSync(() => openNote());
    form.field('title').focus();
  }

  /** A new note that was left has no id to be opened by, so its text moves into a blank one. */
  function reopen({ values, discard }: UnsavedRecord<Note>) {
    startNote();
    // The blank note may have taken over a draft from an earlier visit, which must not be overwritten.
    if (form.state.hasUnsavedInput) return;
    discard();
    form.setValue(values);
  }

  return (
    <section className="card note-list" aria-label="Notes">
      <header>
        <h2>Notes</h2>
        {/* To the form, one object without an id after another is the same record. */}
        <button className="primary" disabled={isNewOpen} onClick={startNote}>
          New note
        </button>
      </header>

      <ul>
        {notes.map(({ id, title }) => {
          const isOpen = id === selection.id;
          const kept = unsavedRecords.find((record) => record.id === id);
          return (
            <li key={id}>
              <button className="entry" aria-current={isOpen} onClick={() => openNote(id)}>
                {isOpen ? openLabel : <Label title={kept?.values.title ?? title} reason={kept?.reason} />}
              </button>
            </li>
          );
        })}

        {unsavedRecords
          .filter(({ id }) => id === undefined)
          .map((record, index) => (
            <li key={index} className="entry">
              <Label title={record.values.title} reason={record.reason} />
              {record.reason !== 'saving' && (
                <>
                  <SingleClickButton disabled={isNewOpen} onClick={() => reopen(record)}>
                    Open
                  </SingleClickButton>
                  <SingleClickButton onClick={record.discard}>Discard</SingleClickButton>
                </>
              )}
            </li>
          ))}

        {isNewOpen && (
          <li className="entry" aria-current>
            {openLabel}
          </li>
        )}
      </ul>
    </section>
  );
}

function Label({ title, reason }: { title: string; reason?: Reason }) {
  return (
    <>
      <span className="title">{title || 'Untitled'}</span>{' '}
      {reason && (
        <span className="mark" data-reason={reason}>
          {marks[reason]}
        </span>
      )}
    </>
  );
}
