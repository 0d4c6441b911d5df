// What `formState` says of the last submit.
import { delay } from '../../runtime/timing';
import type { FormCore } from '../model';
import { isDirty } from '../tree/dirty';
import { invalidate, operation } from '../tree/operations';
import type { Status, Submission } from './state';

export function setStatus(form: FormCore, changes: Partial<Status>): void {
  const { saving } = form;
  const keys = Object.keys(changes) as (keyof Status)[];
  if (keys.every((key) => changes[key] === saving.status[key])) return;
  saving.status = { ...saving.status, ...changes };
  invalidate(form.root);
}

/** The errors that stand for open conflicts, and go with them. */
const ofConflicts = /* @__PURE__ */ new WeakSet<object>();

export const hasConflicts = (form: FormCore): boolean => form.records.stateOf(form).conflicts.marks.size > 0;

/** The user must not decide a conflict by a submit that began before it came to light. */
export const hasUnseenConflict = (form: FormCore, { knownConflicts }: Submission): boolean =>
  [...form.records.stateOf(form).conflicts.marks.keys()].some((node) => !knownConflicts.has(node));

export function conflictError(form: FormCore): Error {
  const error = Object.assign(new Error('Someone else has changed this too, so it is not saved.'), {
    code: 'conflict',
  });
  if (hasConflicts(form)) ofConflicts.add(error);
  return error;
}

export const showsConflictError = (form: FormCore): boolean =>
  ofConflicts.has(form.saving.status.submitError as object);

export function clearConflictError(form: FormCore): void {
  if (showsConflictError(form)) setStatus(form, { submitError: undefined });
}

/** Shows `isConfirming` for a while, if the form is clean and at rest. */
export function startConfirming(form: FormCore): void {
  const { confirmationDuration = 2000 } = form.options;
  const isAtRest = !form.subject.submit && !form.validation.isUnmounted && !isDirty(form.root);
  if (form.saving.status.isConfirming || !isAtRest || confirmationDuration <= 0) return;
  setStatus(form, { isConfirming: true });
  // A timer takes a duration that it cannot count for none at all.
  if (confirmationDuration < 2 ** 31) {
    form.saving.confirmationTimer = delay(() => operation(() => stopConfirming(form)), confirmationDuration);
  }
}

export function stopConfirming(form: FormCore): void {
  if (!form.saving.status.isConfirming) return;
  clearTimeout(form.saving.confirmationTimer);
  setStatus(form, { isConfirming: false });
}
