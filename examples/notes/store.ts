import { createStore } from 'zustand/vanilla';
import { api } from '../common/api';

export interface Item {
  id?: number;
  text: string;
  isDone: boolean;
}

export interface Note {
  /** The server gives a new note its id. */
  id?: number;
  /** The server raises it at each save. */
  version?: number;
  title: string;
  body: string;
  checklist: Item[];
}

/** Which note is open. It is an object, so that two new notes can be told apart before they have ids. */
export interface Selection {
  id?: number;
}

export const blankNote: Note = { title: '', body: '', checklist: [] };

export const store = createStore<{ notes: Note[]; selection: Selection }>(() => ({ notes: [], selection: {} }));

export const openNote = (id?: number) => store.setState({ selection: { id } });

export async function loadNotes() {
  const notes = await api.get<Note[]>('/notes');
  store.setState({ notes, selection: { id: notes[0]?.id } });
}

/** Adds a note to the list. If the user is still on the new note that it was made from, that is now this one. */
export function addNote(note: Note, madeFrom: Selection) {
  store.setState(({ notes, selection }) => ({
    notes: [...notes, note],
    selection: selection === madeFrom ? { id: note.id } : selection,
  }));
}

export function updateNote(note: Note) {
  store.setState(({ notes }) => ({ notes: notes.map((old) => (old.id === note.id ? note : old)) }));
}

/** Takes the note off the list at once, and puts it back if the request fails. */
export async function deleteNote(id?: number) {
  const all = store.getState().notes;
  const note = all.find((note) => note.id === id);
  const notes = all.filter((other) => other !== note);
  store.setState({ notes, selection: { id: notes[0]?.id } });
  if (!note) return;

  try {
    await api.delete(`/notes/${id}`);
  } catch (error) {
    store.setState(({ notes }) => ({ notes: [...notes, note] }));
    throw error;
  }
}

/** Keeps a note up to date with every save, whoever makes it. Returns a function that stops. */
export function followNote(id: number) {
  const events = new EventSource(`/api/notes/${id}/events`);
  events.onmessage = ({ data }) => updateNote(JSON.parse(data));
  return () => events.close();
}
