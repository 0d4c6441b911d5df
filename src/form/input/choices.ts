// Finding a choice among many, so that a group of n inputs renders in linear time.
import { hasMembers } from '../../data/containers';
import { isEquivalent } from '../../data/equality';
import { ValueIndex } from '../../data/valueIndex';

export const membersOf = (value: unknown): unknown[] => (hasMembers(value) || Array.isArray(value) ? [...value] : []);

const indexes = /* @__PURE__ */ new WeakMap<object, (choice: unknown) => boolean>();

export function isAmong(selection: unknown, choice: unknown): boolean {
  if (!hasMembers(selection)) {
    return membersOf(selection).some((member) => isEquivalent(member ?? null, choice));
  }
  if (!indexes.has(selection)) {
    const index = new ValueIndex();
    for (const member of selection) index.add(member ?? null);
    const { size } = index;
    indexes.set(selection, (choice) => index.add(choice) < size);
  }
  return indexes.get(selection)!(choice);
}
