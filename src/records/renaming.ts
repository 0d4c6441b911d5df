// Giving rows other ids: the server's in place of temporary ones, or those that an answer has renewed.
import { isList } from '../data/containers';
import { idKeyOf, idOf, type IdKeys } from '../data/ids';
import { rowIn } from '../data/places';
import { childAt, mapChildren, rowsOf, withChild, type Row, type Tracked } from '../data/tracked';

type Sources = [source: Tracked, ...others: Tracked[]];

/**
 * Gives a row the id that the row with its key has in `source`, where `mayRename` agrees. That is asked with the row,
 * and with its counterparts in `source` and in each of `others`.
 */
export function renameRows<Given extends Tracked>(
  tracked: Given,
  sources: Sources,
  idKeys: IdKeys,
  mayRename: (row: Tracked, source: Tracked, ...others: Tracked[]) => boolean,
  roots = sources,
): Given {
  if (!tracked.keys || !roots[0].keys) return tracked;
  const id = (row: Tracked) => idOf(row.value, idKeys);
  const siblingIds = new Set(rowsOf(tracked).map(id));
  let hasChanged = false;

  const renamed = mapChildren(tracked, (child, find) => {
    const [named, ...counterparts] = sources.map((source, index) => {
      return isList(tracked.value) ? rowIn(roots[index]!, (child as Row).key, idKeys) : find(source);
    }) as Sources;
    let result = child;
    if (isList(tracked.value) && id(named) !== undefined && id(named) !== id(child)) {
      if (siblingIds.has(id(named)) || !mayRename(child, named, ...counterparts)) return child;
      const idKey = idKeyOf(named.value, idKeys)!;
      result = withChild(child, idKey, childAt(named, idKey));
    }
    result = renameRows(result, [named, ...counterparts], idKeys, mayRename, roots);
    hasChanged ||= result !== child;
    return result;
  });
  return hasChanged ? (renamed as Given) : tracked;
}

/** Gives each row of `tracked` the id that it has in `source`. */
export const withIdsOf = <Given extends Tracked>(source: Tracked, tracked: Given, idKeys: IdKeys): Given =>
  renameRows(tracked, [source], idKeys, () => true);

/** Repeats in `tracked` what has happened to the ids of rows between `before` and `after`. */
export function withRenamedRows<Given extends Tracked>(
  tracked: Given,
  before: Tracked,
  after: Tracked,
  idKeys: IdKeys,
): Given {
  const id = (row: Tracked) => idOf(row.value, idKeys);
  return renameRows(tracked, [after, before], idKeys, (row, renamed, old) => {
    return id(old) !== undefined && id(old) !== id(renamed) && (id(row) ?? id(old)) === id(old);
  });
}
