// Finding a choice among many, so that a group of n inputs renders in linear time.
import { isSet } from 'immutable';
import { isKeyed, isList } from '../data/containers';
import { isDate, isEquivalent } from '../data/equality';

export const membersOf = (value: unknown): unknown[] =>
  isList(value) || isSet(value) || Array.isArray(value) ? [...value] : [];

/** Equivalent values have the same fingerprint. An instance may have an `equals` of its own, so it has none. */
function fingerprintOf(value: unknown): string {
  if (isKeyed(value) || isList(value)) return Array.from(value.toSeq().values(), fingerprintOf).sort().join();
  if (isDate(value)) return String(value.getTime());
  return Object(value) === value ? '' : String(value);
}

/** Numbers the distinct choices that it is given. */
export class ChoiceIndex {
  private readonly byFingerprint = new Map<string, { choice: unknown; index: number }[]>();
  private size = 0;

  indexOf(choice: unknown): number | undefined {
    return this.byFingerprint.get(fingerprintOf(choice))?.find((entry) => isEquivalent(entry.choice, choice))?.index;
  }

  add(choice: unknown): number {
    const known = this.indexOf(choice);
    if (known !== undefined) return known;
    const fingerprint = fingerprintOf(choice);
    this.byFingerprint.set(fingerprint, [...(this.byFingerprint.get(fingerprint) ?? []), { choice, index: this.size }]);
    return this.size++;
  }
}

const indexes = /* @__PURE__ */ new WeakMap<object, ChoiceIndex>();

export function isAmong(selection: unknown, choice: unknown): boolean {
  if (!isList(selection) && !isSet(selection)) {
    return membersOf(selection).some((member) => isEquivalent(member ?? null, choice));
  }
  if (!indexes.has(selection)) {
    const index = new ChoiceIndex();
    for (const member of selection) index.add(member ?? null);
    indexes.set(selection, index);
  }
  return indexes.get(selection)!.indexOf(choice) !== undefined;
}
