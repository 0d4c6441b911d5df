// The three-way merge that serves deliveries, saves and drafts.
import { Map as ImmutableMap, isRecord } from 'immutable';
import { alignRows, canMergeRows, type AlignedRow } from './alignment';
import { isKeyed, isList, keysOf, keysOfBoth, present, type Keyed } from './containers';
import { hasEqualMembers, hasSameOrder, isBlank, isEquivalent, isSame } from './equality';
import { idOf, type IdKeys } from './ids';
import type { Path } from './keypath';
import { followMoves } from './moves';
import { rowIn } from './places';
import { isSentValue } from './sentValues';
import { NOTHING, childAt, hasRow, hasSameKeys, listOf, withChildren, type RowKey, type Tracked } from './tracked';

/** A place where both sides changed a value differently. `path` leads there in the merged data, from `row` if that is set. */
export interface Clash {
  path: Path;
  row?: RowKey;
  base: unknown;
  theirs: unknown;
  /** For a List: the rows that I deleted and they edited, which have no path of their own. */
  deletedRows?: RowKey[];
}

type Data = Tracked<Keyed>;

/**
 * What the three sides are.
 * - `'edits'`: mine is the user's, and theirs the store's.
 * - `'delivery'`: mine is the store's and may lag behind a save, so it is theirs whose rows may wait for their ids.
 * - `'echo'`: the same, and base is what the store showed of a save. What the store has beyond that is newer.
 */
type MergeKind = 'edits' | 'delivery' | 'echo';

/** Brings what a source has changed into `target`, so that a value that it only repeats does not undo a save. */
export const withChanges = (target: Data, previous: Data, latest: Data, idKeys: IdKeys): Data =>
  merge(previous, latest, target, idKeys, 'delivery').merged;

/** Brings into `target` what a source shows beyond `echo`. */
export const withChangesBeyond = (target: Data, echo: Data, latest: Data, idKeys: IdKeys): Data =>
  merge(echo, latest, target, idKeys, 'echo').merged;

/** Brings the changes from `base` to `theirs` into `mine`. Where both changed a value, mine stays. */
export function merge(
  base: Data,
  mine: Data,
  theirs: Data,
  idKeys: IdKeys,
  kind: MergeKind = 'edits',
): { merged: Data; clashes: Clash[] } {
  const isMineStored = kind !== 'edits';
  /** The moved row that is being merged, if any. */
  let part: RowKey | undefined;
  const clashesByPart = new Map<RowKey | undefined, Clash[]>();
  const id = (tracked: Tracked) => idOf(tracked.value, idKeys);

  function mergeValues(base: Tracked, mine: Tracked, theirs: Tracked, path: Path): Tracked {
    if (isEquivalent(base.value, theirs.value)) return mine;
    // Equal rows that I have moved differ in their keys alone.
    if (isEquivalent(base.value, mine.value) && (isMineStored || hasSameKeys(base, mine))) return theirs;

    if (isKeyed(mine.value) && isKeyed(theirs.value)) {
      if (!path.length || isOneObject(base, mine, theirs)) return mergeKeys(base, mine, theirs, path);
      // The store is still on an object that a save has replaced.
      if (kind === 'delivery' && id(base) === id(mine)) return theirs;
    }
    const areLists = isList(mine.value) && isList(theirs.value) && (isList(base.value) || isBlank(base.value));
    if (areLists && canMergeRows(base, isMineStored ? mine : theirs, idKeys, kind === 'echo'))
      return mergeRows(base, mine, theirs, path);

    if (isSame(base.value, mine.value)) return theirs;
    if (!isSame(base.value, theirs.value) && !isSame(mine.value, theirs.value)) clash(path, base, theirs);
    return mine;
  }

  /** Objects with different ids are never blended. One that had none may gain it from the store. */
  function isOneObject(base: Tracked, mine: Tracked, theirs: Tracked): boolean {
    if (id(base) !== undefined) return id(mine) === id(base) && id(theirs) === id(base);
    const isGaining = isMineStored
      ? id(mine) === undefined || id(theirs) === undefined
      : id(mine) === undefined && isKeyed(base.value);
    return id(mine) === id(theirs) || isGaining;
  }

  function mergeKeys(base: Tracked, mine: Tracked, theirs: Tracked, path: Path): Tracked {
    const baseMap = isKeyed(base.value) ? base : NOTHING;
    const children = keysOfBoth(mine.value, theirs.value).map((key) => {
      const child = mergeValues(childAt(baseMap, key), childAt(mine, key), childAt(theirs, key), [...path, key]);
      return [key, child] as const;
    });
    return withChildren(containerFor(baseMap.value, mine.value as Keyed, theirs.value as Keyed), children);
  }

  function mergeRows(base: Tracked, mine: Tracked, theirs: Tracked, path: Path): Tracked {
    const { rows: allRows, theirRows } = alignRows(base, mine, theirs, idKeys, isMineStored);
    const isEdited = (row: AlignedRow, side?: Tracked) => !!side && !isSame(row.base?.value, side.value);
    const survives = (row: AlignedRow) => !row.base || (row.mine && row.theirs) || isEdited(row, row.mine);
    const rows = allRows.filter(survives);

    const merged = rows.map((row, index) => ({ ...mergeRow(row, [...path, index]), key: keyFor(row, mine) }));
    // A row that has only now got its id may be just what I sent.
    const isOwn = ({ base, theirs }: AlignedRow) =>
      id(base!) === undefined && isSentValue(base!.value, theirs!.value, idKeys);
    const deleted = theirRows.filter((row) => !survives(row) && isEdited(row, row.theirs) && !isOwn(row));
    const deletedRows = deleted.map((row) => row.theirs!.key);
    if (deletedRows.length) clash(path, base, theirs, deletedRows);
    return listOf(merged);
  }

  function mergeRow({ base, mine, theirs }: AlignedRow, path: Path): Tracked {
    const isAnswer = isMineStored && mine && !base && theirs && (kind === 'echo' || id(theirs) === undefined);
    return isAnswer ? mine : mergeValues(base ?? NOTHING, mine ?? NOTHING, theirs ?? NOTHING, path);
  }

  function mergeMovedRow(base: Tracked, mine: Tracked, theirs: Tracked): Tracked | undefined {
    if (theirs !== NOTHING) return kind === 'echo' && base === NOTHING ? mine : mergeValues(base, mine, theirs, []);
    if (isMineStored && isSame(base.value, mine.value)) return undefined;
    clash([], base, NOTHING);
    return mine;
  }

  function clash(path: Path, base: Tracked, theirs: Tracked, deletedRows?: RowKey[]): void {
    clashesByPart
      .get(part)!
      .push({ row: part, path, base: present(base.value), theirs: present(theirs.value), deletedRows });
  }

  const { merged, deleted } = followMoves([base, mine, theirs], idKeys, (parts, key) => {
    // A part may be merged anew, once its place has proved to be gone.
    part = key;
    clashesByPart.set(key, []);
    return key === undefined ? mergeValues(...parts, []) : mergeMovedRow(...parts);
  });
  const clashes = [...clashesByPart.values()].flat();
  for (const { key, path, parent } of deleted) {
    const listPath = path.slice(parent?.path.length, -1);
    const listIn = (side: Tracked) =>
      present(listPath.reduce(childAt, parent ? rowIn(side, parent.key, idKeys) : side).value);
    clashes.push({
      row: parent?.key,
      path: listPath,
      base: listIn(merged),
      theirs: listIn(theirs),
      deletedRows: [key],
    });
  }
  return { merged: merged as Data, clashes };
}

/** The collection that takes the merged children. */
function containerFor(base: unknown, mine: Keyed, theirs: Keyed): Keyed {
  if (hasSameOrder(base, mine) && !hasSameOrder(base, theirs)) return theirs;
  // A Record can neither gain a key nor lose one.
  const isTooRigid = isRecord(mine) && !hasEqualMembers(keysOf(mine).sort(), keysOf(theirs).sort());
  return isTooRigid ? ImmutableMap() : mine;
}

/** A row takes the key that it has on their side, which is how it finds its clean self, unless a row of mine has it. */
function keyFor({ mine, theirs }: AlignedRow, myList: Tracked): RowKey {
  if (theirs && !hasRow(myList, theirs.key)) return theirs.key;
  return mine ? mine.key : `${theirs!.key}+`;
}
