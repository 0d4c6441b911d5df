import { patchRecord } from './records.js';

export function listNotes({ records }) {
  return [...records].filter(([path]) => path.startsWith('/notes/')).map(([, note]) => note);
}

export function createNote(data, { body }) {
  const id = ++data.lastId;
  const path = `/notes/${id}`;
  data.records.set(path, { id, version: 0, title: '', body: '', checklist: [] });
  return patchRecord(data, { path, body });
}

export function deleteNote({ records }, { path }) {
  records.delete(path);
  return {};
}
