// Whether a stored value is one that I sent. A server may tidy it, and add to it.
import { ABSENT, entryOf, isContainer, valueAt } from './containers';
import { isBlank, isSame } from './equality';
import type { IdKeys } from './ids';
import { filledLeavesIn, leavesIn, textOf, type Leaf } from './leaves';

/** A run of one kind of space or punctuation. Symbols, such as `<`, `€` and `*`, always count. */
const MARKS = /(?![*%&@"])([\s\p{P}\p{Cf}+])\1*/gu;
const IN_WORD = /^[\p{L}\p{M}\p{N})+#]/u;
/** Its digits may be grouped in any way. A date with a time has as many. */
const PHONE_NUMBER = /^(?!.*[/:])(\D*\d){9}/;

/** `before` and `after` are the few characters on each side of it. */
function markCounts(mark: string, before: string, after: string, text: string): boolean {
  if (/\s/.test(mark)) return false;
  if (text.includes('@')) return true;
  // 1/12 is not 11/2.
  if (/\b\d\|\d|\d\|\d\b/.test(`${before}|${after}`) && !PHONE_NUMBER.test(text)) return true;
  // A decimal mark, a sign, and the end of "C++", "C#" or "A-".
  if (mark === '.' || mark === ',') return /^\d/.test(after) && !/\p{L}$/u.test(before);
  if (!IN_WORD.test(before.slice(-1))) return mark === '-' && (!before || /^\p{Sc}?[.,]?\d/u.test(after));
  return mark === '-' ? !IN_WORD.test(after) : mark === '+' || mark === '#';
}

/** What no tidying changes. An object that has no text, such as a File, has no words. */
export function wordsOf(value: unknown): string[] {
  const lowered = textOf(value).toLowerCase().trim();
  // Most values have no marks to weigh.
  if (/^[a-z\d ]+$/.test(lowered)) return lowered.split(/ +/);
  const text = lowered
    .normalize()
    .replace(/^\[object .*/, '')
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/^(-?\d+),(\d\d?)$/, '$1.$2')
    .replace(/^(-?\d+)(?:\.0+|(\.\d*[1-9])0+)$/, '$1$2');
  const words = text.replace(MARKS, (run: string, mark: string, at: number) => {
    return markCounts(mark, text.substring(at - 2, at), text.slice(at + run.length, at + run.length + 3), text)
      ? run
      : ' ';
  });
  return (words.trim() || text).match(/\S+/g) ?? [];
}

export const gistOf = (value: unknown): string => wordsOf(value).join('');

/**
 * Whether `stored` has each leaf of `sent`, at most tidied. It may have further keys. `mayDiffer` names the leaves that
 * need not be there, which by default are the ids that a server may replace.
 */
export function isSentValue(
  sent: unknown,
  stored: unknown,
  idKeys: IdKeys,
  mayDiffer: (leaf: Leaf, stored: unknown) => boolean = (leaf) => leaf.isOwnId,
): boolean {
  return leavesIn(sent, idKeys).every((leaf) => {
    const { path, value } = leaf;
    const kept = valueAt(stored, path);
    if (isSame(value, kept) || mayDiffer(leaf, kept)) return true;
    if (isContainer(kept)) return isBlank(value) && !filledLeavesIn(kept, idKeys).length;
    // Two ids that differ at all are two ids.
    if (idKeys.includes(path[path.length - 1] as string)) return textOf(value) === textOf(kept);
    const gist = gistOf(value);
    return gist === gistOf(kept) && (gist !== '' || typeof value === 'string');
  });
}

/** For a value that is replaced whole, so that further keys in it would be somebody's change. */
export const isSentWhole = (sent: unknown, stored: unknown): boolean =>
  isSentValue(sent, stored, []) && isSentValue(stored, sent, []);

/**
 * Whether `stored` has all that was typed into `blank`. With `mayOmit`, a key that it lacks does not count. Numbers and
 * choices are often alike, so without a text to go by the two must agree in everything.
 */
export function hasAllTyped(
  blank: unknown,
  sent: unknown,
  stored: unknown,
  idKeys: IdKeys,
  mayOmit?: boolean,
): boolean {
  const isCompared = ({ path, isOwnId }: Leaf) => !isOwnId && !(mayOmit && path.reduce(entryOf, stored) === ABSENT);
  const isTyped = ({ path, value }: Leaf) => !isBlank(value) && !isSame(valueAt(blank, path), value);
  const compared = leavesIn(sent, idKeys).filter(isCompared);
  if (!compared.length) return !filledLeavesIn(stored, idKeys).length;
  const hasText = compared.some((leaf) => typeof leaf.value === 'string' && isTyped(leaf));
  return isSentValue(sent, stored, idKeys, (leaf) => !isCompared(leaf) || (hasText && !isTyped(leaf)));
}
