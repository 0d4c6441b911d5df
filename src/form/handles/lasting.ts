// The methods of a field that never change. Each is made when it is first asked for.
import type { FormFieldInterface as FieldApi } from '../../types/field';
import { setValueAsync } from '../editing/asyncValues';
import { insert, move, push, remove, swap } from '../editing/lists';
import { watch } from '../editing/watch';
import { focusField } from '../input/focus';
import { handleBlur, handleFocus } from '../input/visits';
import type { FieldNode } from '../model';
import { subscribe } from '../tree/operations';
import type { Owner } from '../validation/state';
import { createAddValidationFn } from './addValidationFn';
import { revertWith, setValueOf, validateField } from './arguments';
import type { Internals } from './view';

type Makers = { [Name in keyof FieldApi]?: (node: FieldNode, owner: Owner) => FieldApi[Name] };

export const LASTING = {
  setValue:
    (node) =>
    (...args: unknown[]) =>
      setValueOf(node, args),
  addValidationFn: createAddValidationFn,
  validate: (node) => (options) => validateField(node, options),
  revert: (node) => (event?: unknown) => revertWith(node, event),
  handleFocus: (node) => () => handleFocus(node),
  handleBlur: (node) => () => handleBlur(node),
  push: (node) => (row) => push(node, row),
  insert: (node) => (index, row) => insert(node, index, row),
  remove: (node) => (index) => remove(node, index),
  move: (node) => (from, to) => move(node, from, to),
  swap: (node) => (first, second) => swap(node, first, second),
  // A wrapper, so that subscribing one function twice gives two subscriptions.
  subscribe: (node) => (listener) => subscribe(node, () => listener()),
  setValueAsync: (node) => (work) => setValueAsync(node, work),
  focus: (node) => () => focusField(node),
  watch: (node) => (listener) => watch(node, listener),
} satisfies Makers;

export type LastingName = keyof typeof LASTING;

/** The same function for all the handles that one owner has on the field. */
export function lastingMethod<Name extends LastingName>({ node, reader }: Internals, name: Name): FieldApi[Name] {
  const { methods } = reader.unnoted.keptFor(node);
  return (methods[name] ??= LASTING[name](node, reader.owner)) as FieldApi[Name];
}
