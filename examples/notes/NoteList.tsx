import { flushSync } from 'react-dom';
import type { FormProps, FormState } from 'keypath-form';
import { useStore } from 'zustand';
import { SingleClickButton } from '../common/Button';
import { useIsFailing } from '../common/Failure';
import { isStored, openNewNote, openNote, store, type Note } from './store';

const marks = {
  saving: 'Saving…',
  failed: 'Not saved',
  invalid: 'Invalid',
  conflict: 'Conflict',
  draft: 'Draft',
  deleted: 'Deleted',
};

/** What a note has beyond the stored one. */
interface Unsaved {
  title?: string;
  reason?: keyof typeof marks;
  discard?: () => void;
}

/** `unsavedRecords` has the notes that were left. For the open one, the rest of `formState` tells the same. */
function reasonOfOpenNote(formState: FormState<Note>, isFailing: boolean): Unsaved['reason'] {
  if (formState.editing.get('isDeleted')) return 'deleted';
  if (formState.conflicts.size > 0) return 'conflict';
  if (formState.errors.size > 0) return 'invalid';
  if (isFailing) return 'failed';
  return formState.hasUnsavedInput || formState.isSubmitting ? 'saving' : undefined;
}

export function NoteList({ form, formState }: FormProps<Note>) {
  const { notes, openId, drafts } = useStore(store);
  const isFailing = useIsFailing(formState);

  /** A note's edits are in the form, are kept by `AutoSave`, or wait in a draft. */
  function unsavedOf({ id }: Note): Unsaved | undefined {
    if (id === openId) return { title: form.field('title').value, reason: reasonOfOpenNote(formState, isFailing) };
    const kept = formState.unsavedRecords.find((record) => record.id === id);
    if (kept) {
      const { values, reason, discard } = kept;
      return { title: values.title, reason: values.isDeleted ? 'deleted' : reason, discard };
    }
    const draft = drafts.find((draft) => draft.id === id);
    return draft && { title: draft.title, reason: 'draft' };
  }

  function startNote() {
    flushSync(openNewNote);
    form.focus();
  }

  return (
    <section className="card note-list" aria-label="Notes">
      <header>
        <h2>Notes</h2>
        <button className="primary" onClick={startNote}>
          New note
        </button>
      </header>

      <ul>
        {notes.map((note) => {
          const unsaved = unsavedOf(note);
          if (!unsaved && !isStored(note)) return null;
          const { title = note.title, reason, discard } = unsaved ?? {};

          return (
            <li key={note.id}>
              <button className="entry" aria-current={note.id === openId} onClick={() => openNote(note.id)}>
                <span className="title">{title || 'Untitled'}</span>{' '}
                {reason && (
                  <span className="mark" data-reason={reason}>
                    {marks[reason]}
                  </span>
                )}
              </button>
              {/* Such a note leaves the list with its edits, and its button passes the focus on. */}
              {discard && !isStored(note) && reason !== 'saving' && (
                <SingleClickButton
                  className="discard"
                  onClick={() => {
                    form.focus();
                    discard();
                  }}
                >
                  Discard
                </SingleClickButton>
              )}
            </li>
          );
        })}
      </ul>
    </section>
  );
}
