// Taking back one step in data that other people have changed since. It goes by the rows' keys, which the server's ids
// do not disturb.
import { interleave } from '../data/alignment';
import { isKeyed, isList, keysOf, keysOfBoth, type Keyed } from '../data/containers';
import { isSame } from '../data/equality';
import { idOf, type IdKeys } from '../data/ids';
import { appendSegment } from '../data/keypath';
import { followMoves } from '../data/moves';
import { rowIn, withEachRowOnce } from '../data/places';
import { isSentWhole } from '../data/sentValues';
import {
  childAt,
  hasRow,
  hasSameKeys,
  inOrderOf,
  isReordered,
  isThere,
  listOf,
  rowKeysOf,
  rowWithKey,
  rowsOf,
  withChildren,
  type Row,
  type RowKey,
  type Tracked,
} from '../data/tracked';
import { ROOT_PLACE } from '../form/tree/walk';
import { withIdsOf } from './renaming';

/** When other people last changed anything at or under a place. */
interface Stamp {
  time?: number;
  /** When they replaced the value whole, or reordered the rows. */
  replaced?: number;
  reordered?: number;
  /** Whether their last change took it away. */
  isDeleted?: boolean;
}

export interface Stamps {
  time: number;
  /** By `placeOf`. */
  readonly byPlace: Map<string, Stamp>;
}

/** Adds to the stamp of a place, at the present time. */
export function stamp({ time, byPlace }: Stamps, place: string, details?: Stamp): void {
  byPlace.set(place, { ...byPlace.get(place), time, ...details });
}

/** Notes the changes from `base` to `theirs`. With `mayBeTidied`, a text that is only tidied is the server's doing. */
export function stampChanges(
  stamps: Stamps,
  base: Tracked,
  theirs: Tracked,
  idKeys: IdKeys,
  mayBeTidied: boolean,
): void {
  const time = ++stamps.time;
  const id = (tracked: Tracked) => idOf(tracked.value, idKeys);

  /** Says whether anything has changed. */
  function visit(place: string, before: Tracked, after: Tracked): boolean {
    if (before.value === after.value) return false;
    const details: Stamp = { isDeleted: !isThere(after) };
    let changed: unknown[] = [];
    if (isKeyed(before.value) && isKeyed(after.value) && (id(before) ?? id(after)) === id(after)) {
      // The keys that come with a first id are the server's answer to my save.
      const ownKeys = () => keysOf(before.value).filter((key) => !idKeys.includes(key as string));
      const keys = id(before) === id(after) ? keysOfBoth(before.value, after.value) : ownKeys();
      changed = keys.filter((key) => visit(appendSegment(place, key), childAt(before, key), childAt(after, key)));
    } else if (isList(before.value) && isList(after.value) && rowsOf(after).every((row) => id(row) !== undefined)) {
      changed = [...new Set([...rowKeysOf(before), ...rowKeysOf(after)])].filter((key) => {
        return (
          visit(key, rowIn(base, key, idKeys), rowIn(theirs, key, idKeys)) || hasRow(before, key) !== hasRow(after, key)
        );
      });
      if (isReordered(before, after)) details.reordered = time;
    } else if (!(mayBeTidied ? isSentWhole : isSame)(before.value, after.value)) {
      details.replaced = time;
    }
    const hasChanged = !!(changed.length || details.reordered || details.replaced);
    if (hasChanged) stamp(stamps, place, details);
    return hasChanged;
  }
  visit(ROOT_PLACE, base, theirs);
}

/** The data as it is now, what is stored, and the two ends of a step. */
type StepSides = [now: Tracked, clean: Tracked, from: Tracked, to: Tracked];

/** Takes a step again in the data as it is now. Where they have made a change after `time`, theirs stands. */
export function takeStep(sides: StepSides, { byPlace }: Stamps, time: number, idKeys: IdKeys): Tracked {
  const id = (tracked: Tracked) => idOf(tracked.value, idKeys);
  let moved: ReadonlySet<RowKey>;
  const isLater = (moment = 0) => moment > time;

  function stepIn(sides: StepSides, place: string, isInClean = true): Tracked {
    const stamp = byPlace.get(place);
    const [now, clean, from, to] = sides;
    if (from.value === to.value && hasSameKeys(from, to)) return now;
    const overtaken = () => (isInClean && isSame(now.value, from.value) ? clean : now);
    if (isLater(stamp?.replaced)) return overtaken();
    if (isList(now.value) && isList(from.value)) {
      const rows = stepInRows(sides, stamp);
      return rows.length || isList(to.value) ? listOf(rows) : to;
    }
    const isOneObject = isKeyed(now.value) && isKeyed(from.value) && isKeyed(to.value) && id(from) === id(to);
    if (isOneObject) {
      const children = keysOfBoth(now.value, to.value).map((key) => {
        const inside = sides.map((side) => childAt(side, key)) as StepSides;
        return [key, stepIn(inside, appendSegment(place, key), isThere(clean))] as const;
      });
      return withChildren(now.value as Keyed, children);
    }
    if (isSame(from.value, to.value)) return now;
    return isLater(stamp?.time) ? overtaken() : to;
  }

  function stepInRow(key: RowKey, [now, from, to]: Tracked[]): Tracked {
    return stepIn([now!, rowIn(sides[1], key, idKeys), from!, to!], key);
  }

  function stepInRows(sides: StepSides, stamp?: Stamp): Row[] {
    const [now, clean, from, to] = sides;
    const isTheirs = ({ key }: Row) => !moved.has(key) && isLater(byPlace.get(key)?.time);

    let rows = rowsOf(now).flatMap((row): Row | Row[] => {
      if (!hasRow(from, row.key)) return row;
      if (!hasRow(to, row.key)) return isTheirs(row) && !byPlace.get(row.key)!.isDeleted ? row : [];
      const inside = [now, from, to].map((side) => rowWithKey(side, row.key));
      const stepped = stepInRow(row.key, inside);
      return isThere(stepped) ? { ...stepped, key: row.key } : [];
    });

    if (isReordered(from, to) && !isLater(stamp?.reordered)) rows = inOrderOf(to, rows);

    // A row that comes back goes after the one that it followed. It may have been given an id meanwhile.
    const staying = new Map(rows.map((row) => [row.key, row]));
    const wanted = rowsOf(withIdsOf(clean, to, idKeys)).flatMap((row) => {
      if (hasRow(from, row.key) || hasRow(now, row.key)) return staying.get(row.key) ?? [];
      const back = isTheirs(row) ? rowWithKey(clean, row.key) : row;
      return isThere(back) ? { ...back, key: row.key } : [];
    });
    return interleave(rows, wanted, false);
  }

  const { merged } = followMoves([sides[2], sides[0], sides[3]], idKeys, ([from, now, to], key, keys) => {
    moved = keys;
    if (key === undefined) return stepIn([now, sides[1], from, to], ROOT_PLACE);
    return isThere(from) && isThere(to) ? stepInRow(key, [now, from, to]) : now;
  });
  return withEachRowOnce(merged, sides[0], idKeys);
}
