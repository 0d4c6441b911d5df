import { isOrderedMap, isRecord, isSet } from 'immutable';
import { ABSENT, childOf, hasMembers, isKeyed, isList, keysOf, keysOfBoth } from './containers';

type Equality = (first: unknown, second: unknown) => boolean;

export const isDate = (value: unknown): value is Date => Object.prototype.toString.call(value) === '[object Date]';

/** A Date, or one of Day.js, Moment or Luxon, that stands for no time. */
export function isInvalidDate(value: unknown): boolean {
  if (typeof value !== 'object' || !value) return false;
  if (isDate(value)) return Number.isNaN(value.valueOf());
  const date = value as { isValid?: boolean | (() => unknown); diff?: unknown };
  if (typeof date.diff !== 'function') return false;
  return (typeof date.isValid === 'function' ? date.isValid() : date.isValid) === false;
}

/** `NaN` or an invalid date, which JSON would send as `null`. */
export const isNoValue = (value: unknown): boolean => Number.isNaN(value) || isInvalidDate(value);

/** Missing, `undefined`, `null`, `''`, an empty List or Set, and a Map of only such values. */
export function isBlank(value: unknown): boolean {
  if (typeof value !== 'object' || !value) return value == null || value === '' || value === ABSENT;
  if (isKeyed(value)) return value.toSeq().every(isBlank);
  return hasMembers(value) && value.size === 0;
}

/** Whether a person would call the two the same. This is what "dirty" means. */
export function isSame(first: unknown, second: unknown): boolean {
  if (first === second) return true;
  if (isKeyed(first) && isKeyed(second)) {
    const hasSameValues = keysOfBoth(first, second).every((key) => isSame(first.get(key), second.get(key)));
    return hasSameValues && hasSameOrder(first, second);
  }
  if (isList(first) && isList(second)) return hasEqualMembers(first, second, isSame);
  return isSameLeaf(first, second) || (isBlank(first) && isBlank(second));
}

/** Whether writing one over the other would change nothing. Here `null` and `''` differ. */
export function isIdentical(first: unknown, second: unknown, isEqualLeaf: Equality = isIdenticalLeaf): boolean {
  if (first === second) return true;
  if (typeof first !== 'object') return Object.is(first, second);
  const recurse: Equality = (a, b) => isIdentical(a, b, isEqualLeaf);
  if (isKeyed(first) && isKeyed(second)) {
    return (
      first.toSeq().size === second.toSeq().size &&
      isRecord(first) === isRecord(second) &&
      isOrderedMap(first) === isOrderedMap(second) &&
      first.toSeq().every((child, key) => recurse(child, second.get(key, ABSENT))) &&
      hasSameOrder(first, second)
    );
  }
  return isList(first) && isList(second) ? hasEqualMembers(first, second, recurse) : isEqualLeaf(first, second);
}

/** Like `isIdentical`, but trusts `equals` and `valueOf`, since a source may build its objects anew each time. */
export const isEquivalent: Equality = (first, second) => isIdentical(first, second, isSameLeaf);

/** Only two OrderedMaps can differ in order. */
export function hasSameOrder(first: unknown, second: unknown): boolean {
  if (!isOrderedMap(first) || !isOrderedMap(second)) return true;
  const filledKeys = (map: unknown) => keysOf(map).filter((key) => !isBlank(childOf(map, key)));
  return hasEqualMembers(filledKeys(first), filledKeys(second));
}

export function hasEqualMembers(
  first: Iterable<unknown>,
  second: Iterable<unknown>,
  isEqual: Equality = Object.is,
): boolean {
  const [ours, theirs] = [[...first], [...second]];
  return ours.length === theirs.length && ours.every((member, index) => isEqual(member, theirs[index]));
}

// Two instances that are equal may still hold different things (a time zone, say), so a write keeps the new one.
const isIdenticalLeaf: Equality = (first, second) =>
  isDate(first) || isSet(first) ? isSameLeaf(first, second) : Object.is(first, second);

function isSameLeaf(first: unknown, second: unknown): boolean {
  if (typeof first !== 'object' || typeof second !== 'object' || !first || !second) return Object.is(first, second);
  const [a, b] = [first, second] as [{ equals?(other: unknown): unknown }, { equals?: unknown }];
  try {
    if (typeof a.equals === 'function') return typeof b.equals === 'function' && Boolean(a.equals(b));
    return Object.is(a.valueOf?.() ?? a, b.valueOf?.() ?? b);
  } catch {
    // Temporal's `valueOf` always throws, and its `equals` does for another type.
    return a === b;
  }
}
