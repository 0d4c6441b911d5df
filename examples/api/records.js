import { HttpError } from './http-error.js';

const isObject = (value) => value?.constructor === Object;
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

/** Merges objects and replaces lists, as `getMutatedValues` expects. It also trims text and gives new rows an id. */
function applyPatch(stored, patch, newId) {
  if (typeof patch === 'string') return patch.trim();
  if (Array.isArray(patch)) {
    return patch.map((row) => applyPatch(undefined, isObject(row) ? { ...row, id: row.id ?? newId() } : row, newId));
  }
  if (!isObject(patch)) return patch;
  return { ...stored, ...mapValues(patch, (value, key) => applyPatch(stored?.[key], value, newId)) };
}

export function readRecord({ records }, { path }) {
  if (!records.has(path)) throw new HttpError(404, `There is no ${path}.`);
  return records.get(path);
}

/** A write that names a version must name the present one. The refusal carries the record, which saves a request. */
export function refuseIfStale(data, { path, body }) {
  const current = readRecord(data, { path });
  if ('version' in body && body.version !== current.version) {
    throw new HttpError(412, 'Someone else has changed this record.', { current });
  }
}

export function patchRecord(data, { path, body }) {
  refuseIfStale(data, { path, body });
  const stored = readRecord(data, { path });
  const record = { ...applyPatch(stored, body, () => ++data.lastId), id: stored.id };
  if ('version' in stored) record.version = stored.version + 1;
  data.records.set(path, record);
  data.changes.emit(path, record);
  return record;
}

/** Server-sent events: the record as it is now, then again after each change. */
export function watchRecord(data, { path, response }) {
  const record = readRecord(data, { path });
  if (response.destroyed) return;

  const send = (record) => response.write(`data: ${JSON.stringify(record)}\n\n`);
  response.writeHead(200, { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store' });
  response.on('close', () => data.changes.off(path, send));
  data.changes.on(path, send);
  send(record);
}
