// The one guess in the library: which of the rows that come from outside are rows that the form already knows.
import { childOf, isContainer, isKeyed, keysOf } from './containers';
import { gistOf, isCopy } from './copies';
import { idOf, type IdKeys } from './ids';
import type { Segment } from './keypath';
import type { Row, RowKey } from './tracked';

/**
 * What is enough to recognize a row, besides its id or its being the very same object.
 * - `'id'`: nothing else.
 * - `'copy'`: all the same values, tidied or not. For a refused save, which must not swallow somebody else's row.
 * - `'typed'`: all that was typed, tidied or not. For what may have been saved unseen.
 * - `'renamed'`: the same, also for a row that has an id. For finding what has taken a temporary id's place.
 * - `'place'`: the same content, or else the same index. For a List that is set whole.
 * - `'draft'`: the same, but a row without an id never continues one that has an id.
 * - `'likeness'`: the same or tidied content. For a store, which may also bring other people's rows.
 * - `'order'`: the same, and also their order if as many new rows came as were sent. For the answer to a save,
 *   which may also have renewed their ids.
 */
export type Evidence = 'id' | 'copy' | 'typed' | 'renamed' | 'place' | 'draft' | 'likeness' | 'order';

export interface KnownRows {
  readonly rows: readonly Row[];
  readonly evidence: Evidence;
}

/** For each of `values`, the key of the row that it continues. Earlier versions in `known` go first. */
export function pairRows(values: unknown[], known: KnownRows[], idKeys: IdKeys): (RowKey | undefined)[] {
  const keys: (RowKey | undefined)[] = values.map(() => undefined);
  const taken = new Set<RowKey>();
  const id = (value: unknown) => idOf(value, idKeys);
  const isFree = (row: Row) => !taken.has(row.key);
  const unpaired = () => [...values.keys()].filter((index) => keys[index] === undefined);

  function pairEach(find: (value: unknown, index: number) => Row | undefined | false): void {
    for (const index of unpaired()) {
      const row = find(values[index], index);
      if (!row || !isFree(row)) continue;
      keys[index] = row.key;
      taken.add(row.key);
    }
  }

  /** Among rows that look the same, one that has stayed in its place goes first. */
  function pairBy(rows: readonly Row[], markOf: (value: unknown) => unknown, mayPair = isFree): void {
    if (taken.size === values.length) return;
    const marks = rows.map((row) => (mayPair(row) ? markOf(row.value) : undefined));
    pairEach((value, index) => marks[index] !== undefined && marks[index] === markOf(value) && rows[index]);

    const candidates = new Map<unknown, Row[]>();
    for (let index = rows.length - 1; index >= 0; index--) {
      if (marks[index] === undefined || !isFree(rows[index]!)) continue;
      if (!candidates.has(marks[index])) candidates.set(marks[index], []);
      candidates.get(marks[index])!.push(rows[index]!);
    }
    if (candidates.size) pairEach((value) => candidates.get(markOf(value))?.pop());
  }

  function namesIn(rows: readonly Row[]): Segment[] {
    return [...new Set(rows.flatMap((row) => keysOf(row.value)))].filter((name) => !idKeys.includes(name as string));
  }

  function pairCopies(rows: readonly Row[], mayPair: (row: Row) => boolean): void {
    const names = namesIn(rows.filter(mayPair));
    pairBy(rows, (value) => tidiedContentOf(value, names, idKeys), mayPair);
  }

  /** For stored rows whose ids are new to the form. */
  function pairTyped(rows: readonly Row[], mayPair: (row: Row) => boolean): void {
    const candidates = rows.filter((row) => mayPair(row) && isKeyed(row.value));
    const names = namesIn(candidates);
    const byContent = new Map(candidates.map((row) => [tidiedContentOf(row.value, names, idKeys), row]));
    pairEach((value) => {
      if (id(value) === undefined) return undefined;
      const fits = (row?: Row) => !!row && isFree(row) && isCopy(undefined, row.value, value, idKeys);
      const likeliest = byContent.get(tidiedContentOf(value, names, idKeys));
      return fits(likeliest) ? likeliest : candidates.find(fits);
    });
  }

  /** A server that stores a List by deleting its rows and inserting them again gives them all new ids. */
  function pairRenewed(rows: readonly Row[]): void {
    const areAllNew = !taken.size && rows.length === values.length && values.every((value) => id(value) !== undefined);
    if (!areAllNew || rows.every((row) => id(row.value) === undefined)) return;
    pairCopies(rows, isFree);
    const rest = rows.filter(isFree).reverse();
    pairEach(() => rest.pop());
  }

  function guess({ rows, evidence }: KnownRows): void {
    if (evidence === 'id' || taken.size === values.length) return;
    const lacksId = (row: Row) => isFree(row) && id(row.value) === undefined;
    if (evidence === 'copy') return pairCopies(rows, lacksId);
    if (evidence === 'typed' || evidence === 'renamed') return pairTyped(rows, evidence === 'typed' ? lacksId : isFree);
    if (evidence === 'order') pairRenewed(rows);
    const names = namesIn(rows.filter(lacksId));
    pairBy(rows, (value) => contentOf(value, names), lacksId);

    if (evidence !== 'place' && evidence !== 'draft') {
      const findWaiting = () => rows.filter((row) => lacksId(row) && isKeyed(row.value));
      const isOneForOne = evidence === 'order' && findWaiting().length === unpaired().length;
      // "ROW 10" resembles "row 1" too, so a whole match goes first. That also leaves few rows to search among.
      if (!isOneForOne && unpaired().every((index) => id(values[index]) !== undefined)) pairCopies(rows, lacksId);
      const waiting = findWaiting();
      pairEach((value) => {
        if (id(value) === undefined) return undefined;
        return isOneForOne ? waiting.shift() : waiting.find((row) => isFree(row) && resembles(row.value, value));
      });
    }
    pairEach((value, index) => {
      const row = rows[index];
      if (evidence === 'draft') return row && lacksId(row) && row;
      return row && (id(value) === undefined || (evidence === 'place' && lacksId(row))) && row;
    });
    if (evidence === 'order') pairTyped(rows, isFree);
  }

  for (const tracked of known) {
    pairBy(tracked.rows, (value) => (isContainer(value) ? value : undefined));
    pairBy(tracked.rows, id);
    // An answer is to the rows that were sent, even if a store has brought their ids before it.
    if (tracked.evidence === 'order') guess(tracked);
  }
  known.forEach(guess);
  return keys;
}

const textAt = (value: unknown, name: Segment): string => String(childOf(value, name) ?? '');

const contentOf = (value: unknown, names: Segment[]): unknown =>
  isContainer(value) ? JSON.stringify(names.map((name) => textAt(value, name))) : (value ?? null);

/** Without `names`, as for a row that was sent as `{}`, all its keys count. Ids never do. */
function tidiedContentOf(value: unknown, names: Segment[], idKeys: IdKeys): unknown {
  if (!isContainer(value)) return value ?? null;
  const compared = names.length
    ? names
    : keysOf(value)
        .filter((name) => !idKeys.includes(name as string))
        .sort();
  const tidied = (child: unknown) => (isContainer(child) ? tidiedContentOf(child, [], idKeys) : gistOf(child));
  return `[${compared.map((name) => tidied(childOf(value, name)))}]`;
}

/** Whether at least half of the values that were sent show in `stored`. */
function resembles(sent: unknown, stored: unknown): boolean {
  const gist = (value: unknown, name: Segment) => gistOf(childOf(value, name));
  const filled = keysOf(sent).filter((name) => gist(sent, name));
  const found = filled.filter((name) => gist(stored, name).includes(gist(sent, name)));
  return 2 * found.length >= filled.length;
}
