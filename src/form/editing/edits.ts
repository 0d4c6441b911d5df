// What a user does to values. A keystroke comes in at `setValue`.
import { isContainer } from '../../data/containers';
import { toImmutable, toRoot } from '../../data/convert';
import { idOf } from '../../data/ids';
import { inheritKeyOrder } from '../../data/keyOrder';
import type { ChangeCause } from '../../types/field';
import { emit } from '../events';
import type { FieldNode, FormCore } from '../model';
import type { Step } from '../subject';
import { isDirty } from '../tree/dirty';
import { operation, unlessRolledBack } from '../tree/operations';
import { patternsAt, withDefaults } from '../tree/patterns';
import { admitAt } from '../tree/values';
import { pathOf } from '../tree/walk';
import { write } from '../tree/write';
import { dropUpload, dropUploadsUnder } from '../validation/uploads';
import { currentStep, remember, travel } from './history';

interface EditOptions {
  cause?: Exclude<ChangeCause, 'source'>;
  /** What `watch` gives as the cause, if that is another. */
  heardAs?: ChangeCause;
  /** Says that the edit has happened. By default `'changed'`. */
  event?: 'changed' | 'reverted' | 'normalized';
  /** Further edits of this kind to the same field belong to one step of the history. */
  isTyping?: boolean;
}

/** Runs `change`, and then all that follows from an edit, if it has changed a value. */
export function edit(node: FieldNode, change: () => void, options?: EditOptions): void {
  const { form } = node;
  const before = currentStep(form);
  operation(() => {
    try {
      change();
    } finally {
      form.records.written(form, before);
      if (!form.tree.journal) finishEdit(node, before, options);
    }
  });
}

export function finishEdit(node: FieldNode, before: Step, options: EditOptions = {}): void {
  const { form } = node;
  const { cause = 'edit', heardAs, event = 'changed', isTyping } = options;
  if (form.root.value === before.value && form.root.keys === before.keys) return;
  if (cause !== 'history') remember(form, before, isTyping ? node : undefined);
  emit(form, { type: event, node });
  form.on.changed(form, cause, heardAs);
}

/** Converts data that is to be a field's value. */
export const toValueAt = (node: FieldNode, data: unknown): unknown =>
  node.parent ? toImmutable(data, pathOf(node)) : toRoot(data);

export function setValue(node: FieldNode, data: unknown): void {
  // The user has filled this input in too, which may well have been after the edit that the listener hears of.
  if (node.form.editMode.isCatchingUp && node.input.bindings && isDirty(node)) return;
  operation(() => {
    enterValue(node, data);
    unlessRolledBack(node.form, () => node.form.on.overwritten(node));
  });
}

/** What an input does at each change. Unreadable text may leave the value as it is, but is a step all the same. */
export function enterValue(node: FieldNode, data: unknown, isUnreadable?: boolean): void {
  const { form } = node;
  const value = toValueAt(node, data);
  // A Map that the app has made with Immutable's own methods has no order of its own.
  if (value === data) inheritKeyOrder(value, node.value);
  // An upload to a field inside goes on, unless its value changes or this is another object.
  if (form.validation.uploads.size) {
    const isSameObject = isContainer(value) && idOf(value, form.idKeys) === idOf(node.value, form.idKeys);
    (isSameObject ? dropUpload : dropUploadsUnder)(node);
  }
  if (isUnreadable && !node.isRemoved) remember(form, currentStep(form), node);
  if (!isContainer(value)) return edit(node, () => write(node, { value }), { isTyping: true });
  edit(node, () => write(node, admitAt(node, withDefaults(form, patternsAt(node), value))));
}

/** An undo, or a redo. */
export function goTo(form: FormCore, direction: 'past' | 'future'): void {
  operation(() => {
    const step = travel(form, direction);
    if (!step) return;
    edit(form.root, () => write(form.root, step), { cause: 'history' });
    form.on.restoreText(form, step.texts);
  });
}
