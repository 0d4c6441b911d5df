// A draft as text. The manual describes the format, and every later release must open what this one writes.
import { ABSENT } from '../../data/containers';
import { isSegment, type Path } from '../../data/keypath';
import type { ErrorDetails } from '../../types/validation';
import { applyDelta, deltaOf, type Delta } from './deltas';
import { decode, encode } from './values';

const VERSION = 1;
/** With its requests, a draft is at most this many times the size of its record, unless it is small anyway. */
const MAX_GROWTH = 3;
const SMALL = 1000;

/** One included keypath: what `clean` had there, and what the user made of it. Either may be `ABSENT`. */
export interface DraftEntry {
  path: Path;
  base: unknown;
  value: unknown;
  /** In a request: each new row that it has sent without an id. */
  newRows?: NewRow[];
}

/** Where the request has the row, and where the draft's values have it, unless it has been removed since. */
export type NewRow = [sent: Path, now?: Path];

export interface DraftData {
  /** The source had given the record, so the draft waits until it has again. */
  loaded: boolean;
  /** The browser has posted these very values, and the page has not seen the answer. */
  posted: boolean;
  /** What the record had under `versionKey`. */
  recordVersion?: string;
  /** When the last request left, if it may yet be stored. */
  pendingSince?: number;
  entries: DraftEntry[];
  /** The same for each request that had failed or not been answered, and may have been stored all the same. */
  sent: DraftEntry[][];
  /** What was typed into conditional fields whose inputs are gone. */
  aside: DraftEntry[];
  /** These three go by the paths in the entries' values. */
  refused: RefusedText[];
  normalized: Path[];
  /** The conditional fields that had their inputs, and an edit. */
  conditional: Path[];
  /** Those of them, and of `aside`, that have `unmounted: 'clear'`. */
  clearing: Path[];
  /** Those of `aside` that somebody else's change has hidden. */
  hiddenByData: Path[];
  moved: MovedRow[];
  invalid: InvalidValue[];
  /** The edited fields whose input had a rule that had not passed them, and that does not outlast its input. */
  unchecked: Path[];
}

/** A value that an input's rule has refused or has yet to check, where that rule goes on counting without its input. */
export interface InvalidValue {
  path: Path;
  details: ErrorDetails;
}

/** A row that `moveRow` has moved, and the Lists that it has been in, with `[]` for each index in their keypaths. */
export interface MovedRow {
  id: string;
  lists: readonly string[];
}

/** Text that `parse` has turned down, which is in no value. */
export interface RefusedText {
  path: Path;
  text: string;
  type?: string;
  details: ErrorDetails;
}

export function writeDraft({ loaded, posted, recordVersion, pendingSince, ...content }: DraftData, record: unknown) {
  const { sent, aside, ...rest } = content;
  const entries = content.entries.map(encodeEntry);
  const source = sent.length ? JSON.stringify(entries) : '';
  const requests = sent.map((request) => deltaOf(source, JSON.stringify(request.map(encodeEntry))));

  function toText(): string {
    const lists = Object.entries({ ...rest, aside: aside.map(encodeEntry), requests }).filter(
      ([, list]) => list.length,
    );
    const head = { version: VERSION, loaded, posted: posted || undefined, recordVersion, pendingSince };
    return JSON.stringify({ ...head, ...Object.fromEntries(lists), entries });
  }

  let text = toText();
  const limit = requests.length > 1 ? Math.max(SMALL, MAX_GROWTH * JSON.stringify(encode(record)).length) : Infinity;
  // The last request is the likeliest to be stored, and then the first.
  while (text.length > limit && requests.length > 1) {
    requests.splice(requests.length > 2 ? 1 : 0, 1);
    text = toText();
  }
  return text;
}

export function isNewerFormat(text: string): boolean {
  try {
    return JSON.parse(text).version > VERSION;
  } catch {
    return false;
  }
}

export const emptyDraft = (): DraftData => readDraft(JSON.stringify({ version: VERSION, entries: [] }));

/** In this format or a newer one. */
export function isDraft(text = ''): boolean {
  try {
    return !!readDraft(text);
  } catch {
    return isNewerFormat(text);
  }
}

const isPath = (path: unknown): boolean => Array.isArray(path) && path.every(isSegment);

/** Throws if the text is no draft that this release can read. */
export function readDraft(text: string): DraftData {
  const json = JSON.parse(text) ?? {};
  const { version, entries, recordVersion, pendingSince } = json;
  if (version > VERSION) throw new Error(`its format is version ${version}, and this release reads up to ${VERSION}`);
  const isEntry = (entry?: Partial<DraftEntry>) => isPath(entry?.path);
  const hasDetails = (entry?: InvalidValue) => isEntry(entry) && !!entry!.details;
  if (version !== VERSION || !Array.isArray(entries) || !entries.every(isEntry)) throw new Error('it is no draft');

  const listAt = <Member>(key: string, isValid: (member: Member) => boolean): Member[] =>
    Array.isArray(json[key]) ? json[key].filter(isValid) : [];
  const requests = listAt<Delta>('requests', Array.isArray).map((delta): DraftEntry[] =>
    JSON.parse(applyDelta(JSON.stringify(entries), delta)),
  );
  const sent = [...listAt<DraftEntry[]>('sent', Array.isArray), ...requests];
  return {
    loaded: Boolean(json.loaded),
    posted: Boolean(json.posted),
    recordVersion: typeof recordVersion === 'string' ? recordVersion : undefined,
    pendingSince: typeof pendingSince === 'number' ? pendingSince : undefined,
    entries: entries.map(decodeEntry),
    sent: sent.map((request) => request.filter(isEntry).map(decodeEntry)),
    aside: listAt<DraftEntry>('aside', isEntry).map(decodeEntry),
    refused: listAt<RefusedText>('refused', (entry) => hasDetails(entry) && typeof entry.text === 'string'),
    normalized: listAt<Path>('normalized', isPath),
    conditional: listAt<Path>('conditional', isPath),
    clearing: listAt<Path>('clearing', isPath),
    hiddenByData: listAt<Path>('hiddenByData', isPath),
    moved: listAt<MovedRow>('moved', (row) => typeof row?.id === 'string' && Array.isArray(row.lists)),
    invalid: listAt<InvalidValue>('invalid', hasDetails),
    unchecked: listAt<Path>('unchecked', isPath),
  };
}

function encodeEntry({ path, base, value, newRows }: DraftEntry) {
  const encodeSide = (side: unknown) => (side === ABSENT ? undefined : encode(side));
  return { path, base: encodeSide(base), value: encodeSide(value), newRows };
}

function decodeEntry({ path, base, value, newRows }: DraftEntry): DraftEntry {
  const decodeSide = (side: unknown) => (side === undefined ? ABSENT : decode(side));
  const isNewRow = (row: unknown) => Array.isArray(row) && row.length > 0 && row.every(isPath);
  const rows = Array.isArray(newRows) ? newRows.filter(isNewRow) : undefined;
  return { path, base: decodeSide(base), value: decodeSide(value), newRows: rows };
}
