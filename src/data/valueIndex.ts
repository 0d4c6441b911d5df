import { isKeyed, isList } from './containers';
import { isDate, isEquivalent } from './equality';

/** Equivalent values have the same fingerprint. An instance may have an `equals` of its own, so it has none. */
function fingerprintOf(value: unknown): string {
  if (isKeyed(value) || isList(value)) return Array.from(value.toSeq().values(), fingerprintOf).sort().join();
  if (isDate(value)) return value.toJSON();
  return Object(value) === value ? '' : String(value);
}

export type ValueIndex = (value: unknown) => number;

/** Numbers the distinct values that it is given, from zero and each in constant time. */
export function createValueIndex(): ValueIndex {
  const values: unknown[] = [];
  const byFingerprint = new Map<string, number[]>();
  return (value) => {
    const fingerprint = fingerprintOf(value);
    const alike = byFingerprint.get(fingerprint) ?? [];
    const known = alike.find((index) => isEquivalent(values[index], value));
    if (known !== undefined) return known;
    byFingerprint.set(fingerprint, [...alike, values.length]);
    return values.push(value) - 1;
  };
}
