// A record's line of saves: the submit that is running, the one that waits for it, and the requests that are still out.
import type { FormCore } from '../model';
import type { SubmitOutcome } from '../types/form';
import type { Queued, Request, Submission } from './state';

export const runningSubmit = (form: FormCore): Submission | undefined => form.records.open.save as Submission;

/** A canceled submit's request is among them until it answers. */
export const unansweredOf = (form: FormCore): Submission[] =>
  [...form.main.saving.unanswered].filter(({ record }) => record === form.records.open);

/** The latest request counts. */
export function enqueue({ saving }: FormCore, request: Request): Promise<SubmitOutcome> {
  if (saving.queued) {
    saving.queued.request = request;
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
