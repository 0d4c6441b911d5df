// Lines up the rows of a List on the three sides of a merge, and decides in what order the merged rows go.
import { idOf, type IdKeys } from './ids';
import { rowsOf, type Row, type RowKey, type Tracked } from './tracked';

/** One row, as each side has it. */
export interface AlignedRow {
  base?: Row;
  mine?: Row;
  theirs?: Row;
}

/** Stored rows need unique ids. Rows of `base` that were sent without theirs may wait for them, also in `stored`. */
export function canMergeRows(base: Tracked, stored: Tracked, idKeys: IdKeys, isBaseEcho: boolean): boolean {
  const valuesOf = (list: Tracked) => rowsOf(list).map((row) => row.value);
  const waiting = new Set(valuesOf(base).filter((row) => idOf(row, idKeys) === undefined));
  const idsOf = (list: Tracked) => valuesOf(list).flatMap((row) => (waiting.has(row) ? [] : [idOf(row, idKeys)]));
  const areUnique = (ids: unknown[]) => !ids.includes(undefined) && new Set(ids).size === ids.length;
  const storedIds = idsOf(stored);
  const baseIds = idsOf(base);
  const hasIds = storedIds.length > 0 || (isBaseEcho && baseIds.length > 0);
  return areUnique(baseIds) && areUnique(storedIds) && (hasIds || !waiting.size);
}

/**
 * Lists the rows of both sides in the merged order, and theirs in their own. A row is one object in both lists. A stored
 * row is followed by its id, since the user may have put another in its place, and any other row by its key.
 */
export function alignRows(base: Tracked, mine: Tracked, theirs: Tracked, idKeys: IdKeys, isMineStored: boolean) {
  const byId = new Map<string | undefined, AlignedRow>();
  const byKey = new Map<RowKey, AlignedRow>();
  const id = (row?: Row) => idOf(row?.value, idKeys);

  function align(side: keyof AlignedRow, list: Tracked): AlignedRow[] {
    const rows = rowsOf(list);
    const ids = rows.map(id);
    const places: AlignedRow[] = [];
    function placeEach(find: (row: Row, id?: string) => AlignedRow | undefined | false): void {
      rows.forEach((row, index) => {
        const place = !places[index] && find(row, ids[index]);
        if (!place || place[side]) return;
        place[side] = row;
        places[index] = place;
      });
    }

    // Of a row and its copy, the original goes first.
    placeEach((row, rowId) => byId.get(rowId) === byKey.get(row.key) && byId.get(rowId));
    placeEach((_, rowId) => byId.get(rowId));
    placeEach((row) => {
      const place = byKey.get(row.key);
      if (!place || id(place.base) !== undefined) return undefined;
      // The store was quicker than `markSaved`, and has put the stored row beside the one that I sent.
      if (side === 'mine' && place.mine && place.base) {
        place.theirs = place.mine;
        place.mine = undefined;
      }
      return place;
    });
    placeEach(() => ({}));

    rows.forEach((row, index) => {
      byKey.set(row.key, places[index]!);
      if (ids[index] !== undefined) byId.set(ids[index], places[index]!);
    });
    return places.filter((place, index) => place[side] === rows[index]);
  }

  const baseRows = align('base', base);
  const theirRows = align('theirs', theirs);
  const myRows = align('mine', mine);
  function isReordered(rows: AlignedRow[], isKept: (row: AlignedRow) => unknown): boolean {
    const kept = baseRows.filter(isKept);
    return rows.filter((row) => row.base && isKept(row)).some((row, index) => row !== kept[index]);
  }
  const haveIReordered = isReordered(myRows, (row) => row.mine);
  const haveTheyReordered = isReordered(theirRows, (row) => row.mine && row.theirs);
  // A store that has the rows which a save added has caught up with it, and knows where they go.
  const hasCaughtUp = isMineStored && !haveTheyReordered && myRows.some((row) => row.theirs && !row.base);
  const rows = haveIReordered || hasCaughtUp ? interleave(myRows, theirRows) : interleave(theirRows, myRows);
  return { rows, theirRows };
}

/**
 * `order`, with each row that only `others` has placed after the shared row that it follows there. With `keepsTail`,
 * what was added at the end stays at the end, after the other side's additions.
 */
export function interleave<Item>(order: Item[], others: Item[], keepsTail = true): Item[] {
  const followers = new Map<Item | undefined, Item[]>([undefined, ...order].map((row) => [row, []]));
  let anchor: Item | undefined;
  for (const row of others) {
    if (followers.has(row)) anchor = row;
    else followers.get(anchor)!.push(row);
  }
  const tail = keepsTail ? followers.get(anchor)!.splice(0) : [];
  return [...[...followers].flatMap(([row, added]) => (row ? [row, ...added] : added)), ...tail];
}
