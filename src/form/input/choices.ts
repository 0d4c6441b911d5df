// Finding a choice among many, so that a group of n inputs renders in linear time.
import { hasMembers } from '../../data/containers';
import { isEquivalent } from '../../data/equality';
import { createValueIndex } from '../../data/valueIndex';

export const membersOf = (value: unknown): unknown[] => (hasMembers(value) || Array.isArray(value) ? [...value] : []);

const indexes = /* @__PURE__ */ new WeakMap<object, (choice: unknown) => boolean>();

export function isAmong(selection: unknown, choice: unknown): boolean {
  if (!hasMembers(selection)) {
    return membersOf(selection).some((member) => isEquivalent(member ?? null, choice));
  }
  if (!indexes.has(selection)) {
    const indexOf = createValueIndex();
    const members = new Set(membersOf(selection).map((member) => indexOf(member ?? null)));
    indexes.set(selection, (choice) => members.has(indexOf(choice)));
  }
  return indexes.get(selection)!(choice);
}
