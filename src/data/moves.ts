// Rows that a side has moved to another List, in a merge that otherwise takes each List alone.
import { isSame } from './equality';
import type { IdKeys } from './ids';
import { areInOneList, counterpartIn, placesIn, replaceRows, rowsByKey, type Placed, type Places } from './places';
import { NOTHING, type RowKey, type Tracked } from './tracked';

export type Three = [base: Tracked, mine: Tracked, theirs: Tracked];

/** Merges the data around the moved rows, or with `key` one of those rows. `moved` has the keys of them all. */
type MergePart = (sides: Three, key: RowKey | undefined, moved: ReadonlySet<RowKey>) => Tracked | undefined;

interface Move {
  /** Missing if both sides have added the row. */
  readonly base?: Placed;
  readonly mine?: Placed;
  readonly theirs?: Placed;
  /** Which of the two places it takes, if any. */
  place?: Placed;
}

interface Followed {
  readonly merged: Tracked;
  /** The rows that I have deleted, and they have moved and edited. */
  readonly deleted: Placed[];
}

const isDeletedEdit = ({ base, theirs, place }: Move): boolean => !place && !isSame(base!.value, theirs!.value);

/**
 * Each such row is merged by itself. In the data around it, it is left only in the side whose place it takes, where it
 * counts as added. If both have moved it, that is mine.
 */
export function followMoves(sides: Three, idKeys: IdKeys, mergePart: MergePart): Followed {
  const [base, mine, theirs] = sides;
  const moves =
    !(mine.keys ?? base.keys) || base.value === mine.value || base.value === theirs.value
      ? []
      : findMoves(sides, idKeys);
  for (;;) {
    const merged = mergeParts(sides, moves, mergePart);
    // Their place may be in a row that I have deleted, or have moved into this very row.
    const isLost = (move: Move) => !rowsByKey(merged, idKeys).has(move.place!.key);
    const lost = moves.filter((move) => move.mine && move.place !== move.mine && isLost(move));
    if (!lost.length) return { merged, deleted: moves.flatMap((move) => (isDeletedEdit(move) ? move.theirs! : [])) };
    for (const move of lost) move.place = move.mine;
  }
}

function findMoves(sides: Three, idKeys: IdKeys): Move[] {
  const all = sides.map((side) => placesIn(side, idKeys));
  const [inBase, inMine, inTheirs] = all as [Places, Places, Places];
  const hasMoved = (row: Placed, now?: Placed) => !!now && !areInOneList(row, now);
  const moves: Move[] = [];

  for (const base of inBase.byKey.values()) {
    const mine = counterpartIn(inMine, base);
    const theirs = counterpartIn(inTheirs, base) ?? (mine && inTheirs.withId(mine.family, base.id));
    if (!hasMoved(base, mine) && !hasMoved(base, theirs)) continue;
    if ([base, mine, theirs].some((row) => row && all.some((places) => places.repeatsIds(row.family)))) continue;
    // What I have deleted stays so, unless they have taken it out of the row that I deleted. If I have also deleted the
    // row that they have put it in, their edit counts as one of that row.
    const hasParent = ({ parent }: Placed) =>
      !parent || !counterpartIn(inBase, parent) || !!counterpartIn(inMine, parent);
    const isDeleted = !mine && hasParent(base) && (hasParent(theirs!) || isSame(base.value, theirs!.value));
    const place = hasMoved(base, mine) || !theirs ? mine : theirs;
    moves.push({ base, mine, theirs, place: isDeleted ? undefined : place });
  }

  const followed = new Set(moves.map(({ mine }) => mine));
  for (const mine of inMine.byKey.values()) {
    const theirs = inBase.byKey.has(mine.key) || followed.has(mine) ? undefined : inTheirs.byKey.get(mine.key);
    if (hasMoved(mine, theirs)) moves.push({ mine, theirs, place: mine });
  }
  return moves;
}

function mergeParts(sides: Three, moves: Move[], mergePart: MergePart): Tracked {
  const placed = moves.filter(({ place }) => place);
  const moved = new Set(placed.map(({ place }) => place!.key));
  const surplus = (['base', 'mine', 'theirs'] as const).map((side) => {
    return new Map(
      moves.flatMap((move) => (move[side] && move[side] !== move.place ? [[move[side].key, undefined]] : [])),
    );
  });
  const withoutSurplus = (parts: (Tracked | undefined)[]) =>
    parts.map((part, side) => (part ? replaceRows(part, surplus[side]!) : NOTHING)) as Three;

  const rows = new Map<RowKey, Tracked | undefined>();
  for (const { base, mine, theirs, place } of placed) {
    const parts = withoutSurplus([base, mine, theirs]);
    rows.set(place!.key, mine ? mergePart(parts, place!.key, moved) : parts[2]);
  }
  return replaceRows(mergePart(withoutSurplus(sides), undefined, moved)!, rows);
}
