// Rows that one side has moved to another List, in a merge that otherwise takes each List alone.
import { isSame } from './equality';
import type { IdKeys } from './identity';
import { areInOneList, counterpartIn, placesIn, replaceRows, type Placed } from './places';
import type { RowKey, Version } from './version';

type Three = [base: Version, mine: Version, theirs: Version];

/** Gives a moved row its contents. `key` is the one that it will have, and `theirs` is missing if they deleted it. */
type MergeRow = (key: RowKey, base: Placed, mine: Placed, theirs: Placed | undefined) => Version | undefined;

/**
 * Merges each such row by itself, and leaves it only in the side whose place it takes, where it then counts as added.
 * If both have moved it, that is mine.
 */
export function followMoves(sides: Three, idKeys: IdKeys, mergeRow: MergeRow): Three {
  if (!sides[0].keys || sides[0].value === sides[1].value || sides[0].value === sides[2].value) return sides;
  const all = sides.map((side) => placesIn(side, idKeys));
  const [inBase, inMine, inTheirs] = [all[0]!, all[1]!, all[2]!];
  const hasMoved = (row: Placed, now?: Placed) => !!now && !areInOneList(row, now);

  const moved = [...inBase.byKey.values()].flatMap((base) => {
    const mine = counterpartIn(inMine, base);
    const theirs = counterpartIn(inTheirs, base) ?? (mine && inTheirs.withId(mine.family, base.id));
    if (!hasMoved(base, mine) && !hasMoved(base, theirs)) return [];
    const idsRepeat = [base, mine, theirs].some((row) => row && all.some((places) => places.repeatsIds(row.family)));
    return idsRepeat ? [] : { base, mine, theirs };
  });
  if (!moved.length) return sides;

  // The innermost go first, since their merge changes the rows that they are in.
  const depth = moved.reduce((deepest, { base }) => Math.max(deepest, base.path.length), 0);
  const changes = sides.map(() => new Map<RowKey, Version | undefined>());
  const [ofBase, ofMine, ofTheirs] = [changes[0]!, changes[1]!, changes[2]!];
  for (const { base, mine, theirs } of moved) {
    if (base.path.length < depth) continue;
    ofBase.set(base.key, undefined);
    if (!mine) {
      // I have deleted it. It comes back only if they have edited it too.
      if (isSame(base.value, theirs!.value)) ofTheirs.set(theirs!.key, undefined);
      continue;
    }
    const theirParent = theirs?.parent && counterpartIn(inBase, theirs.parent);
    const isTheirPlaceGone = theirParent && !counterpartIn(inMine, theirParent);
    const staysMine = !theirs || hasMoved(base, mine) || isTheirPlaceGone;
    const merged = mergeRow(staysMine ? mine.key : theirs.key, base, mine, theirs);
    ofMine.set(mine.key, staysMine ? merged : undefined);
    if (theirs) ofTheirs.set(theirs.key, staysMine ? undefined : merged);
  }
  return followMoves(sides.map((side, index) => replaceRows(side, changes[index]!)) as Three, idKeys, mergeRow);
}
