// The one submit that waits for the running one to end.
import type { FormCore } from '../model';
import type { SubmitOutcome } from '../types/form';
import type { Queued, Request } from './state';

/** The latest request counts, except that an autosave never takes the place of the user's. */
export function enqueue({ saving }: FormCore, request: Request): Promise<SubmitOutcome> {
  if (saving.queued) {
    if (!request.autosave) saving.queued.request = request;
    return saving.queued.outcome;
  }
  let resolve!: Queued['resolve'];
  const outcome = new Promise<SubmitOutcome>((resolveOutcome) => (resolve = resolveOutcome));
  saving.queued = { request, outcome, resolve };
  return outcome;
}

export function takeQueued({ saving }: FormCore): Queued | undefined {
  const { queued } = saving;
  saving.queued = undefined;
  return queued;
}

export const cancelQueued = (form: FormCore): void => takeQueued(form)?.resolve({ status: 'canceled' });
