import { List, Map, isMap, isRecord, isSet } from 'immutable';
import { inheritKeyOrder, orderedKeysOf } from './keyOrder';
import { MAX_DEPTH, asIndex, isSegment, refusal, type Path, type Segment } from './keypath';

/** A Map, an OrderedMap or a Record. */
export type Keyed = Map<unknown, unknown>;

/** Stands for a key that is not there, where that differs from a key that holds `undefined`. */
export const ABSENT = Symbol();

const MAX_GAP = 10_000;

// Most values are strings, on which Immutable's own tests are slow.
export const isKeyed = (value: unknown): value is Keyed =>
  typeof value === 'object' && (isMap(value) || isRecord(value));
export const isList = (value: unknown): value is List<unknown> => typeof value === 'object' && List.isList(value);
export const isContainer = (value: unknown): boolean => isKeyed(value) || isList(value);
/** A List or a Set. */
export const hasMembers = (value: unknown): value is List<unknown> => isList(value) || isSet(value);
export const present = (value: unknown): unknown => (value === ABSENT ? undefined : value);

/** The keys of a Map or Record, or the indexes of a List. A leaf has none. */
export const keysOf = (value: unknown): Segment[] =>
  isList(value) ? [...Array(value.size).keys()] : isKeyed(value) ? (orderedKeysOf(value) as Segment[]) : [];

export const keysOfBoth = (first: unknown, second: unknown): Segment[] => [
  ...new Set([...keysOf(first), ...keysOf(second)]),
];

/** What `segment` is called in this container: an index in a List, and in a Map the spelling that the Map has. */
export function keyIn(container: unknown, segment: Segment): Segment {
  const index = asIndex(segment);
  if (typeof index === 'string' || isList(container)) return index;
  if (!isKeyed(container) || container.has(segment)) return segment;
  return container.has(index) ? index : String(segment);
}

/** The child, or `ABSENT`. */
export function entryOf(container: unknown, segment: Segment): unknown {
  const key = keyIn(container, segment);
  if (isKeyed(container)) return container.get(key, ABSENT);
  return isList(container) && typeof key === 'number' && key < container.size ? container.get(key) : ABSENT;
}

export const childOf = (container: unknown, segment: Segment): unknown => present(entryOf(container, segment));

export const valueAt = (root: unknown, path: Path): unknown => path.reduce(childOf, root);

/** As much of `path` as there can be a field for: none is inside a leaf, such as a Set. */
export function untilLeaf(root: unknown, path: readonly unknown[]): Path {
  const segments: Segment[] = [];
  let value = root;
  for (const segment of path.slice(0, MAX_DEPTH)) {
    if (!isSegment(segment) || (value != null && value !== '' && !isContainer(value))) break;
    segments.push(segment);
    value = childOf(value, segment);
  }
  return segments;
}

/** Sets `path` in `container`, starting at segment `depth`. Creates what is missing; `ABSENT` deletes a key. */
export function withValue(container: unknown, path: Path, value: unknown, depth = 0): unknown {
  const segment = path[depth];
  if (segment === undefined) return value;
  const target = container ?? (typeof segment === 'number' ? List() : Map());
  const key = keyIn(target, segment);
  checkRoom(target, key, path);
  const child = withValue(childOf(target, key), path, value, depth + 1);
  const next = child === ABSENT ? (target as Keyed).delete(key) : (target as Keyed).set(key, child);
  inheritKeyOrder(next, target, [key]);
  return next;
}

function checkRoom(target: unknown, key: Segment, path: Path): void {
  if (isMap(target)) return;
  if (isRecord(target)) {
    if (!target.has(key as string)) throw refusal(path, `the Record has no key "${key}"`);
    return;
  }
  if (!isList(target)) throw refusal(path, `the parent of "${key}" is a leaf (${describe(target)})`);
  if (typeof key !== 'number') throw refusal(path, `"${key}" is no index of the List`);
  if (key > target.size + MAX_GAP) throw refusal(path, `index ${key} is over 10,000 past the List's end`, key);
}

/** Names the kind of a value, for a message. */
export const describe = (value: unknown): string =>
  value == null ? String(value) : typeof value === 'object' ? (value.constructor?.name ?? 'object') : typeof value;
