// Which rows of a new List continue rows that the form knows. Being the same object, or having the same id, says so.
// Anything beyond that is up to the matcher that comes with the known rows.
import { isContainer } from './containers';
import { groupBy } from './groups';
import { idOf, type IdKeys } from './ids';
import { fingerprintOfRow } from './leaves';
import { rowsOf, type Row, type RowKey, type Tracked } from './tracked';

/** Pairs what it can of the values that are left with the `rows` that are free. */
export type Matcher = (pairing: Pairing, rows: readonly Row[]) => void;

/** Data whose rows the new data may continue. With `goesFirst`, its matcher comes before the ids of later ones. */
export type Known = readonly [data: Tracked, match?: Matcher, goesFirst?: boolean];

export interface Pairing {
  readonly values: readonly unknown[];
  /** For each of the values, the key of the row that it continues. */
  readonly keys: (RowKey | undefined)[];
  readonly idKeys: IdKeys;
  /** What a new row of this List starts with. */
  defaultRow(): unknown;
  hasId(value: unknown): boolean;
  isFree(row: Row): boolean;
  /** The indexes of the values that are left. */
  unpaired(): number[];
  /** Does nothing unless both are still free. */
  pair(index: number, row: Row | undefined): void;
}

export function pairRows(
  values: unknown[],
  known: readonly Known[],
  idKeys: IdKeys,
  defaultRow: () => unknown,
): Pairing['keys'] {
  const keys: Pairing['keys'] = values.map(() => undefined);
  const taken = new Set<RowKey>();
  const pairing: Pairing = {
    values,
    keys,
    idKeys,
    defaultRow,
    hasId: (value) => idOf(value, idKeys) !== undefined,
    isFree: (row) => !taken.has(row.key),
    unpaired: () => [...values.keys()].filter((index) => keys[index] === undefined),
    pair(index, row) {
      if (!row || taken.has(row.key) || keys[index] !== undefined) return;
      keys[index] = row.key;
      taken.add(row.key);
    },
  };

  const isDone = () => taken.size === values.length;
  for (const [list, match, goesFirst] of known) {
    if (isDone()) break;
    const rows = rowsOf(list);
    pairBy(pairing, rows, (value) => (isContainer(value) ? value : undefined));
    if (!isDone()) pairBy(pairing, rows, (value) => idOf(value, idKeys));
    if (!isDone() && goesFirst) match!(pairing, rows);
  }
  for (const [list, match, goesFirst] of known) if (!isDone() && !goesFirst) match?.(pairing, rowsOf(list));
  return keys;
}

/** Pairs what has the same mark. Among equal rows, one that has stayed in its place goes first. */
export function pairBy(
  { values, isFree, unpaired, pair }: Pairing,
  rows: readonly Row[],
  markOf: (value: unknown) => unknown,
  mayPair: (row: Row) => boolean = isFree,
): void {
  const marks = rows.map((row) => (isFree(row) && mayPair(row) ? markOf(row.value) : undefined));
  if (marks.every((mark) => mark === undefined)) return;
  const wanted = new Map(unpaired().map((index) => [index, markOf(values[index])]));
  for (const [index, mark] of wanted) if (mark !== undefined && mark === marks[index]) pair(index, rows[index]);
  const left = [...rows.keys()].filter((index) => marks[index] !== undefined && isFree(rows[index]!));
  const byMark = groupBy(left.reverse(), (index) => [marks[index]]);
  for (const index of unpaired()) pair(index, rows[byMark.get(wanted.get(index))?.pop() ?? -1]);
}

/** Pairs by the same content, and then by the same index where `mayPair` agrees. */
export function pairByPlace(
  pairing: Pairing,
  rows: readonly Row[],
  mayPair: (value: unknown, row: Row) => boolean,
): void {
  const { values, idKeys, hasId } = pairing;
  const markOf = (value: unknown) => (isContainer(value) ? fingerprintOfRow(value, idKeys) : (value ?? null));
  pairBy(pairing, rows, markOf, (row) => !hasId(row.value));
  for (const index of pairing.unpaired()) {
    if (rows[index] && mayPair(values[index], rows[index])) pairing.pair(index, rows[index]);
  }
}

/** For a List that is set whole. Only two different ids keep a row from continuing the one that had its place. */
export const byPlace: Matcher = (pairing, rows) =>
  pairByPlace(pairing, rows, (value, row) => !pairing.hasId(value) || !pairing.hasId(row.value));
