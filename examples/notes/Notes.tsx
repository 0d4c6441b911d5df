import { useEffect, useState } from 'react';
import { AutoSave, Draft, useForm, validators } from 'keypath-form';
import { useStore } from 'zustand';
import { StaleError, api } from '../common/api';
import { submitOrChoose } from '../common/ConflictChoice';
import { reportFailure } from '../common/Failure';
import { Inspect } from '../common/Inspect';
import { SaveStatus } from '../common/SaveStatus';
import { SingleClickButton } from '../common/SingleClickButton';
import { TextField } from '../common/TextField';
import { Checklist } from './Checklist';
import { NoteList } from './NoteList';
import { SaveProblem } from './SaveProblem';
import { addNote, blankNote, deleteNote, followNote, store, updateNote, type Note } from './store';

// The last save may begin as the page closes, and `keepalive` lets it finish.
const init = { keepalive: true };

export function Notes() {
  const { notes, selection } = useStore(store);
  const { id } = selection;
  const [deleteFailed, setDeleteFailed] = useState(false);
  useEffect(() => (id === undefined ? undefined : followNote(id)), [id]);

  const { form, formState } = useForm<Note>({
    // A new note is an object without an id.
    record: notes.find((note) => note.id === id) ?? blankNote,
    versionKey: 'version',
    fields: { title: validators.string({ max: 60 }) },
    // This also saves notes that have been left, so it goes by the `values` and the `form` that it is given.
    async onSubmit(values, { form }) {
      const isNew = values.id === undefined;
      try {
        const stored = isNew
          ? await api.post<Note>('/notes', values, init)
          : await api.patch<Note>(`/notes/${values.id}`, form.getMutatedValues().toJS(), init);
        form.markSaved({ stored });
        if (isNew) addNote(stored, selection);
        else updateNote(stored);
      } catch (error) {
        if (error instanceof StaleError) form.rebase(error.current);
        else throw error;
      }
    },
    onSubmitFail: reportFailure,
  });
  const { isSubmitting } = formState;
  const body = form.field('body').inputProps();

  function remove() {
    // Without this, the form would keep the note's edits and try to save them.
    form.reset();
    // On the button, a second Enter would delete the next note.
    form.field('title').focus();
    setDeleteFailed(false);
    deleteNote(id).catch(() => setDeleteFailed(true));
  }

  return (
    <div className="notes">
      <NoteList form={form} formState={formState} />

      <form className="card" aria-label="Note" noValidate onSubmit={(event) => submitOrChoose(form, event)}>
        <TextField form={form.field('title')} label="Title" placeholder="Untitled" autoComplete="off" />
        <div className="field">
          <label htmlFor={body.id}>Body</label>
          <textarea {...body} rows={4} />
        </div>
        <Checklist form={form.field('checklist')} />
        <SaveProblem form={form} formState={formState} />
        {deleteFailed && (
          <p role="alert" className="notice danger">
            <strong>Could not delete.</strong> The note is back in the list, as it was last saved. Open it to try again.
          </p>
        )}

        <footer>
          <SaveStatus formState={formState} />
          {/* A note that is being created has no id to delete it by yet. */}
          <SingleClickButton disabled={id === undefined && isSubmitting} onClick={remove}>
            Delete
          </SingleClickButton>
        </footer>

        <AutoSave form={form} delay={600} />
        <Draft form={form} storageKey="note" include={['title', 'body', 'checklist']} />
        <Inspect form={form} />
      </form>
    </div>
  );
}
