// From the parts of a form to the `formState` snapshot.
import type { FormState } from '../types/form';
import type { Preview } from './handles/view';
import { noteReadsOf } from './input/unseenErrors';
import type { FormCore } from './model';
import { isDirty } from './tree/dirty';
import { hasUnsavedInput } from './unsaved';
import { errorsByKeypath } from './validation/errors';
import { isFormValid } from './validation/validate';

export interface StateCache {
  changeCount?: number;
  state?: FormState;
}

/** The same object until the form changes. */
export function stateOf(form: FormCore, preview?: Preview): FormState {
  const { root, cache } = form;
  if (cache.changeCount !== root.changeCount) {
    cache.changeCount = root.changeCount;
    const state = readState(form);
    if (process.env.NODE_ENV !== 'production') noteReadsOf(form, state);
    cache.state = Object.freeze(state);
  }
  if (!preview || preview.isOver) return cache.state!;
  return Object.freeze({ ...cache.state!, clean: preview.clean, editing: preview.editing });
}

function readState(form: FormCore): FormState {
  const { root, subject, saving } = form;
  const { conflicts, unsavedRecords } = form.records.stateOf(form);
  return {
    clean: root.base,
    editing: root.value,
    errors: errorsByKeypath(form),
    isDirty: isDirty(root),
    hasUnsavedInput: hasUnsavedInput(root),
    isValid: isFormValid(root),
    isValidating: root.validation.checks > 0,
    touched: form.input.touchedKeypaths,
    conflicts: conflicts.byKeypath,
    isSubmitting: !!subject.submit,
    ...saving.status,
    canUndo: subject.past.length > 0,
    canRedo: subject.future.length > 0,
    unsavedRecords,
  };
}
