// Where each row is, for following a row from one List to another.
import { isKeyed, isList } from './containers';
import { groupBy } from './groups';
import { idOf, type IdKeys } from './ids';
import { appendSegment, type Path, type Segment } from './keypath';
import {
  NOTHING,
  childAt,
  listOf,
  rowsOf,
  withChild,
  withTrackedAt,
  type Row,
  type RowKey,
  type Tracked,
} from './tracked';

export class Placed implements Row {
  declare readonly key: RowKey;
  declare readonly value: unknown;
  declare readonly keys: Tracked['keys'];

  constructor(
    row: Row,
    readonly path: Path,
    /** Its List's keypath with `[]` for each index. The Lists of one family share their rows' ids. */
    readonly family: string,
    /** The row that its List is in, if any. */
    readonly parent: Placed | undefined,
    private readonly idKeys: IdKeys,
  ) {
    Object.assign(this, row);
  }

  /** Read on demand, since most questions are answered by the key. */
  get id(): string | undefined {
    return idOf(this.value, this.idKeys);
  }
}

export interface Places {
  /** Parents before the rows in them. */
  readonly byKey: ReadonlyMap<RowKey, Placed>;
  /** Nothing for a family in which any id repeats, as ids that count per parent do. */
  withId(family: string, id: string | undefined): Placed | undefined;
  allWithId(family: string, id: string | undefined): Placed[];
  repeatsIds(family: string): boolean;
  /** The later places of a key that is there twice, as it can be halfway through a merge. */
  readonly doubles: Placed[];
}

const known = /* @__PURE__ */ new WeakMap<object, Places & { readonly keys: Tracked['keys'] }>();

export const familyOf = (family: string, segment: Segment | undefined): string =>
  segment === undefined ? `${family}[]` : appendSegment(family, segment);

export function placesIn(tracked: Tracked, idKeys: IdKeys): Places {
  const last = known.get(tracked.value as object);
  if (last && last.keys === tracked.keys) return last;
  const byKey = new Map<RowKey, Placed>();
  const doubles: Placed[] = [];
  let byId: Map<string, Placed[]> | undefined;
  let repeating: Set<string | undefined> | undefined;
  const ids = () =>
    (byId ??= groupBy(byKey.values(), ({ family, id }) => (id === undefined ? [] : [`${family} ${id}`])));
  const allWithId = (family: string, id?: string) => ids().get(`${family} ${id}`) ?? [];
  const repeatsIds = (family: string) =>
    (repeating ??= new Set(Array.from(ids().values(), (same) => same[1]?.family))).has(family);

  function visit(here: Tracked, path: Path, family: string, parent?: Placed): void {
    if (isKeyed(here.value)) {
      for (const name of (here.keys?.keys() ?? []) as Iterable<Segment>) {
        visit(childAt(here, name), [...path, name], familyOf(family, name), parent);
      }
      return;
    }
    rowsOf(here).forEach((each, position) => {
      const row = new Placed(each, [...path, position], family, parent, idKeys);
      if (byKey.has(row.key)) doubles.push(row);
      else byKey.set(row.key, row);
      if (row.keys) visit(row, row.path, familyOf(family, undefined), row);
    });
  }
  visit(tracked, [], '');

  const places = {
    keys: tracked.keys,
    byKey,
    doubles,
    allWithId,
    withId: (family: string, id?: string) =>
      id === undefined || repeatsIds(family) ? undefined : allWithId(family, id)[0],
    repeatsIds,
  };
  if (tracked.keys) known.set(tracked.value as object, places);
  return places;
}

/** All the rows at any depth, parents first. */
export const rowsByKey = (tracked: Tracked, idKeys: IdKeys): Places['byKey'] => placesIn(tracked, idKeys).byKey;

/** The same row in other data: by its key, unless that has gone to a row with another id, or else by its id. */
export function counterpartIn(places: Places, row: Placed): Placed | undefined {
  const withKey = places.byKey.get(row.key);
  return withKey && (row.id ?? withKey.id) === withKey.id ? withKey : places.withId(row.family, row.id);
}

/** The row with that key, in whichever List. */
export const rowIn = (tracked: Tracked, key: RowKey, idKeys: IdKeys): Tracked =>
  rowsByKey(tracked, idKeys).get(key) ?? NOTHING;

export function areInOneList(first: Placed, second: Placed): boolean {
  const [one, other] = [first.parent, second.parent];
  if (!one || !other) return one === other && first.family === second.family;
  const isOneParent =
    one.key === other.key || (one.id !== undefined && one.id === other.id && areInOneList(one, other));
  return isOneParent && first.family.slice(one.family.length) === second.family.slice(other.family.length);
}

/** Gives rows other contents wherever they are, also inside such contents, and takes out those that get `undefined`. */
export function replaceRows<Given extends Tracked>(
  tracked: Given,
  changes: ReadonlyMap<RowKey, Tracked | undefined>,
): Given {
  if (!tracked.keys || !changes.size) return tracked;
  let result: Tracked = tracked;
  if (isList(tracked.value)) {
    const before = rowsOf(tracked);
    const rows = before.flatMap((row) => {
      const contents = changes.has(row.key) ? changes.get(row.key) : row;
      const next = contents && replaceRows(contents, changes);
      return next === row ? row : next ? { value: next.value, keys: next.keys, key: row.key } : [];
    });
    if (before.some((row, index) => row !== rows[index])) result = listOf(rows);
  } else {
    for (const name of tracked.keys.keys() as Iterable<Segment>) {
      const child = childAt(tracked, name);
      const next = replaceRows(child, changes);
      if (next !== child) result = withChild(result, name, next);
    }
  }
  return result as Given;
}

export const withoutRows = <Given extends Tracked>(tracked: Given, keys: Iterable<RowKey>): Given =>
  replaceRows(tracked, new Map(Array.from(keys, (key) => [key, undefined])));

/** A row that has come back inside another may also be elsewhere. It stays only in the List where `present` has it. */
export function withEachRowOnce<Given extends Tracked>(tracked: Given, present: Tracked, idKeys: IdKeys): Given {
  const { byKey, doubles } = placesIn(tracked, idKeys);
  const [double] = doubles;
  if (!double) return tracked;
  const wanted = rowsByKey(present, idKeys).get(double.key);
  const surplus = wanted && areInOneList(wanted, double) ? byKey.get(double.key)! : double;
  const listPath = surplus.path.slice(0, -1);
  const rows = rowsOf(listPath.reduce(childAt, tracked as Tracked)).filter(
    (_, index) => index !== surplus.path[listPath.length],
  );
  return withEachRowOnce(withTrackedAt(tracked, listPath, listOf(rows)) as Given, present, idKeys);
}
