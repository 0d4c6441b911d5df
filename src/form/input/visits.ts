// Entering and leaving a field, and what it remembers of that.
import { Set as ImmutableSet } from 'immutable';
import { endStep } from '../editing/history';
import { emit } from '../events';
import type { FieldNode, FormCore } from '../model';
import { invalidate, operation } from '../tree/operations';
import { someUnder } from '../tree/walk';
import { isUnreadable } from '../validation/errors';
import { check } from '../validation/validate';
import { askElement } from './element';
import { whenPointerIsUp } from './pointer';
import { dropTypedText } from './typedText';

export const handleFocus = (node: FieldNode): void => operation(() => emit(node.form, { type: 'focused', node }));

export function handleBlur(node: FieldNode): void {
  const { form } = node;
  if (node.isRemoved) return;
  operation(() => {
    node.input.bindings?.forEach((binding) => askElement(binding, true));
    endStep(form);
    setTouched(node, true);
    if (!isUnreadable(node)) dropTypedText(node);
    emit(form, { type: 'blurred', node });
    // A message may move the button that is being pressed, and the click would miss it.
    if (form.options.validateOnBlur ?? true) whenPointerIsUp(node, () => operation(() => check([node])));
  });
}

export function isTouched(scope: FieldNode): boolean {
  const { touched } = scope.form.input;
  return touched.size > 0 && (!scope.parent || someUnder(scope, (node) => touched.has(node)));
}

export function setTouched(node: FieldNode, isTouched: boolean): void {
  const { input } = node.form;
  if (input.touched.has(node) === isTouched) return;
  const method = isTouched ? 'add' : 'delete';
  input.touched[method](node);
  input.touchedKeypaths = input.touchedKeypaths[method](node.keypath);
  invalidate(node);
}

/** For when nodes have got other keypaths. */
export function relistTouched({ input }: FormCore): void {
  const keypaths = ImmutableSet(Array.from(input.touched, (node) => node.keypath));
  if (!keypaths.equals(input.touchedKeypaths)) input.touchedKeypaths = keypaths;
}
