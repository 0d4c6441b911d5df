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
  private size = 0;

  indexOf(value: unknown): number | undefined {
    return this.byFingerprint.get(fingerprintOf(value))?.find((entry) => isEquivalent(entry.value, value))?.index;
  }

  add(value: unknown): number {
    const known = this.indexOf(value);
    if (known !== undefined) return known;
    const fingerprint = fingerprintOf(value);
    this.byFingerprint.set(fingerprint, [...(this.byFingerprint.get(fingerprint) ?? []), { value, index: this.size }]);
    return this.size++;
  }
}
