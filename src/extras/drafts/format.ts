// A draft as text. The manual describes the format, and every later release must open what this one writes.
import { List, Map, OrderedMap, OrderedSet, Set, isOrdered, isOrderedMap, isSet } from 'immutable';
import { ABSENT, entryOf, isKeyed, isList, keysOf, type Keyed } from '../../data/containers';
import { toMap } from '../../data/convert';
import { isDate } from '../../data/equality';
import { idOf, type IdKeys } from '../../data/ids';
import { inheritKeyOrder } from '../../data/keyOrder';
import { isSegment, type Path, type Segment } from '../../data/keypath';
import type { ErrorDetails } from '../../types/validation';

const VERSION = 1;

/** One included keypath: what `clean` had there, and what the user made of it. Either may be `ABSENT`. */
export interface DraftEntry {
  path: Path;
  base: unknown;
  value: unknown;
}

export interface DraftData {
  /** The source had given the record, so the draft waits until it has again. */
  loaded: boolean;
  /** The browser has posted these very values, and the page has not seen the answer. */
  posted: boolean;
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
  moved: MovedRow[];
  invalid: InvalidValue[];
}

/** A value that an input's rule has refused, where that rule goes on counting without its input. */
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

/** What JSON cannot hold is an object with a `$` key. So is a Map that has a `$` key itself. */
type Tagged = { $: string; value?: unknown };

/** In a decoded draft, the place of a File or another instance, which was not stored. */
const OMITTED = Symbol();

export function writeDraft({ loaded, posted, entries, sent, aside, ...rest }: DraftData): string {
  const lists = { sent: sent.map((request) => request.map(encodeEntry)), aside: aside.map(encodeEntry), ...rest };
  const optional = Object.fromEntries(Object.entries(lists).filter(([, list]) => list.length));
  return JSON.stringify({
    version: VERSION,
    loaded,
    posted: posted || undefined,
    entries: entries.map(encodeEntry),
    ...optional,
  });
}

export function isNewerFormat(text: string | null): boolean {
  try {
    return JSON.parse(text!).version > VERSION;
  } catch {
    return false;
  }
}

const isPath = (path: unknown): boolean => Array.isArray(path) && path.every(isSegment);

/** Throws if the text is no draft that this release can read. */
export function readDraft(text: string): DraftData {
  const { version, loaded, posted, entries, sent, aside, refused, normalized, conditional, clearing, moved, invalid } =
    JSON.parse(text) ?? {};
  if (version > VERSION) throw new Error(`its format is version ${version}, and this release reads up to ${VERSION}`);
  const isEntry = (entry?: Partial<DraftEntry>) => isPath(entry?.path);
  const isRefusedText = (entry?: RefusedText) => isEntry(entry) && typeof entry!.text === 'string' && !!entry!.details;
  if (version !== VERSION || !Array.isArray(entries) || !entries.every(isEntry)) throw new Error('it is no draft');
  return {
    loaded: Boolean(loaded),
    posted: Boolean(posted),
    entries: entries.map(decodeEntry),
    sent: Array.isArray(sent)
      ? sent.filter(Array.isArray).map((request) => request.filter(isEntry).map(decodeEntry))
      : [],
    aside: Array.isArray(aside) ? aside.filter(isEntry).map(decodeEntry) : [],
    refused: Array.isArray(refused) ? refused.filter(isRefusedText) : [],
    normalized: Array.isArray(normalized) ? normalized.filter(isPath) : [],
    conditional: Array.isArray(conditional) ? conditional.filter(isPath) : [],
    clearing: Array.isArray(clearing) ? clearing.filter(isPath) : [],
    moved: Array.isArray(moved) ? moved.filter((row) => typeof row?.id === 'string' && Array.isArray(row.lists)) : [],
    invalid: Array.isArray(invalid) ? invalid.filter((entry) => isEntry(entry) && !!entry.details) : [],
  };
}

function encodeEntry({ path, base, value }: DraftEntry) {
  const encodeSide = (side: unknown) => (side === ABSENT ? undefined : encode(side));
  return { path, base: encodeSide(base), value: encodeSide(value) };
}

function decodeEntry({ path, base, value }: DraftEntry): DraftEntry {
  const decodeSide = (side: unknown) => (side === undefined ? ABSENT : decode(side));
  return { path, base: decodeSide(base), value: decodeSide(value) };
}

function encode(value: unknown): unknown {
  if (isList(value)) return value.toArray().map(encode);
  if (isSet(value)) return { $: isOrdered(value) ? 'orderedSet' : 'set', value: value.toArray().map(encode) };
  if (isKeyed(value)) {
    const pairs = keysOf(value).map((key) => [key, encode(value.get(key))] as const);
    const isPlain = !isOrderedMap(value) && pairs.every(([key]) => typeof key === 'string' && key !== '$');
    if (isPlain) return Object.fromEntries(pairs);
    return { $: isOrderedMap(value) ? 'orderedMap' : 'map', value: pairs.map(([key, child]) => [encode(key), child]) };
  }
  if (isDate(value)) return { $: 'date', value: value.toJSON() };
  if (value === undefined) return { $: 'undefined' };
  if (typeof value === 'bigint') return { $: 'bigint', value: String(value) };
  if (typeof value === 'number') return Number.isFinite(value) ? value : { $: 'number', value: String(value) };
  return value === null || typeof value === 'string' || typeof value === 'boolean' ? value : { $: 'omitted' };
}

function decode(json: unknown): unknown {
  if (Array.isArray(json)) return List(json.map(decode));
  if (typeof json !== 'object' || !json) return json;
  if (!('$' in json)) return toMap(Object.entries(json).map(([key, child]) => [key, decode(child)]));

  const { $: tag, value } = json as Tagged;
  const members = () => (value as unknown[]).map(decode).filter((member) => member !== OMITTED);
  const pairs = () => (value as unknown[][]).map(([key, child]) => [decode(key), decode(child)] as [unknown, unknown]);
  switch (tag) {
    case 'set':
      return Set(members());
    case 'orderedSet':
      return OrderedSet(members());
    case 'map':
      return Map(pairs());
    case 'orderedMap':
      return OrderedMap(pairs());
    case 'date':
      return new Date((value as string | null) ?? NaN);
    case 'undefined':
      return undefined;
    case 'bigint':
      return BigInt(value as string);
    case 'number':
      return Number(value);
    case 'omitted':
      return OMITTED;
    default:
      throw new Error(`it has an unknown tag, "${tag}"`);
  }
}

/** Puts what `current` has in the places that were omitted, and makes Records of the Maps that stand for them. */
export function refill(decoded: unknown, current: unknown, idKeys: IdKeys): unknown {
  if (decoded === OMITTED) return current;
  if (isList(decoded)) {
    const rows = isList(current) ? current : List();
    const byId = rows
      .toKeyedSeq()
      .mapKeys((_, row) => idOf(row, idKeys))
      .toMap();
    const twinOf = (row: unknown, index: number) => {
      // A File that was put before a stored row must not come back as a copy of that row.
      if (row === OMITTED && decode(encode(rows.get(index))) !== OMITTED) return ABSENT;
      const id = idOf(row, idKeys);
      if (id !== undefined) return byId.get(id, ABSENT);
      return idOf(rows.get(index), idKeys) === undefined ? entryOf(rows, index) : ABSENT;
    };
    return decoded.map((row, index) => refill(row, twinOf(row, index), idKeys)).filter((row) => row !== ABSENT);
  }
  if (!isKeyed(decoded)) return decoded;
  const isRecord = isKeyed(current) && !Map.isMap(current);
  return decoded.reduce<Keyed>(
    (filled, child, key) => {
      if (isRecord && !(current as Keyed).has(key)) return filled;
      const value = refill(child, entryOf(current, key as Segment), idKeys);
      const next = value === ABSENT ? filled.delete(key) : filled.set(key, value);
      inheritKeyOrder(next, filled);
      return next;
    },
    isRecord ? (current as Keyed) : decoded,
  );
}
