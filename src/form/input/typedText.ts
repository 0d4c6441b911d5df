// What the user has typed, for as long as it is not simply the field's value.
import { enterValue } from '../editing/edits';
import { emit } from '../events';
import type { FieldNode } from '../model';
import { cancelUnsent } from '../subject';
import type { Part } from '../tree/capture';
import { invalidate } from '../tree/operations';
import { UNREADABLE_TEXT, setError } from '../validation/errors';
import type { TypedText } from './state';

export function setTypedText(node: FieldNode, typed: TypedText | undefined): void {
  if (typed && node.isRemoved) return;
  if (typed?.text !== node.input.typed?.text || typed?.entered !== node.input.typed?.entered) invalidate(node);
  if (typed?.error || node.input.typed?.error) emit(node.form, { type: 'textChanged' });
  node.input.typed = typed;
  if (typed?.error) node.form.input.unreadable.add(node);
  else node.form.input.unreadable.delete(node);
  setError(node, UNREADABLE_TEXT, typed?.error);
}

/** Takes what an input has read, together with what it is to go on showing. */
export function enterTyped(node: FieldNode, value: unknown, typed: TypedText | undefined): void {
  enterValue(node, value, !!typed?.error);
  setTypedText(node, typed);
  if (typed?.error) cancelUnsent(node.form.subject);
}

/** Has the field's inputs show its value again. */
export const dropTypedText = (node: FieldNode): void => setTypedText(node, undefined);

export const UNREADABLE: Part<TypedText> = {
  read: ({ input: { typed } }) => (typed?.error ? typed : undefined),
  // What a browser kept to itself cannot be put back. Its error stays until the user has been in the input.
  write: (node, typed) => setTypedText(node, typed.hiddenIn ? { ...typed, hiddenIn: true } : typed),
};
