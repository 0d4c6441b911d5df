// A deleted note stays, marked `isDeleted`. Whoever is still editing it hears of that as of any other change.
import { HttpError } from './http-error.js';
import { patchRecord } from './records.js';

export function listNotes({ records }, { query }) {
  const notes = [...records].filter(([path]) => path.startsWith('/notes/')).map(([, note]) => note);
  return query.has('withDeleted') ? notes : notes.filter(({ isDeleted }) => !isDeleted);
}

/** The client makes the id, and a note that is not stored yet has version 0. So a second create is refused as stale. */
export function createNote(data, { body }) {
  if (typeof body.id !== 'string' || !/^[\w-]+$/.test(body.id)) throw new HttpError(400, 'A new note needs an id.');
  return write(data, body.id, { ...body, version: 0 });
}

/** An unknown note is marked too, since its create may still be on the way. */
export function deleteNote(data, { path }) {
  return write(data, path.split('/').at(-1), { isDeleted: true });
}

function write(data, id, body) {
  const path = `/notes/${id}`;
  if (!data.records.has(path)) data.records.set(path, { id, version: 0, title: '', body: '', checklist: [] });
  return patchRecord(data, { path, body });
}
