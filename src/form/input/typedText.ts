// What the user has typed, for as long as it is not simply the field's value.
import { emit } from '../events';
import type { FieldNode, FormCore } from '../model';
import { capture, fieldOf, restore, type Captured, type Part } from '../tree/capture';
import { isDirty } from '../tree/dirty';
import { invalidate } from '../tree/operations';
import { someUnder } from '../tree/walk';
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

/** Has the field's inputs show its value again. */
export const dropTypedText = (node: FieldNode): void => setTypedText(node, undefined);

export const isUnreadable = (node: FieldNode): boolean => !!node.validation.errors?.has(UNREADABLE_TEXT);

/** Text that could not be read, what is set aside and what is on its way are in no value but would be lost all the same. */
export function hasUnsavedInput(scope: FieldNode): boolean {
  if (isDirty(scope)) return true;
  const { unreadable, asides } = scope.form.input;
  const { uploads } = scope.form.validation;
  const isHolding = (node: FieldNode) => unreadable.has(node) || uploads.has(node) || asides.get(node)?.isUnsaved;
  if (scope.parent) return someUnder(scope, isHolding);
  return unreadable.size > 0 || uploads.size > 0 || [...asides.keys()].some(isHolding);
}

export const UNREADABLE: Part<TypedText> = {
  read: ({ input: { typed } }) => (typed?.error ? typed : undefined),
  // What a browser kept to itself cannot be put back. Its error stays until the user has been in the input.
  write: (node, typed) => setTypedText(node, typed.hiddenIn ? { ...typed, hiddenIn: true } : typed),
};

export const captureText = ({ input }: FormCore): Captured[] => capture(input.unreadable, [UNREADABLE]);

/** For a step of the history: makes the form's unreadable text what it was then. */
export function restoreText({ root, input }: FormCore, texts: readonly Captured[]): void {
  const wanted = new Set(texts.map((text) => fieldOf(root, text)));
  input.unreadable.forEach((node) => wanted.has(node) || dropTypedText(node));
  const shown = texts.filter(({ state }) => !(state as TypedText).hiddenIn);
  restore(root, shown);
}
