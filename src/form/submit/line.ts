// A record's line of saves: the submit that is running, those that wait for it, and the requests that are still out.
import type { SubmitOutcome } from '../../types/form';
import type { FormCore } from '../model';
import { hasUnsavedInput } from '../unsaved';
import type { Queued, Submission, SubmitRequest } from './state';

/** A canceled submit's request is among them until it answers. */
export const unansweredOf = (form: FormCore): Submission[] =>
  [...form.main.saving.unanswered].filter(({ subject }) => subject === form.subject);

/** Whether there is unsaved input, or a submit or a request that has not ended. */
export const hasUnsavedWork = (form: FormCore): boolean =>
  hasUnsavedInput(form.root) || !!form.subject.submit || unansweredOf(form).length > 0;

export const checksSame = (first: SubmitRequest, second: SubmitRequest): boolean =>
  JSON.stringify(first.only) === JSON.stringify(second.only);

/** Of the requests that check the same fields, the latest counts. */
export function enqueue({ saving }: FormCore, request: SubmitRequest): Promise<SubmitOutcome> {
  const same = saving.queued.find((queued) => checksSame(queued.request, request));
  if (same) {
    same.request = request;
    return same.outcome;
  }
  let resolve!: Queued['resolve'];
  const outcome = new Promise<SubmitOutcome>((resolveOutcome) => (resolve = resolveOutcome));
  saving.queued.push({ request, outcome, resolve });
  return outcome;
}

export const takeQueued = ({ saving }: FormCore): Queued | undefined => saving.queued.shift();

export function cancelQueued({ saving }: FormCore, outcome: SubmitOutcome = { status: 'canceled' }): void {
  for (const { resolve } of saving.queued.splice(0)) resolve(outcome);
}
