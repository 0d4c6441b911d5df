// What the user has typed, for as long as it is not simply the field's value.
import type { FieldNode } from '../model';
import { invalidate } from '../tree/batch';
import { isDirty } from '../tree/dirty';
import { isWithin } from '../tree/walk';
import { UNREADABLE_TEXT, setError } from '../validation/errors';
import type { TypedText } from './state';

export function setTypedText(node: FieldNode, typed: TypedText | undefined): void {
  if (typed && node.isRemoved) return;
  if (typed?.text !== node.input.typed?.text) invalidate(node);
  node.input.typed = typed;
  if (typed?.error) node.form.input.unreadable.add(node);
  else node.form.input.unreadable.delete(node);
  setError(node, UNREADABLE_TEXT, typed?.error);
}

/** Has the field's inputs show its value again. */
export const dropTypedText = (node: FieldNode): void => setTypedText(node, undefined);

export const isUnreadable = (node: FieldNode): boolean => !!node.validation.errors?.has(UNREADABLE_TEXT);

/** Text that could not be read, and what is set aside, are in no value but would be lost all the same. */
export function hasUnsavedInput(scope: FieldNode): boolean {
  if (isDirty(scope)) return true;
  const { unreadable, asides } = scope.form.input;
  for (const node of unreadable) if (isWithin(node, scope)) return true;
  for (const [node, { isUnsaved }] of asides) if (isUnsaved && isWithin(node, scope)) return true;
  return false;
}
