// The one definition of unsaved input, which the guards, the drafts, the merge and `AutoSave` all go by. A field has some
// if its value differs from `clean` or from a save that may yet be stored, or if it holds input that is no value yet.
import { present } from '../data/containers';
import { isSame } from '../data/equality';
import { merge, withChanges } from '../data/merge';
import { mergeKeeping } from '../data/mergeKeeping';
import type { FieldNode, FormCore } from './model';
import { isDirty } from './tree/dirty';
import { cleanOf, editingOf, pathIn, valueIn, type Data } from './tree/values';
import { someUnder } from './tree/walk';

/** Unreadable text, text that is set aside, or an upload. */
function holdsInput(node: FieldNode): boolean {
  const { input, validation } = node.form;
  return input.unreadable.has(node) || validation.uploads.has(node) || !!input.asides.get(node)?.isUnsaved;
}

export const holdingFields = ({ input, validation }: FormCore): FieldNode[] =>
  [...input.unreadable, ...validation.uploads.keys(), ...input.asides.keys()].filter(holdsInput);

/** `clean`, except that a field which equals it has what a pending save may store there instead. */
export function baselineOf(form: FormCore): Data {
  const { idKeys, subject } = form;
  let baseline = cleanOf(form);
  for (const { clean, editing } of subject.pending) {
    const ifStored = withChanges(editing, clean, cleanOf(form), idKeys);
    baseline = merge(editingOf(form), baseline, ifStored, idKeys).merged;
  }
  return baseline;
}

/** Whether the server has, or may come to have, another value than the field. */
export function hasUnsavedValue(node: FieldNode): boolean {
  if (isDirty(node)) return true;
  return node.form.subject.pending.size > 0 && !isSame(valueIn(baselineOf(node.form), node), present(node.value));
}

export const hasUnsavedInput = (scope: FieldNode): boolean =>
  hasUnsavedValue(scope) || (scope.parent ? someUnder(scope, holdsInput) : holdingFields(scope.form).length > 0);

/** Merges data from outside with the user's side, in which a field that holds input counts as edited. */
export const mergeWithInput = (form: FormCore, base: Data, mine: Data, theirs: Data) =>
  mergeKeeping(
    holdingFields(form).map((node) => pathIn(mine, node)),
    base,
    mine,
    theirs,
    form.idKeys,
  );
