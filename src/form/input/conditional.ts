// Fields whose input has `unmounted: 'revert'` or `'clear'`. While it is gone they are clean or blank, and what they held
// is set aside.
import { isSame } from '../../data/equality';
import { merge } from '../../data/merge';
import { soon } from '../../runtime/timing';
import type { Unmounted } from '../../types/validation';
import { markConflicts } from '../editing/clashes';
import { edit } from '../editing/edits';
import { writeClean } from '../editing/revert';
import { emit } from '../events';
import type { FieldNode, FormCore } from '../model';
import { withEditMode } from '../subject';
import { capture, restore, type Part } from '../tree/capture';
import { isAddedRow, isDirty } from '../tree/dirty';
import { afterOperation, invalidate, operation } from '../tree/operations';
import { patternsAt, withDefaults } from '../tree/patterns';
import { admitAt, baseOf, valueOf, type Data } from '../tree/values';
import { isWithin, nodesUnder, someAbove, walk } from '../tree/walk';
import { write } from '../tree/write';
import { hasUnsavedInput } from '../unsaved';
import { hasInputRule, isConditional } from '../validation/lifetime';
import { carryInputsOver } from './carriedOver';
import { bindingsOf, type Aside } from './state';
import { UNREADABLE } from './typedText';

export const hasInput = (node: FieldNode): boolean =>
  hasInputRule(node) || bindingsOf(node).some((binding) => binding.element);

const asideOf = (node: FieldNode): Aside | undefined => node.form.input.asides.get(node);

export const SET_ASIDE: Part<Aside> = {
  read: asideOf,
  write(node, aside) {
    setAside(node, aside);
    node.form.input.absent.add(node);
    if (hasInput(node)) node.form.on.inputArrived(node);
  },
};

/** The same for an undo or a draft, after which the input that is still there is about to go. */
export const ASIDE_OF_STEP: Part<Aside> = { read: asideOf, write: setAside };

/** That a field is conditional, which only its input says. That input may not come back with it. */
export const CONDITIONAL: Part<'shown' | 'absent'> = {
  read(node) {
    const { shown, absent } = node.form.input;
    if (shown.has(node)) return 'shown';
    return absent.has(node) ? 'absent' : undefined;
  },
  write(node, state) {
    const { form } = node;
    // A background form has no inputs, and saves the record as it was left.
    if (form !== form.main) form.input[state].add(node);
    else if (!hasInput(node) && !asideOf(node)) {
      form.input.absent.delete(node);
      form.input.carriedOver.add(node);
      handleInputLeft(node, false);
    }
  },
};

/** The fields with `unmounted: 'clear'`. */
const clearing = /* @__PURE__ */ new WeakSet<FieldNode>();

export const CLEARING: Part<true> = {
  read: (node) => clearing.has(node) || undefined,
  write: (node) => void clearing.add(node),
};

const clearedValueOf = (node: FieldNode): unknown => withDefaults(node.form, patternsAt(node), undefined) ?? null;

/** An absent section decides for all that is in it. */
const isInAbsentSection = ({ form, parent }: FieldNode): boolean =>
  someAbove(parent, (above) => form.input.absent.has(above));

/** Whether the field holds what it should without its input. */
function isHidden(node: FieldNode): boolean {
  if (isInAbsentSection(node)) return true;
  return clearing.has(node) ? isSame(node.value, clearedValueOf(node)) : !isDirty(node);
}

function hide(node: FieldNode): void {
  if (!clearing.has(node)) writeClean(node);
  else if (!isHidden(node)) write(node, admitAt(node, clearedValueOf(node)));
}

/** Another input may yet mount in the same commit, as when rows with indexes for keys change places. */
export function handleInputLeft(node: FieldNode, isCertain: boolean): void {
  const { form } = node;
  form.input.leaving.add(node);
  if (form.input.isEditUndrawn) form.input.carriedOver.delete(node);
  (isCertain ? afterOperation : soon)(() => revertLeftFields(form));
}

export function revertLeftFields(form: FormCore): void {
  const { shown, carriedOver, leaving, absent, asides } = form.input;
  const isFormGone = form.validation.ownerCount === 0;
  for (const node of leaving) {
    if (hasInput(node)) continue;
    leaving.delete(node);
    if (isFormGone || node.isRemoved || isAddedRow(node)) continue;
    shown.delete(node);
    absent.add(node);
    if (isInAbsentSection(node) || (asides.has(node) && isHidden(node))) continue;
    if (carriedOver.has(node)) clearing.delete(node);
    if (hasUnsavedInput(node) || !isHidden(node)) operation(() => putAside(node));
  }
}

function putAside(node: FieldNode): void {
  const aside = {
    base: baseOf(node),
    value: valueOf(node),
    fields: capture<unknown>(nodesUnder(node), [UNREADABLE, node.form.records.conflict]),
    isUnsaved: hasUnsavedInput(node),
    wasHiddenByData: node.form.input.carriedOver.has(node),
    during: node.form.subject.submit?.sent,
  };
  const change = () => {
    hide(node);
    walk(node, node.form.on.cleared);
    setAside(node, aside);
  };
  editInLastStep(node, change);
}

/** An undo of what hid the input, or showed it, takes this along. */
const editInLastStep = (node: FieldNode, change: () => void): void =>
  withEditMode(node.form, 'isJoiningStep', () => edit(node, change, { cause: 'revert' }));

function setAside(node: FieldNode, aside: Aside | undefined): void {
  const { asides, absent } = node.form.input;
  if (aside) {
    asides.set(node, aside);
    if (!hasInput(node)) absent.add(node);
  }
  if (!aside && !asides.delete(node)) return;
  invalidate(node);
  emit(node.form, { type: 'textChanged' });
}

export function handleInputArrived(node: FieldNode, unmounted?: Unmounted): void {
  const { shown, carriedOver, leaving, absent, asides } = node.form.input;
  if (isConditional(unmounted)) shown.add(node);
  if (unmounted === 'clear') clearing.add(node);
  if (unmounted === 'revert') clearing.delete(node);
  leaving.delete(node);
  const wasAbsent = absent.delete(node);
  if (wasAbsent) carriedOver.delete(node);
  if (asides.has(node) || (asides.size && wasAbsent))
    operation(() => afterOperation(() => operation(() => bringBackFromAbove(node))));
}

/** A section goes before the fields in it, and what it brings for a field that is still absent stays aside. */
function bringBackFromAbove(node: FieldNode): void {
  const { asides, absent } = node.form.input;
  let top = node;
  for (let above = node.parent; above; above = above.parent) if (asides.has(above)) top = above;
  walk(top, (inner) => {
    if (isInAbsentSection(inner)) return;
    if (!absent.has(inner)) bringBack(inner);
    else if (!isHidden(inner)) putAside(inner);
  });
}

/** The source may have changed the field in the meantime. An edit by the app's code is the later one, and stays. */
function bringBack(node: FieldNode): void {
  const { form } = node;
  const aside = asideOf(node);
  setAside(node, undefined);
  if (!aside || (isDirty(node) && !isHidden(node))) return;
  // That an autosave has stored the blank is nobody else's change.
  const stored = clearing.has(node) && isHidden(node) && !isDirty(node) ? aside.base : baseOf(node);
  const { merged, clashes } = merge(aside.base as Data, aside.value as Data, stored as Data, form.idKeys);
  editInLastStep(node, () => write(node, merged));
  restore(form.root, aside.fields);
  markConflicts(node, clashes);
}

/** An undo may bring back a value that no input checks, and a save may leave one behind. */
export function keepAbsentFieldsHidden(form: FormCore, isUndo: boolean): void {
  for (const node of form.input.absent) {
    if (isHidden(node)) continue;
    if (asideOf(node) && !isUndo) editInLastStep(node, () => hide(node));
    else putAside(node);
  }
}

/** For a revert or another record. What is stored stays as it is, whether or not its input shows. */
export function startOver(scope: FieldNode): void {
  const { input } = scope.form;
  input.asides.forEach((_, node) => isWithin(node, scope) && setAside(node, undefined));
  for (const node of [...input.absent, ...input.leaving]) if (isWithin(node, scope)) clearing.delete(node);
  if (!scope.parent) carryInputsOver(scope.form);
}

/** For a field that is gone, or that the app's code has set on purpose. */
export function forgetAbsence(node: FieldNode): void {
  node.form.input.leaving.delete(node);
  if (node.form.input.absent.delete(node)) setAside(node, undefined);
}

/** A save gives up what the user has hidden. After an autosave that may still return, since nobody has decided. */
export function settleAsides(form: FormCore): void {
  const { submit } = form.subject;
  const isAutosave = submit?.request.autosave;
  form.input.asides.forEach((aside, node) => {
    const isLater = aside.during && aside.during === submit?.sent && !isSame(aside.value.value, node.base);
    if (isLater || (aside.wasHiddenByData && isAutosave)) return;
    // A save that was out when the field was hidden has stored its value, which can then still return.
    if (isDirty(node)) setAside(node, { ...aside, base: baseOf(node), value: baseOf(node), isUnsaved: false });
    else setAside(node, isAutosave || aside.wasHiddenByData ? { ...aside, isUnsaved: false } : undefined);
  });
}
