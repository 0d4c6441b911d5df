import { patchRecord, readRecord } from './records.js';

/** Stores the changes, and makes the resulting version the published one. */
export function publishSurvey(data, { path, body }) {
  const publishedVersion = readRecord(data, { path }).version + 1;
  return patchRecord(data, { path, body: { ...body, publishedVersion } });
}
