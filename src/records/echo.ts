// A store that updates optimistically shows a save before the server has taken it. That is an echo, and no change.
import { isKeyed, isList, keysOfBoth } from '../data/containers';
import { isBlank, isSame } from '../data/equality';
import { idOf, type IdKeys } from '../data/ids';
import { withChangesBeyond } from '../data/merge';
import { areInOneList, rowIn, rowsByKey } from '../data/places';
import { isSentValue, isSentWhole } from '../data/sentValues';
import {
  NOTHING,
  childAt,
  hasRow,
  inOrderOf,
  isReordered,
  isThere,
  listOf,
  rowWithKey,
  rowsOf,
  withChildren,
  type Row,
  type Tracked,
} from '../data/tracked';
import type { Sent } from '../form/records';
import type { Data } from '../form/tree/values';

/** What the store would have delivered after `previous` without the failed save. */
export function withoutFailedEcho(save: Sent, previous: Data, delivered: Data, idKeys: IdKeys): Data {
  // The store may only now show an earlier save.
  const caughtUp = withShownChanges(previous, { clean: previous, editing: save.clean }, delivered, save.clean, idKeys);
  return withChangesBeyond(caughtUp, withShownChanges(caughtUp, save, delivered, undefined, idKeys), delivered, idKeys);
}

/** The same for a save that has succeeded. All that the store shows of it is an echo, whichever save brought it in. */
export function withoutSavedEcho({ editing }: Sent, previous: Data, delivered: Data, idKeys: IdKeys): Data {
  const echo = withShownChanges(previous, { clean: previous, editing }, delivered, undefined, idKeys);
  return withChangesBeyond(previous, echo, delivered, idKeys);
}

/**
 * `target`, with those changes of a save that `shown` has too, so that a merge from there does not take them for
 * somebody else's. `mine` is the side that the merge is into, which may have moved on since the save. Without it,
 * what the store has added to a new row or object counts as part of the save.
 */
export function withShownChanges(
  target: Data,
  { clean, editing }: Sent,
  shown: Data,
  mine: Tracked = NOTHING,
  idKeys: IdKeys,
): Data {
  const id = (tracked: Tracked) => idOf(tracked.value, idKeys);

  function advance(target: Tracked, sides: SaveSides): Tracked {
    const [before, sent, shown, mine] = sides;
    if (before.value === sent.value) return target;
    const isKnown = (row: Row) =>
      id(row) !== undefined || (isKeyed(row.value) && hasRow(sent, row.key) && !hasRow(target, row.key));
    if (isList(sent.value) && isList(shown.value) && rowsOf(shown).every(isKnown)) {
      return advanceRows(target, sides);
    }
    if (isKeyed(target.value) && isKeyed(sent.value) && isKeyed(shown.value)) {
      const children = keysOfBoth(target.value, sent.value).map((key) => {
        const inside = sides.map((side) => childAt(side, key)) as SaveSides;
        return [key, advance(childAt(target, key), inside)] as const;
      });
      const areOneObject = [target, sent].every((side) => (id(side) ?? id(shown)) === id(shown));
      if (areOneObject) return withChildren(target.value, children);
    }
    if (isSame(before.value, sent.value)) return target;
    if (!isThere(roots[3])) {
      const isEchoed = isKeyed(sent.value)
        ? isSentValue(sent.value, shown.value, idKeys, () => false)
        : isSame(sent.value, shown.value);
      return isEchoed ? shown : target;
    }
    if (!isSame(mine.value, sent.value)) return isSentWhole(sent.value, shown.value) ? shown : target;
    // Their value is about to replace mine, so nothing more than a trim may tell the two apart.
    return isSame(trimmed(sent.value), trimmed(shown.value)) ? sent : target;
  }

  const roots: SaveSides = [clean, editing, shown, mine];

  /** Any side may have moved the row to another List. */
  function advanceRow(row: Row): Row {
    const sides = roots.map((root) => rowIn(root, row.key, idKeys)) as SaveSides;
    const [before, sent, shown, mine] = sides;
    // A new row that I have removed since goes without a conflict, unless they have edited it.
    const isRemovedUnedited = !isThere(before) && !isThere(mine) && isSentValue(sent.value, shown.value, idKeys);
    const stored = rowIn(target, row.key, idKeys);
    return {
      ...(isRemovedUnedited && !isThere(stored) ? shown : advance(isThere(stored) ? stored : row, sides)),
      key: row.key,
    };
  }

  /** They may have moved the row elsewhere than the save did, or have moved a row that it removed. */
  function hasLeftAsSent({ key }: Row): boolean {
    const [asSent, asShown] = [editing, shown].map((side) => rowsByKey(side, idKeys).get(key));
    return !asShown || (!!asSent && areInOneList(asSent, asShown));
  }

  function advanceRows(target: Tracked, [before, sent, shown]: SaveSides): Tracked {
    const hasLeft = (row: Row) =>
      hasRow(before, row.key) && !hasRow(sent, row.key) && !hasRow(shown, row.key) && hasLeftAsSent(row);
    const rows = rowsOf(target).flatMap((row) => (hasLeft(row) ? [] : advanceRow(row)));
    rowsOf(sent).forEach((row, index) => {
      if (hasRow(before, row.key) || hasRow(target, row.key) || !hasRow(shown, row.key)) return;
      // An id alone is no proof: they may have brought back a row that they had deleted and I had kept.
      const isShown = isSentValue(row.value, rowWithKey(shown, row.key).value, idKeys, ({ value }) => isBlank(value));
      if (isShown || id(row) === undefined || isThere(rowIn(clean, row.key, idKeys)))
        rows.splice(index, 0, advanceRow(row));
    });
    if (isReordered(before, sent) && !isReordered(sent, shown)) return listOf(inOrderOf(sent, rows));
    return rows.length || isList(target.value) ? listOf(rows) : target;
  }

  return advance(target, roots) as Data;
}

type SaveSides = [before: Tracked, sent: Tracked, shown: Tracked, mine: Tracked];

const trimmed = (value: unknown): unknown => (typeof value === 'string' ? value.trim() : value);
