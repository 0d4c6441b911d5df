// Which stored rows are the new rows that I sent. Taking one row for two shows it twice, which the user can mend. Taking
// two for one destroys somebody's data unseen. So content goes before position, and a row in doubt stays unpaired.
import { isKeyed } from '../data/containers';
import { isBlank } from '../data/equality';
import { groupBy } from '../data/groups';
import { idOf } from '../data/ids';
import { filledLeavesIn, fingerprintOfRow, isDefault, leavesIn, nameOf, textOf, type Leaf } from '../data/leaves';
import { pairBy, pairByPlace, type Known, type Matcher, type Pairing } from '../data/pairing';
import { rowsByKey } from '../data/places';
import { gistOf, isSentValue, wordsOf } from '../data/sentValues';
import { NOTHING, type Row, type Tracked } from '../data/tracked';

/**
 * How sure it is that the data has the rows that were sent. Each level allows what those before it do.
 * - `'copy'`: a store may be showing its own copy. The values may be tidied, and there may be further keys.
 * - `'maybe'`: the save may be stored. Beside a text that agrees, blanks may be filled in.
 * - `'stored'`: it is stored, but other people's rows may come first. Defaults, numbers and nested Lists may differ.
 * - `'answer'`: this is its answer. A word that no other row has is enough, and failing that the order.
 */
export type Certainty = 'copy' | 'maybe' | 'stored' | 'answer';

/**
 * With `mayHaveIds`, a row that has an id may come back under another. With `goesFirst`, the rows are looked for even
 * among those that a store has brought already.
 */
export function asSent(
  sent: Tracked = NOTHING,
  certainty: Certainty,
  { mayHaveIds = false, goesFirst = certainty === 'answer' } = {},
): Known {
  const isAnswer = certainty === 'answer';
  let sentIds: Set<string | undefined> | undefined;
  const match: Matcher = (pairing, rows) => {
    const { values, idKeys, hasId, isFree } = pairing;
    const hasNewId = (value: unknown) => {
      sentIds ??= new Set([undefined, ...Array.from(rowsByKey(sent, idKeys).values(), (row) => row.id)]);
      return !sentIds.has(idOf(value, idKeys));
    };
    // A server that stores a List by deleting its rows and inserting them again gives them all new ids. A single row
    // that is new in all ways is more likely somebody else's.
    const areAllRenewed =
      isAnswer && rows.length > 1 && rows.length === values.length && rows.every(isFree) && values.every(hasNewId);
    const isWaiting = (row: Row) => isKeyed(row.value) && (mayHaveIds || areAllRenewed || !hasId(row.value));

    pairByContent(pairing, rows, isWaiting, certainty);
    if (isAnswer) pairByWords(pairing, rows, isWaiting);
    if (isAnswer) pairByOrder(pairing, rows.filter(isWaiting));
    if (isAnswer || certainty === 'stored') pairByPlace(pairing, rows, (value) => !hasId(value));
    if (isAnswer) pairByContent(pairing, rows, (row) => isKeyed(row.value), 'maybe');
  };
  return [sent, match, goesFirst];
}

/** For each name, the indexes of the values that have it. */
function indexBy(values: readonly unknown[], namesIn: (value: unknown) => string[]): Map<string, Set<number>> {
  const groups = groupBy(values.keys(), (index) => namesIn(values[index]));
  return new Map(Array.from(groups, ([name, indexes]) => [name, new Set(indexes)]));
}

function pairByContent(
  pairing: Pairing,
  rows: readonly Row[],
  isWaiting: (row: Row) => boolean,
  certainty: Certainty,
): void {
  const { values, keys, idKeys, isFree } = pairing;
  const waiting = () => rows.filter((row) => isFree(row) && isWaiting(row));
  const tidiedContent = (value: unknown) => fingerprintOfRow(value, idKeys, gistOf);
  pairBy(pairing, rows, (value) => fingerprintOfRow(value, idKeys), isWaiting);
  pairBy(pairing, rows, tidiedContent, isWaiting);
  const isWanted = certainty === 'copy' || pairing.unpaired().some((index) => pairing.hasId(values[index]));
  if (!isWanted || !waiting().length) return;

  const defaultRow = pairing.defaultRow();
  const tidiedName = (leaf: Leaf) => nameOf(leaf, gistOf);
  const namesIn = (value: unknown) => filledLeavesIn(value, idKeys).map(tidiedName);
  const sentValues = rows.map((row) => row.value);
  const [inSent, inStored] = [indexBy(sentValues, namesIn), indexBy(values, namesIn)];

  /** Pairs each set of equal rows with the stored rows that have their values, unless other rows have those too. */
  function pairWhere(mayDiffer: (leaf: Leaf) => boolean): void {
    groupBy(waiting(), (row) => [tidiedContent(row.value)]).forEach((equalRows) => {
      const sent = equalRows[0]!.value;
      const leaves = leavesIn(sent, idKeys).filter((leaf) => !leaf.isOwnId && !mayDiffer(leaf));
      const hasText = leaves.some((leaf) => typeof leaf.value === 'string' && !isDefault(leaf, defaultRow));
      // Numbers and choices are often alike, so beside them alone only a missing number may be filled in.
      const mayReplace = ({ value }: Leaf, stored: unknown) =>
        hasText
          ? !differsInSignOrMark(value, stored)
          : certainty !== 'maybe' && !value && !/\p{L}/u.test(textOf(stored));
      const fits = (stored: unknown) =>
        isSentValue(sent, stored, idKeys, (leaf, kept) => leaf.isOwnId || (mayDiffer(leaf) && mayReplace(leaf, kept)));

      /** Only those that have the rarest of the leaves are looked at. */
      function fitting(all: readonly unknown[], index: typeof inSent): number[] {
        const holders = leaves
          .filter((leaf) => !isBlank(leaf.value))
          .map((leaf) => index.get(tidiedName(leaf)) ?? new Set<number>());
        const [rarest = all.keys()] = holders.sort((first, second) => first.size - second.size);
        return [...rarest].filter((at) => holders.every((each) => each.has(at)) && fits(all[at]));
      }

      const found = fitting(values, inStored).filter((index) => keys[index] === undefined);
      if (!found.length || found.length > equalRows.length) return;
      // A field that was sent blank and is still blank shows that nobody else has filled this row in.
      const isStillBlank = leaves.some((leaf) => isBlank(leaf.value));
      const isTelling = leaves.some((leaf) => !isDefault(leaf, defaultRow));
      if (!isStillBlank && (!isTelling || fitting(sentValues, inSent).length > equalRows.length)) return;
      found.forEach((index, position) => pairing.pair(index, equalRows[position]));
    });
  }

  // What several of my rows had, and no stored row has, was a default that the server has replaced.
  const isReplaced = (name: string) => (inSent.get(name)?.size ?? 0) > 1 && !inStored.has(name);
  pairWhere(() => false);
  if (certainty === 'copy') return;
  pairWhere((leaf) => isBlank(leaf.value));
  if (certainty === 'maybe') return;
  const mayBeDefault = (leaf: Leaf) => isDefault(leaf, defaultRow) || isReplaced(tidiedName(leaf));
  pairWhere(mayBeDefault);
  pairWhere((leaf) => mayBeDefault(leaf) || mayBeRedone(leaf));
}

/** A server may work a number out anew, or sort a nested List. An id refers to something, and has to stay. */
const mayBeRedone = ({ path, value }: Leaf): boolean =>
  [value, ...path].some((part) => typeof part === 'number') && !/id$/i.test(String(path));

/** No server makes -15 or 1.5 of 15. */
const differsInSignOrMark = (sent: unknown, stored: unknown): boolean =>
  !!sent && textOf(sent).replace(/[-+#.,]/g, '') === textOf(stored).replace(/[-+#.,]/g, '');

/**
 * A word that one sent row and one stored row have, and no other, pairs the two. So does a value's end, as of a phone
 * number that has got a prefix. The longest goes first.
 */
function pairByWords(pairing: Pairing, rows: readonly Row[], isWaiting: (row: Row) => boolean): void {
  const { values, idKeys } = pairing;
  if (!rows.filter(pairing.isFree).some(isWaiting)) return;
  const wordsIn = (value: unknown) =>
    filledLeavesIn(value, idKeys).flatMap((leaf) =>
      [...wordsOf(leaf.value), gistOf(leaf.value).slice(-4)].map((word) => `${word} ${leaf.path}`),
    );
  const sentValues = rows.map((row) => row.value);
  const [inSent, inStored] = [indexBy(sentValues, wordsIn), indexBy(values, wordsIn)];
  const telling = [...inSent.keys()].filter((word) => inSent.get(word)!.size === 1 && inStored.get(word)?.size === 1);
  for (const word of telling.sort((first, second) => second.indexOf(' ') - first.indexOf(' '))) {
    const [[rowIndex], [index]] = [inSent.get(word)!, inStored.get(word)!];
    if (isWaiting(rows[rowIndex!]!)) pairing.pair(index!, rows[rowIndex!]);
  }
}

/** Only if as many new rows are left as were sent. */
function pairByOrder({ values, hasId, isFree, unpaired, pair }: Pairing, waiting: Row[]): void {
  const [indexes, rows] = [unpaired(), waiting.filter(isFree)];
  if (indexes.length !== rows.length) return;
  indexes.forEach((index, position) => hasId(values[index]) && pair(index, rows[position]));
}
