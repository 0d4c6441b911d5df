// The app's store: the notes as far as this page knows them, and which of them is open.
import { BLANK_NOTE, isFinalId, temporaryId } from './notes';

/** `selection` is `{ id, visit }`. A visit lasts until the user opens something else, also if a new note gets an id. */
export const noteIn = (state, id) => (id === undefined ? BLANK_NOTE : state.notes.get(id));

export function createStore({ notes, openId, isOptimistic }) {
  const confirmed = new Map(notes.map((note) => [note.id, note]));
  const copies = new Set();
  const listeners = new Set();
  let lastTemporaryId = 0;
  let state = { notes: new Map(confirmed), selection: { id: openId, visit: 0 } };

  function publish(selection = state.selection) {
    state = { notes: new Map([...confirmed, ...[...copies].map((copy) => [copy.id, copy])]), selection };
    [...listeners].forEach((listener) => listener());
  }

  const withId = (item) => (item.id === undefined ? { ...item, id: temporaryId(++lastTemporaryId) } : item);

  return {
    getState: () => state,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    open: (id) => publish({ id, visit: state.selection.visit + 1 }),
    receive(note) {
      confirmed.set(note.id, note);
      publish();
    },

    beginSave(sent, visit) {
      // The selection follows a new note to its id, unless the user has moved on.
      const follow = (id) => (!isFinalId(sent.id) && state.selection.visit === visit ? { id, visit } : undefined);
      const copy = isOptimistic ? withId({ ...sent, rows: sent.rows.map(withId) }) : undefined;
      if (copy) {
        copies.add(copy);
        publish(follow(copy.id));
      }
      return {
        confirm(stored) {
          copies.delete(copy);
          confirmed.set(stored.id, stored);
          publish(follow(stored.id));
        },
        rollBack() {
          if (copies.delete(copy)) publish(state.selection.id === copy.id ? follow(undefined) : undefined);
        },
      };
    },
  };
}
