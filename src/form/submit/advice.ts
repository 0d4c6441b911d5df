// Advice for developers on a submit that does not do what it seems to.
import { warnOnce } from '../../runtime/failures';
import { callOwn } from '../../runtime/page';
import type { SubmitOutcome } from '../../types/form';
import type { FormCore } from '../model';

export function warnOfMissingRecord(form: FormCore): void {
  warnOnce(
    form,
    'the submit is canceled, because `record` is undefined, which means that it is loading. ' +
      'For a new record, give null or an object without an id.',
  );
}

export function warnOfFailedResponse({ main }: FormCore, outcome: SubmitOutcome): void {
  const { ok, status, headers } = Object(outcome.status === 'succeeded' && outcome.result) as Partial<Response>;
  if (ok !== false || !headers) return;
  warnOnce(
    main,
    `onSubmit resolved to a Response with status ${status}, which counts as saved. Throw unless \`response.ok\`.`,
    'response',
  );
}

export function warnOfUnpostedAction(
  form: FormCore,
  event: (SubmitEvent & { nativeEvent?: SubmitEvent }) | undefined,
): void {
  if (event?.type !== 'submit' || !event.target || form.options.onSubmit) return;
  const { submitter } = event.nativeEvent ?? event;
  const action = submitter?.getAttribute('formaction') ?? callOwn(event.target as Element, 'getAttribute', 'action');
  if (action == null) return;
  warnOnce(
    form,
    "form.submit keeps the <form>'s action from running, and there is no `onSubmit` option, so nothing is sent. " +
      'Call the action in that option, or write onSubmit={(event) => form.validateAll() || event.preventDefault()}.',
  );
}
