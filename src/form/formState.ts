// From the parts of a form to the `formState` snapshot.
import type { Preview } from '../records/preview';
import type { FormState } from '../types/form';
import { hasUnsavedInput } from './input/typedText';
import { noteReadsOf } from './input/unseenErrors';
import type { FormCore } from './model';
import { isDirty } from './tree/dirty';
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
  const { root, records, saving } = form;
  return {
    clean: root.base,
    editing: root.value,
    errors: errorsByKeypath(form),
    isDirty: isDirty(root),
    hasUnsavedInput: hasUnsavedInput(root),
    isValid: isFormValid(form),
    isValidating: root.validation.checks > 0,
    touched: form.input.touchedKeypaths,
    conflicts: records.conflicts.byKeypath,
    isSubmitting: !!records.open.save,
    isConfirming: saving.status.isConfirming,
    submitCount: saving.status.submitCount,
    submitError: saving.status.submitError,
    canUndo: records.open.past.length > 0,
    canRedo: records.open.future.length > 0,
    unsavedRecords: records.unsavedRecords,
  };
}
