// Tracked data is values together with the keys of their rows, which stay out of the values.
import { List, Map as ImmutableMap, is } from 'immutable';
import { ABSENT, entryOf, isList, keyIn, present, withValue, type Keyed } from './containers';
import { isIdentical } from './equality';
import { inheritKeyOrder } from './keyOrder';
import type { Path, Segment } from './keypath';

/** Tells a row from every other row that its form has ever had, in any List. */
export type RowKey = string;

/**
 * A tree beside a value that leads only to its Lists. It holds a List's row keys under `ROWS`, what is inside a row
 * under that row's key, and what is inside a Map's child under the child's name.
 */
export type Keys = ImmutableMap<unknown, unknown> | undefined;

export interface Tracked<Value = unknown> {
  readonly value: Value;
  readonly keys?: Keys;
}

export interface Row extends Tracked {
  readonly key: RowKey;
}

const ROWS = Symbol();

export const NOTHING: Tracked = { value: ABSENT };

export const rowKeysOf = ({ keys }: Tracked): List<RowKey> => (keys?.get(ROWS) as List<RowKey>) ?? List();

export function rowsOf(list: Tracked): Row[] {
  const values = isList(list.value) ? list.value.toArray() : [];
  return rowKeysOf(list)
    .toArray()
    .map((key, index) => ({ key, value: values[index], keys: keysUnder(list, key) }));
}

export function listOf(rows: readonly Row[]): Tracked<List<unknown>> {
  const value = List(rows.map((row) => row.value));
  if (!rows.length) return { value };
  const inner = rows.filter((row) => row.keys).map((row): [unknown, unknown] => [row.key, row.keys]);
  return { value, keys: ImmutableMap(inner).set(ROWS, List(rows.map((row) => row.key))) };
}

/** Remembers each List's positions, so that finding all its rows takes linear time. */
const positions = /* @__PURE__ */ new WeakMap<List<RowKey>, Map<RowKey, number>>();

export function indexOfRow(list: Tracked, key: RowKey): number | undefined {
  const keys = rowKeysOf(list);
  if (!positions.has(keys)) positions.set(keys, new Map(keys.toArray().map((each, index) => [each, index])));
  return positions.get(keys)!.get(key);
}

/** The child at an index of a List, or at a key of a Map. */
export function childAt(parent: Tracked, segment: Segment): Tracked {
  const value = entryOf(parent.value, segment);
  return { value, keys: parent.keys && value !== ABSENT ? keysUnder(parent, slotOf(parent, segment)) : undefined };
}

export function rowWithKey(list: Tracked, key: RowKey): Tracked {
  const index = indexOfRow(list, key);
  return index === undefined ? NOTHING : childAt(list, index);
}

export const isThere = (tracked: Tracked): boolean => tracked.value !== ABSENT;

export const hasRow = (list: Tracked, key: RowKey): boolean => indexOfRow(list, key) !== undefined;

export const hasSameKeys = (first: Tracked, second: Tracked): boolean => is(first.keys, second.keys);

/** Whether writing one over the other would change neither a value nor a row's key. */
export const isUnchanged = (before: Tracked, after: Tracked): boolean =>
  hasSameKeys(before, after) && isIdentical(before.value, after.value);

const sharedKeys = (list: Tracked, other: Tracked): List<RowKey> => rowKeysOf(list).filter((key) => hasRow(other, key));

/** Whether the rows that both have are in another order. */
export const isReordered = (first: Tracked, second: Tracked): boolean =>
  !sharedKeys(first, second).equals(sharedKeys(second, first));

/** Puts the rows that `list` has too into its order. The others keep their places. */
export function inOrderOf(list: Tracked, rows: Row[]): Row[] {
  const indexOf = (row: Row) => indexOfRow(list, row.key);
  const sorted = rows
    .filter((row) => indexOf(row) !== undefined)
    .sort((first, second) => indexOf(second)! - indexOf(first)!);
  return rows.map((row) => (indexOf(row) === undefined ? row : sorted.pop()!));
}

/** Sets a child. A row that is added at the end of a List needs its `newKey`. */
export function withChild(parent: Tracked, segment: Segment, child: Tracked, newKey?: RowKey): Tracked {
  const value = withValue(present(parent.value), [segment], child.value);
  const keys = newKey === undefined ? parent.keys : withEntry(parent.keys, ROWS, rowKeysOf(parent).push(newKey));
  if (!keys && !child.keys) return { value };
  return { value, keys: withEntry(keys, slotOf({ value, keys }, segment), child.keys) };
}

/** Sets what is at `path`, and creates what is missing on the way. */
export function withTrackedAt(tracked: Tracked, [segment, ...rest]: Path, inner: Tracked): Tracked {
  if (segment === undefined) return inner;
  return withChild(tracked, segment, withTrackedAt(childAt(tracked, segment), rest, inner));
}

/** `map` with other children. One that is `ABSENT` is deleted. */
export function withChildren(map: Keyed, children: readonly (readonly [Segment, Tracked])[]): Tracked<Keyed> {
  let keys: Keys;
  const value = map.withMutations((draft) => {
    for (const [name, child] of children) {
      if (child.value === ABSENT) draft.delete(name);
      else draft.set(name, child.value);
      keys = withEntry(keys, name, child.keys);
    }
  });
  const names = children.map(([name]) => name);
  inheritKeyOrder(value, map, names);
  return { value, keys };
}

const keysUnder = ({ keys }: Tracked, slot: unknown): Keys => keys?.get(slot) as Keys;

function slotOf(parent: Tracked, segment: Segment): unknown {
  const key = keyIn(parent.value, segment);
  return isList(parent.value) ? rowKeysOf(parent).get(key as number) : key;
}

function withEntry(keys: Keys, slot: unknown, entry: unknown): Keys {
  if (entry) return (keys ?? ImmutableMap()).set(slot, entry);
  const rest = keys?.delete(slot);
  return rest?.size ? rest : undefined;
}
