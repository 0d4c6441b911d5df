import type { FormInterface } from 'keypath-form';
import { ApiError, StaleError } from './api';

/**
 * For `onSubmit`: tells the form how its request has ended. If someone else has saved first, the form merges the two
 * and sends again, or stops at a conflict. That takes a `versionKey`, whose value goes with each request.
 */
export async function takeAnswer(form: FormInterface, request: Promise<object>) {
  try {
    form.markSaved({ stored: await request });
  } catch (error) {
    if (error instanceof StaleError) form.rebase(error.current);
    else if (error instanceof ApiError && error.errors) form.setErrors(error.errors);
    else throw error;
  }
}
