// The methods of a field that never change. Each is made when it is first asked for.
import type { FormFieldInterface as FieldApi } from '../../types/field';
import { setValueAsync } from '../editing/asyncValues';
import { insert, move, push, remove, swap } from '../editing/lists';
import { watch } from '../editing/watch';
import { focusField } from '../input/focus';
import { handleBlur, handleFocus } from '../input/visits';
import type { FieldNode } from '../model';
import { subscribe } from '../tree/operations';
import { createAddValidationFn } from './addValidationFn';
import { pushAdvising } from './advice';
import { revertWith, setValueOf, validateField } from './arguments';
import type { Internals } from './view';

type Methods = {
  [Name in keyof FieldApi]?: FieldApi[Name] extends (...args: infer Args) => infer Result
    ? (node: FieldNode, ...args: Args) => Result
    : never;
};

export const LASTING = {
  setValue: setValueOf,
  // The one method that is not bound, since it needs its owner too.
  addValidationFn: undefined,
  validate: validateField,
  revert: revertWith,
  handleFocus,
  handleBlur,
  push: process.env.NODE_ENV === 'production' ? push : pushAdvising,
  insert,
  remove,
  move,
  swap,
  // A wrapper, so that subscribing one function twice gives two subscriptions.
  subscribe: (node, listener) => subscribe(node, () => listener()),
  setValueAsync,
  focus: focusField,
  watch,
} satisfies Methods;

export type LastingName = keyof typeof LASTING;

/** The same function for all the handles that one owner has on the field. */
export function lastingMethod<Name extends LastingName>({ node, reader }: Internals, name: Name): FieldApi[Name] {
  const kept = reader.unnoted.keptFor(node);
  const method = LASTING[name] as ((node: FieldNode) => unknown) | undefined;
  return (kept[name] ??= method ? method.bind(undefined, node) : createAddValidationFn(kept)) as FieldApi[Name];
}
