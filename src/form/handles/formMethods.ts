// The methods that only the whole form has, and that never change.
import type { FormInterface as FormApi } from '../../types/form';
import { batch } from '../editing/batch';
import { goTo } from '../editing/edits';
import type { FormCore } from '../model';
import { normalize } from '../editing/normalize';
import { setErrors } from '../submit/serverErrors';
import type { SubmitRequest } from '../submit/state';
import { cancel } from '../submit/submit';
import { setFormValue, submitWith, validateForm } from './arguments';
import type { Reads } from './autoRender';

export type FormMethods = ReturnType<typeof createFormMethods>;

export function createFormMethods(form: FormCore, reads: Reads | undefined, handleFor: SubmitRequest['handleFor']) {
  return {
    setValue: (...args: unknown[]) => setFormValue(form, args),
    validateAll: (options) => validateForm(form, options, reads),
    setErrors: (errors) => setErrors(form, errors),
    submit: (event?: unknown, options?: unknown) => submitWith(form, handleFor, event, options),
    cancel: () => cancel(form),
    normalize: () => normalize(form),
    batch: (change) => batch(form, change),
    undo: () => goTo(form, 'past'),
    redo: () => goTo(form, 'future'),
    ...form.records.methodsOf(form),
  } satisfies Partial<FormApi>;
}
