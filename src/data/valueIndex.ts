import { isKeyed, isList } from './containers';
import { isDate, isEquivalent } from './equality';

/** Equivalent values have the same fingerprint. An instance may have an `equals` of its own, so it has none. */
function fingerprintOf(value: unknown): string {
  if (isKeyed(value) || isList(value)) return Array.from(value.toSeq().values(), fingerprintOf).sort().join();
  if (isDate(value)) return String(value.getTime());
  return Object(value) === value ? '' : String(value);
}

/** Numbers the distinct values that it is given, each in constant time. */
export class ValueIndex {
  private readonly byFingerprint = new Map<string, { value: unknown; index: number }[]>();
  size = 0;

  add(value: unknown): number {
    const fingerprint = fingerprintOf(value);
    const alike = this.byFingerprint.get(fingerprint) ?? [];
    const known = alike.find((entry) => isEquivalent(entry.value, value));
    if (known) return known.index;
    this.byFingerprint.set(fingerprint, [...alike, { value, index: this.size }]);
    return this.size++;
  }
}
