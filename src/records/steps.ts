// Taking back one step in data that other people have changed since. It goes by the rows' keys, which the server's ids
// do not disturb.
import { is } from 'immutable';
import { isKeyed, isList, keysOf, keysOfBoth, type Keyed } from '../data/containers';
import { isSame } from '../data/equality';
import { idOf, type IdKeys } from '../data/ids';
import { followMoves } from '../data/moves';
import { rowIn, withEachRowOnce } from '../data/places';
import {
  childAt,
  inOrderOf,
  isReordered,
  isThere,
  listOf,
  rowWithKey,
  rowsOf,
  withChildren,
  type Row,
  type RowKey,
  type Tracked,
} from '../data/tracked';
import { renameRows } from './renaming';
import { isSentWhole } from './sentValues';

/** When other people last changed anything at or under a place. Rows go by their keys, in whichever List. */
export interface Stamp {
  time: number;
  /** When they replaced the value whole, or reordered the rows. */
  replaced?: number;
  reordered?: number;
  /** Whether their last change took it away. */
  isDeleted?: boolean;
  readonly children: Map<unknown, Stamp>;
}

export interface Stamps extends Stamp {
  readonly rows: Map<unknown, Stamp>;
}

const createStamp = (): Stamp => ({ time: 0, children: new Map() });

export const createStamps = (): Stamps => ({ ...createStamp(), rows: new Map() });

/** Notes the changes from `base` to `theirs`. With `mayBeTidied`, a text that is only tidied is the server's doing. */
export function stampChanges(root: Stamps, base: Tracked, theirs: Tracked, idKeys: IdKeys, mayBeTidied: boolean): void {
  const time = root.time + 1;
  const id = (tracked: Tracked) => idOf(tracked.value, idKeys);

  function visit(stamp: Stamp, before: Tracked, after: Tracked): void {
    function visitChild(stamps: Stamp['children'], slot: unknown, childBefore: Tracked, childAfter: Tracked): void {
      const child = stamps.get(slot) ?? createStamp();
      visit(child, childBefore, childAfter);
      if (child.time !== time) return;
      child.isDeleted = !isThere(childAfter);
      stamps.set(slot, child);
      stamp.time = time;
    }

    if (before.value === after.value) return;
    if (isKeyed(before.value) && isKeyed(after.value) && (id(before) ?? id(after)) === id(after)) {
      // The keys that come with a first id are the server's answer to my save.
      const ownKeys = () => keysOf(before.value).filter((key) => !idKeys.includes(key as string));
      const keys = id(before) === id(after) ? keysOfBoth(before.value, after.value) : ownKeys();
      for (const key of keys) visitChild(stamp.children, key, childAt(before, key), childAt(after, key));
    } else if (isList(before.value) && isList(after.value) && rowsOf(after).every((row) => id(row) !== undefined)) {
      for (const key of new Set([...rowsOf(before), ...rowsOf(after)].map((row) => row.key))) {
        const [old, next] = [rowWithKey(before, key), rowWithKey(after, key)];
        if (isThere(old) !== isThere(next)) stamp.time = time;
        visitChild(
          root.rows,
          key,
          isThere(old) ? old : rowIn(base, key, idKeys),
          isThere(next) ? next : rowIn(theirs, key, idKeys),
        );
      }
      if (isReordered(before, after)) stamp.reordered = stamp.time = time;
    } else if (!(mayBeTidied ? isSentWhole : isSame)(before.value, after.value)) {
      stamp.replaced = stamp.time = time;
    }
  }
  visit(root, base, theirs);
}

/** Counts their change at a place as made just now. `slots` lead there from the row with `rowKey`, or from the root. */
export function stampAgain(root: Stamps, rowKey: RowKey | undefined, slots: unknown[]): void {
  const time = ++root.time;
  let stamp: Stamp = root;
  if (rowKey !== undefined) root.rows.set(rowKey, (stamp = root.rows.get(rowKey) ?? createStamp()));
  stamp.time = time;
  for (const slot of slots) {
    if (!stamp.children.has(slot)) stamp.children.set(slot, createStamp());
    stamp = stamp.children.get(slot)!;
    stamp.time = time;
  }
  stamp.replaced = time;
}

/** The data as it is now, what is stored, and the two ends of a step. */
type StepSides = [now: Tracked, clean: Tracked, from: Tracked, to: Tracked];

/** Takes a step again in the data as it is now. Where they have made a change after `time`, theirs stands. */
export function takeStep(sides: StepSides, theirChanges: Stamps, time: number, idKeys: IdKeys): Tracked {
  const id = (tracked: Tracked) => idOf(tracked.value, idKeys);
  let moved: ReadonlySet<RowKey>;
  const isLater = (moment = 0) => moment > time;

  function stepIn(sides: StepSides, stamp?: Stamp, isInClean = true): Tracked {
    const [now, clean, from, to] = sides;
    if (from.value === to.value && is(from.keys, to.keys)) return now;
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
        return [key, stepIn(inside, stamp?.children.get(key), isThere(clean))] as const;
      });
      return withChildren(now.value as Keyed, children);
    }
    if (isSame(from.value, to.value)) return now;
    return isLater(stamp?.time) ? overtaken() : to;
  }

  function stepInRow(key: RowKey, [now, from, to]: Tracked[]): Tracked {
    return stepIn([now!, rowIn(sides[1], key, idKeys), from!, to!], theirChanges.rows.get(key));
  }

  function stepInRows(sides: StepSides, stamp?: Stamp): Row[] {
    const [now, clean, from, to] = sides;
    const has = (list: Tracked, { key }: Row) => isThere(rowWithKey(list, key));
    const isTheirs = ({ key }: Row) => !moved.has(key) && isLater(theirChanges.rows.get(key)?.time);

    let rows = rowsOf(now).flatMap((row): Row | Row[] => {
      if (!has(from, row)) return row;
      if (!has(to, row)) return isTheirs(row) && !theirChanges.rows.get(row.key)!.isDeleted ? row : [];
      const inside = [now, from, to].map((side) => rowWithKey(side, row.key));
      const stepped = stepInRow(row.key, inside);
      return isThere(stepped) ? { ...stepped, key: row.key } : [];
    });

    if (isReordered(from, to) && !isLater(stamp?.reordered)) rows = inOrderOf(to, rows);

    // A row that comes back goes after the one that it followed. It may have been given an id meanwhile.
    const followers = new Map<Row['key'] | undefined, Row[]>([undefined, ...rows].map((row) => [row?.key, []]));
    let anchor: Row['key'] | undefined;
    for (const row of rowsOf(renameRows(to, [clean], idKeys, () => true))) {
      if (followers.has(row.key)) anchor = row.key;
      if (has(from, row) || has(now, row)) continue;
      const back = isTheirs(row) ? rowWithKey(clean, row.key) : row;
      if (isThere(back)) followers.get(anchor)!.push({ ...back, key: row.key });
    }
    return [...followers.get(undefined)!, ...rows.flatMap((row) => [row, ...followers.get(row.key)!])];
  }

  const { merged } = followMoves([sides[2], sides[0], sides[3]], idKeys, ([from, now, to], key, keys) => {
    moved = keys;
    if (key === undefined) return stepIn([now, sides[1], from, to], theirChanges);
    return isThere(from) && isThere(to) ? stepInRow(key, [now, from, to]) : now;
  });
  return withEachRowOnce(merged, sides[0], idKeys);
}
