// What the user has typed, for as long as it is not simply the field's value.
import type { FieldNode, FormCore } from '../model';
import { invalidate } from '../tree/batch';
import { isDirty } from '../tree/dirty';
import { nodeAt } from '../tree/nodes';
import { isWithin, pathOf } from '../tree/walk';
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

/** Gives a function that makes the form's unreadable text what it is now, once the values are these again. */
export function keepText({ input }: FormCore): (form: FormCore) => void {
  if (!input.unreadable.size) return dropUnreadable;
  const texts = Array.from(input.unreadable, (node) => [pathOf(node), node.input.typed!] as const);
  return (form) => {
    const wanted = new Map(texts.map(([path, typed]) => [nodeAt(form.root, path), typed]));
    form.input.unreadable.forEach((node) => wanted.has(node) || dropTypedText(node));
    // What a browser kept to itself cannot be put back.
    wanted.forEach((typed, node) => typed.hiddenIn || setTypedText(node, typed));
  };
}

const dropUnreadable = (form: FormCore): void => form.input.unreadable.forEach(dropTypedText);
