import { useState } from 'react';
import { flushSync } from 'react-dom';
import type { FormInterface } from 'keypath-form';
import { deleteNote, openNote, store, type Note } from './store';

/** A note keeps its edits until the server has deleted it, so a failure loses nothing. */
export function useDeletion() {
  const [pendingIds, setPendingIds] = useState<string[]>([]);
  const [failed, setFailed] = useState<Pick<Note, 'title'>>();

  async function deleteOpenNote(form: FormInterface<Note>) {
    const { id, title } = form.value;
    setFailed(undefined);
    setPendingIds((ids) => [...ids, id]);
    try {
      await deleteNote(id);
      letGo(form, id);
    } catch {
      setFailed({ title });
    } finally {
      setPendingIds((ids) => ids.filter((other) => other !== id));
    }
  }

  return { pendingIds, failed, deleteOpenNote };
}

/** Drops the edits and the draft, which the form would otherwise keep. The user may have opened another note by now. */
function letGo(form: FormInterface<Note>, id: string) {
  form.state.unsavedRecords.find((record) => record.id === id)?.discard();
  if (store.getState().openId !== id) return;
  form.reset();
  flushSync(() => openNote());
  // On the button, a second Enter would delete the next note.
  form.focus();
}
