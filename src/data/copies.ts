// Whether what a store has is a copy of what a save sent. A server may tidy it, and add to it.
import { ABSENT, childOf, entryOf, isContainer, keysOf } from './containers';
import { isBlank, isDate, isSame } from './equality';
import type { IdKeys } from './ids';

const textOf = (value: unknown): string => (isDate(value) ? (value.toJSON() ?? '') : String(value ?? ''));

/** What is left of a value whatever becomes of its case, spaces and punctuation. */
export const gistOf = (value: unknown): string =>
  textOf(value)
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** The same value, at most tidied. A part of a longer text is not that, and neither is 15 for 1.5. */
export function isTidied(sent: unknown, stored: unknown): boolean {
  if (isSame(sent, stored)) return true;
  if ([sent, stored].some((value) => isBlank(value) || isContainer(value))) return false;
  const [sentNumber, storedNumber] = [Number(textOf(sent)), Number(textOf(stored))];
  if (!Number.isNaN(sentNumber + storedNumber)) return sentNumber === storedNumber;
  return gistOf(sent) ? gistOf(sent) === gistOf(stored) : textOf(sent).trim() === textOf(stored).trim();
}

interface Compared {
  readonly isTyped: boolean;
  readonly sent: unknown;
  readonly stored: unknown;
}

function compareLeaves(blank: unknown, sent: unknown, stored: unknown, idKeys: IdKeys): Compared[] {
  const keys = keysOf(sent).filter((key) => !idKeys.includes(key as string));
  if (!isContainer(sent)) return [{ isTyped: !isBlank(sent) && !isSame(blank, sent), sent, stored }];
  const storedAt = (key: string | number) => (stored === ABSENT ? ABSENT : entryOf(stored, key));
  return keys.flatMap((key) => compareLeaves(childOf(blank, key), childOf(sent, key), storedAt(key), idKeys));
}

/**
 * Whether all that was typed into `blank` is in `stored`. With `mayOmit`, a key that `stored` lacks does not count.
 * Numbers and choices are often alike, so without a text to go by the two must agree in everything.
 */
export function isCopy(blank: unknown, sent: unknown, stored: unknown, idKeys: IdKeys, mayOmit?: boolean): boolean {
  const leaves = compareLeaves(blank, sent, stored, idKeys).filter((leaf) => !mayOmit || leaf.stored !== ABSENT);
  const typed = leaves.filter((leaf) => leaf.isTyped);
  const isKept = (leaf: Compared) => isTidied(leaf.sent, leaf.stored);
  if (typed.some((leaf) => typeof leaf.sent === 'string')) return typed.every(isKept);
  if (!leaves.length) return keysOf(stored).every((key) => idKeys.includes(key as string));
  return leaves.every(isKept);
}
