// Values that stand for a shape and its types.
import { List, isSet } from 'immutable';
import { childOf, isKeyed, isList, keysOf } from '../../data/containers';
import { toMap } from '../../data/convert';
import { isBlank } from '../../data/equality';
import { membersOf } from '../../form/input/choices';
import type { Posted } from './entries';

/** One value with every key that any of `values` has, and with something that is not `null` wherever any has. */
export function exampleOf(values: unknown[]): unknown {
  const filled = values.filter((value) => value != null);
  const [first] = filled;
  if (isKeyed(first)) {
    const keys = [...new Set(filled.flatMap(keysOf))];
    return toMap(keys.map((key) => [key, exampleOf(filled.map((value) => childOf(value, key)))]));
  }
  return isList(first) || isSet(first) ? List([exampleOf(filled.flatMap(membersOf))]) : first;
}

export const isOnlyBoxes = (example: unknown): boolean =>
  isKeyed(example)
    ? !isBlank(example) && keysOf(example).every((key) => isOnlyBoxes(example.get(key)))
    : typeof example === 'boolean';

/** Whether any name under a row is one that its shape has. */
export function isOfShape(posted: Posted | undefined, example: unknown): boolean {
  if (!posted) return false;
  if (!isKeyed(example)) return example == null || isList(example) || posted.entries.length > 0;
  return keysOf(example).some((key) => isOfShape(posted.child(key, example), childOf(example, key)));
}
