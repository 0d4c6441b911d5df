import { createStore } from 'zustand/vanilla';
import { StaleError, api } from '../common/api';
import { listDrafts, type NoteDraft } from './drafts';

export interface Item {
  id?: number;
  text: string;
  isDone: boolean;
}

export interface Note {
  /** Made here and not by the server, so that a request that is sent twice cannot create two notes. */
  id: string;
  /** The server raises it at each save. It is 0 until the first. */
  version: number;
  title: string;
  body: string;
  checklist: Item[];
  /** The server only marks a deleted note, so a deletion reaches other tabs as any change does. */
  isDeleted?: boolean;
}

interface State {
  notes: Note[];
  openId?: string;
  /** Those from an earlier visit. Each waits until its note is opened, when the form takes it over. */
  drafts: NoteDraft[];
}

export const store = createStore<State>(() => ({ notes: [], drafts: [] }));

export const isStored = ({ version, isDeleted }: Note) => version > 0 && !isDeleted;

const blankNote = (id: string): Note => ({ id, version: 0, title: '', body: '', checklist: [] });

export async function loadNotes() {
  // A draft may belong to a note that has been deleted since, or to one that has never reached the server.
  const known = await api.get<Note[]>('/notes?withDeleted');
  const drafts = listDrafts();
  const unknown = drafts.filter(({ id }) => !known.some((note) => note.id === id));
  const notes = [...known, ...unknown.map(({ id }) => blankNote(id))];
  store.setState({ notes, drafts });
  openNote(notes.find((note) => drafts.some(({ id }) => id === note.id))?.id);
}

/** Without an id, it opens the first note, or a new one if there is none. */
export function openNote(id = store.getState().notes.find(isStored)?.id) {
  if (id === undefined) return openNewNote();
  store.setState(({ drafts }) => ({ openId: id, drafts: drafts.filter((draft) => draft.id !== id) }));
}

export function openNewNote() {
  const note = blankNote(crypto.randomUUID());
  store.setState(({ notes }) => ({ notes: [...notes, note], openId: note.id }));
}

/** An answer may come after the event of a later save, so only a newer version counts. */
function receiveNote(note: Note) {
  const isOlder = ({ id, version }: Note) => id === note.id && version < note.version;
  store.setState(({ notes }) => ({ notes: notes.map((old) => (isOlder(old) ? note : old)) }));
  return note;
}

// The last save may begin as the page closes, and `keepalive` lets it finish.
const init = { keepalive: true };

export function saveNote(note: Note, changes: object) {
  const request =
    note.version === 0 ? api.post<Note>('/notes', note, init) : api.patch<Note>(`/notes/${note.id}`, changes, init);
  return request.then(receiveNote, (error) => {
    if (error instanceof StaleError) receiveNote(error.current);
    throw error;
  });
}

export const deleteNote = (id: string) => api.delete<Note>(`/notes/${id}`).then(receiveNote);

export const followNote = (id: string) => api.follow(`/notes/${id}`, receiveNote);
