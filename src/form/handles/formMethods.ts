// The methods that only the whole form has, and that never change.
import { dispose } from '../../core/lifecycle';
import { rebaseOn } from '../../records/markSaved';
import { reset } from '../../records/source';
import type { FormInterface as FormApi } from '../../types/form';
import { batch } from '../editing/batch';
import { redo, undo } from '../editing/edits';
import { resolveConflict } from '../editing/revert';
import { isStrayEvent } from '../input/resets';
import type { FormCore } from '../model';
import { normalize } from '../submit/normalize';
import { setErrors } from '../submit/serverErrors';
import type { SubmitRequest } from '../submit/state';
import { cancel } from '../submit/submit';
import { findNode } from '../tree/nodes';
import { markSavedWith, setFormValue, submitWith, unlessEvent, validateForm } from './arguments';
import type { Reads } from './autoRender';

export type FormMethods = ReturnType<typeof createFormMethods>;

export function createFormMethods(form: FormCore, reads: Reads | undefined, handleFor: SubmitRequest['handleFor']) {
  return {
    setValue: (...args: unknown[]) => setFormValue(form, args),
    validateAll: (options) => validateForm(form, options, reads),
    markSaved: (data) => markSavedWith(form, data),
    rebase: (current) => rebaseOn(form, current),
    setErrors: (errors) => setErrors(form, errors),
    reset: (data) => (isStrayEvent(data) ? undefined : reset(form, unlessEvent(data))),
    submit: (event?: unknown, options?: unknown) => submitWith(form, handleFor, event, options),
    cancel: () => cancel(form),
    normalize: () => normalize(form),
    batch: (change) => batch(form, change),
    undo: () => undo(form),
    redo: () => redo(form),
    resolveConflict: (keypath, side) => resolveConflict(findNode(form.root, keypath), side),
    dispose: () => dispose(form),
  } satisfies Partial<FormApi>;
}
