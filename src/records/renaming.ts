// Giving rows other ids: the server's in place of temporary ones, or those that an answer has renewed.
import { idKeyOf, type IdKeys } from '../data/ids';
import { placesIn, replaceRows, rowsByKey, type Placed } from '../data/places';
import { childAt, withChild, type RowKey, type Tracked } from '../data/tracked';

/** Gives each row the id that it has in `source`, where `mayRename` agrees and no row beside it has that id. */
export function withIdsOf<Given extends Tracked>(
  source: Tracked,
  tracked: Given,
  idKeys: IdKeys,
  mayRename: (row: Placed) => boolean = () => true,
): Given {
  const renamed = new Map<RowKey, Tracked>();
  const places = placesIn(tracked, idKeys);
  for (const row of places.byKey.values()) {
    const named = rowsByKey(source, idKeys).get(row.key);
    if (named?.id === undefined || named.id === row.id || !mayRename(row)) continue;
    if (places.allWithId(row.family, named.id).some((other) => other.parent === row.parent)) continue;
    const idKey = idKeyOf(named.value, idKeys)!;
    renamed.set(row.key, withChild(row, idKey, childAt(named, idKey)));
  }
  return replaceRows(tracked, renamed);
}

/** Repeats in `tracked` what has happened to the ids of rows between `before` and `after`. */
export const withRenamedRows = <Given extends Tracked>(
  tracked: Given,
  before: Tracked,
  after: Tracked,
  idKeys: IdKeys,
): Given =>
  withIdsOf(after, tracked, idKeys, ({ key, id }) => {
    const [old, next] = [before, after].map((side) => rowsByKey(side, idKeys).get(key)?.id);
    return old !== undefined && old !== next && (id ?? old) === old;
  });
