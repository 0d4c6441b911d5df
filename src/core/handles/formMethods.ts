// The methods that only the whole form has, and that never change.
import { redo, undo } from '../editing/edits';
import { resolveConflict } from '../editing/revert';
import { transact } from '../editing/transaction';
import { isStrayEvent } from '../input/resets';
import { dispose } from '../lifecycle';
import type { FormCore } from '../model';
import { reset } from '../record/source';
import { rebaseOn } from '../saving/markSaved';
import { normalize } from '../saving/normalize';
import { setErrors } from '../saving/serverErrors';
import type { Request } from '../saving/state';
import { cancel } from '../saving/submit';
import { findNode } from '../tree/nodes';
import type { FormInterface as FormApi } from '../types/form';
import { markSavedWith, setFormValue, submitWith, unlessEvent, validateForm } from './arguments';
import type { Reads } from './reads';

export type FormMethods = ReturnType<typeof createFormMethods>;

export function createFormMethods(form: FormCore, reads: Reads | undefined, handleFor: Request['handleFor']) {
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
    batch: (change) => transact(form, change),
    undo: () => undo(form),
    redo: () => redo(form),
    resolveConflict: (keypath, side) => resolveConflict(findNode(form.root, keypath), side),
    dispose: () => dispose(form),
  } satisfies Partial<FormApi>;
}
