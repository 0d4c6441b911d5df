// Finding a choice among many, so that a group of n inputs renders in linear time.
import { hasMembers } from '../../data/containers';
import { isEquivalent } from '../../data/equality';
import { ValueIndex } from '../../data/valueIndex';

export const membersOf = (value: unknown): unknown[] => (hasMembers(value) || Array.isArray(value) ? [...value] : []);

const indexes = /* @__PURE__ */ new WeakMap<object, ValueIndex>();

export function isAmong(selection: unknown, choice: unknown): boolean {
  if (!hasMembers(selection)) {
    return membersOf(selection).some((member) => isEquivalent(member ?? null, choice));
  }
  if (!indexes.has(selection)) {
    const index = new ValueIndex();
    for (const member of selection) index.add(member ?? null);
    indexes.set(selection, index);
  }
  return indexes.get(selection)!.indexOf(choice) !== undefined;
}
