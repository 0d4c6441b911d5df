// Entering and leaving a field, and what it remembers of that.
import { Set as ImmutableSet } from 'immutable';
import { sendAction } from '../actions/actions';
import { present } from '../data/containers';
import type { FieldNode, FormCore } from '../model';
import { endStep } from '../record/history';
import { batch, invalidate } from '../tree/batch';
import { isDirty } from '../tree/dirty';
import { UNREADABLE_TEXT, errorsByKeypath, hasUnreadableText, setError } from '../validation/errors';
import { check } from '../validation/validate';

const sendFieldAction = (node: FieldNode, action: 'focused' | 'blurred') =>
  sendAction(node.form, action, () => ({ key: node.keypath, value: present(node.value) }));

export const handleFocus = (node: FieldNode): void => batch(() => sendFieldAction(node, 'focused'));

export function handleBlur(node: FieldNode): void {
  const { form } = node;
  if (node.isRemoved) return;
  batch(() => {
    endStep(form);
    setTouched(node, true);
    if (!isUnreadable(node)) dropTypedText(node);
    sendFieldAction(node, 'blurred');
    if (form.options.validateOnBlur ?? true) check(node);
  });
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

export const isUnreadable = (node: FieldNode): boolean => !!node.validation.errors?.has(UNREADABLE_TEXT);

/** Text that could not be read may be in no value, but would be lost all the same. */
export const hasUnsavedInput = (node: FieldNode): boolean =>
  isDirty(node) || (errorsByKeypath(node.form).size > 0 && hasUnreadableText(node));

/** Has the field's inputs show its value again. */
export function dropTypedText(node: FieldNode): void {
  if (node.input.typed) invalidate(node);
  node.input.typed = undefined;
  setError(node, UNREADABLE_TEXT);
}
