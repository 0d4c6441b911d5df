import { ABSENT, childOf, entryOf, isKeyed, isList, keysOfBoth, present } from '../../data/containers';
import { hasSameOrder, isSame } from '../../data/equality';
import { asIndex, type Segment } from '../../data/keypath';
import type { FieldNode } from '../model';

export const isAddedRow = ({ parent, value, base }: FieldNode): boolean =>
  base === ABSENT && value !== ABSENT && isList(parent?.value);

/** A container is compared once. After that each write keeps `differing` up, so this costs nothing per keystroke. */
export function isDirty(node: FieldNode): boolean {
  const { value, base } = node;
  if (value === base) return false;
  if (isAddedRow(node)) return true;
  if (isList(value) && isList(base)) {
    if (value.size !== base.size) return true;
  } else if (!isKeyed(value) || !(isKeyed(base) || present(base) == null)) {
    return !isSame(present(base), present(value));
  }
  node.differing ??= new Set(differingKeys(base, value));
  return node.differing.size > 0 || !hasSameOrder(base, value);
}

function differingKeys(base: unknown, value: unknown): Segment[] {
  return keysOfBoth(value, base)
    .filter((key) => !isSame(childOf(base, key), childOf(value, key)))
    .map(asIndex);
}

/** Tells a parent whether the child that was just written still differs from what `clean` has in that place. */
export function noteDifference({ differing, base }: FieldNode, child: FieldNode): void {
  if (!differing) return;
  const inItsPlace = entryOf(base, child.segment);
  const differs = inItsPlace === child.base ? isDirty(child) : !isSame(present(inItsPlace), present(child.value));
  differing[differs ? 'add' : 'delete'](asIndex(child.segment));
}
