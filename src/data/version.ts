// A version of the data is its values together with the keys of its rows, which stay out of the values.
import { List, Map as ImmutableMap } from 'immutable';
import { ABSENT, entryOf, isKeyed, isList, keyIn, keysOf, withValue, type Keyed } from './containers';
import { inheritKeyOrder } from './keyOrder';
import type { Path, Segment } from './keypath';

/** Tells a row from every other row that its form has ever had, in any List. */
export type RowKey = string;

/**
 * A tree beside a value that leads only to its Lists. It holds a List's row keys under `ROWS`, what is inside a row
 * under that row's key, and what is inside a Map's child under the child's name.
 */
export type Keys = ImmutableMap<unknown, unknown> | undefined;

export interface Version<Value = unknown> {
  readonly value: Value;
  readonly keys?: Keys;
}

export interface Row extends Version {
  readonly key: RowKey;
}

const ROWS = Symbol();

export const NOTHING: Version = { value: ABSENT };

export const rowKeysOf = ({ keys }: Version): List<RowKey> => (keys?.get(ROWS) as List<RowKey>) ?? List();

export function rowsOf(list: Version): Row[] {
  const values = isList(list.value) ? list.value.toArray() : [];
  return rowKeysOf(list)
    .toArray()
    .map((key, index) => ({ key, value: values[index], keys: keysUnder(list, key) }));
}

export function listOf(rows: readonly Row[]): Version<List<unknown>> {
  const value = List(rows.map((row) => row.value));
  if (!rows.length) return { value };
  const inner = rows.filter((row) => row.keys).map((row): [unknown, unknown] => [row.key, row.keys]);
  return { value, keys: ImmutableMap(inner).set(ROWS, List(rows.map((row) => row.key))) };
}

/** Remembers each List's positions, so that finding all its rows takes linear time. */
const positions = /* @__PURE__ */ new WeakMap<List<RowKey>, Map<RowKey, number>>();

export function indexOfRow(list: Version, key: RowKey): number | undefined {
  const keys = rowKeysOf(list);
  if (!positions.has(keys)) positions.set(keys, new Map(keys.toArray().map((each, index) => [each, index])));
  return positions.get(keys)!.get(key);
}

/** The child at an index of a List, or at a key of a Map. */
export function childAt(parent: Version, segment: Segment): Version {
  const value = entryOf(parent.value, segment);
  return { value, keys: parent.keys && value !== ABSENT ? keysUnder(parent, slotOf(parent, segment)) : undefined };
}

export function rowWithKey(list: Version, key: RowKey): Version {
  const index = indexOfRow(list, key);
  return index === undefined ? NOTHING : childAt(list, index);
}

export const isThere = (version: Version): boolean => version.value !== ABSENT;

const sharedKeys = (list: Version, other: Version): List<RowKey> =>
  rowKeysOf(list).filter((key) => indexOfRow(other, key) !== undefined);

/** Whether the rows that both have are in another order. */
export const isReordered = (first: Version, second: Version): boolean =>
  !sharedKeys(first, second).equals(sharedKeys(second, first));

/** Puts the rows that `list` has too into its order. The others keep their places. */
export function inOrderOf(list: Version, rows: Row[]): Row[] {
  const indexOf = (row: Row) => indexOfRow(list, row.key);
  const sorted = rows
    .filter((row) => indexOf(row) !== undefined)
    .sort((first, second) => indexOf(second)! - indexOf(first)!);
  return rows.map((row) => (indexOf(row) === undefined ? row : sorted.pop()!));
}

/** Sets a child. A row that is added at the end of a List needs its `newKey`. */
export function withChild(parent: Version, segment: Segment, child: Version, newKey?: RowKey): Version {
  const value = withValue(parent.value, [segment], child.value);
  const keys = newKey === undefined ? parent.keys : withEntry(parent.keys, ROWS, rowKeysOf(parent).push(newKey));
  if (!keys && !child.keys) return { value };
  return { value, keys: withEntry(keys, slotOf({ value, keys }, segment), child.keys) };
}

/** Sets what is at `path`, and creates what is missing on the way. */
export function withVersionAt(version: Version, [segment, ...rest]: Path, inner: Version): Version {
  if (segment === undefined) return inner;
  const parent = isThere(version) ? version : { value: undefined };
  return withChild(parent, segment, withVersionAt(childAt(version, segment), rest, inner));
}

/** `map` with other children. One that is `ABSENT` is deleted. */
export function withChildren(map: Keyed, children: readonly (readonly [Segment, Version])[]): Version<Keyed> {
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

/** Gives each row of a List, and each child of a Map, to `change`. `find` gives that child in any other version. */
export function mapChildren(
  parent: Version,
  change: (child: Version, find: (other: Version) => Version) => Version,
): Version {
  if (isList(parent.value)) {
    return listOf(
      rowsOf(parent).map((row) => ({ ...change(row, (other) => rowWithKey(other, row.key)), key: row.key })),
    );
  }
  if (!isKeyed(parent.value)) return parent;
  const names = keysOf(parent.value);
  return withChildren(
    parent.value,
    names.map((name) => [name, change(childAt(parent, name), (other) => childAt(other, name))]),
  );
}

const keysUnder = ({ keys }: Version, slot: unknown): Keys => keys?.get(slot) as Keys;

function slotOf(parent: Version, segment: Segment): unknown {
  const key = keyIn(parent.value, segment);
  return isList(parent.value) ? rowKeysOf(parent).get(key as number) : key;
}

function withEntry(keys: Keys, slot: unknown, entry: unknown): Keys {
  if (entry) return (keys ?? ImmutableMap()).set(slot, entry);
  const rest = keys?.delete(slot);
  return rest?.size ? rest : undefined;
}
