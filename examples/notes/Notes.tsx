import { useEffect } from 'react';
import { AutoSave, Draft, useForm, validators } from 'keypath-form';
import { useStore } from 'zustand';
import { SingleClickButton } from '../common/Button';
import { submitOrChoose } from '../common/Conflicts';
import { reportFailure } from '../common/Failure';
import { Inspect } from '../common/Inspect';
import { SaveStatus } from '../common/SaveStatus';
import { takeAnswer } from '../common/takeAnswer';
import { TextField } from '../common/TextField';
import { Checklist } from './Checklist';
import { DRAFT_KEY } from './drafts';
import { NoteList } from './NoteList';
import { Problems } from './Problems';
import { followNote, saveNote, store, type Note } from './store';
import { useDeletion } from './useDeletion';

export function Notes() {
  const note = useStore(store, ({ notes, openId }) => notes.find(({ id }) => id === openId));
  const { pendingIds, failed, deleteOpenNote } = useDeletion();
  const isDeleting = !!note && pendingIds.includes(note.id);

  // The server has no news of a note that it has never seen.
  const followedId = note?.version ? note.id : undefined;
  useEffect(() => (followedId ? followNote(followedId) : undefined), [followedId]);

  const { form, formState } = useForm<Note>({
    record: note,
    versionKey: 'version',
    fields: {
      title: validators.string({ max: 60 }),
      // This holds the edits back, since a save into a deleted note would put them out of reach.
      isDeleted: (isDeleted) => !!isDeleted && 'This note has been deleted.',
    },
    // `AutoSave` sends nothing meanwhile.
    disabled: isDeleting,
    // This also saves notes that have been left, so it goes by the `values` and the `form` that it is given.
    onSubmit: (values, { form }) => takeAnswer(form, saveNote(values, form.getMutatedValues().toJS())),
    onSubmitFail: reportFailure,
  });
  const body = form.field('body').inputProps();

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
        {!isDeleting && <Problems form={form} formState={formState} />}
        {failed && (
          <p role="alert" className="notice danger">
            <strong>Could not delete.</strong> <q>{failed.title || 'Untitled'}</q> is still in the list, with any edits.
          </p>
        )}

        <footer>
          <SaveStatus formState={formState} />
          <SingleClickButton disabled={isDeleting} aria-busy={isDeleting} onClick={() => deleteOpenNote(form)}>
            Delete
          </SingleClickButton>
        </footer>

        <AutoSave form={form} delay={600} />
        <Draft form={form} storageKey={DRAFT_KEY} include={['title', 'body', 'checklist']} />
        <Inspect form={form} />
      </form>
    </div>
  );
}
