// A record's line of saves: the submit that is running, those that wait for it, and the requests that are still out.
import type { SubmitOutcome } from '../../types/form';
import { followsRecord } from '../disabled';
import type { FormCore } from '../model';
import { hasUnsavedInput } from '../unsaved';
import { isEqual } from '../validation/errors';
import type { Queued, Submission, SubmitRequest } from './state';

/** A canceled submit's request is among them until it answers. */
export const unansweredOf = (form: FormCore): Submission[] =>
  [...form.main.saving.unanswered].filter(({ subject }) => subject === form.subject);

/** Whether there is unsaved input, or a submit or a request that has not ended. */
export const hasUnsavedWork = (form: FormCore): boolean =>
  hasUnsavedInput(form.root) || !!form.subject.submit || unansweredOf(form).length > 0;

/** Whether the running submit does all that the request asks for. */
export function mayJoin(form: FormCore, request: SubmitRequest, running: Submission): boolean {
  const { queue, intent } = request;
  if (queue || running.request.autosave || (running.isOutdated && followsRecord(form))) return false;
  return isEqual(request.only, running.request.only) && (!intent || isEqual(intent, running.request.intent));
}

/** Of the requests that ask for the same, the latest counts. */
export function enqueue({ saving }: FormCore, request: SubmitRequest): Promise<SubmitOutcome> {
  const same = saving.queued.find(
    ({ request: other }) =>
      isEqual(other.only, request.only) && ((other.queue && request.queue) || isEqual(other.intent, request.intent)),
  );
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
