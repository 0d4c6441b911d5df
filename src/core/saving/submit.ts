// The whole round: normalize, validate, `onSubmit`, and what follows from its answer.
import { sendAction } from '../actions/actions';
import { toPlain } from '../data/plain';
import { warnOfUnseenErrors } from '../input/unseenErrors';
import { focusFirstInvalid } from '../input/focus';
import type { FormCore } from '../model';
import { isOpen, takeSnapshot } from '../record/opening';
import { beginSave, endSave, takeSave } from '../record/saves';
import { warn } from '../runtime/failures';
import { afterBatch, batch } from '../tree/batch';
import type { FormState, SubmitOutcome } from '../types/form';
import type { FormOptions, SubmitContext } from '../types/options';
import { sendValidationFailed, validate } from '../validation/validate';
import { startConfirming, stopConfirming } from './confirmation';
import { normalize } from './normalize';
import { cancelQueued, enqueue, takeQueued } from './queue';
import { runningSubmit, setStatus, type Request, type Submission } from './state';

export function submit(form: FormCore, request: Request): Promise<SubmitOutcome> {
  const running = runningSubmit(form);
  if (running) return request.queue || running.request.autosave ? enqueue(form, request) : running.outcome;
  return request.autosave?.isDue() === false ? Promise.resolve({ status: 'canceled' }) : run(form, request);
}

function runQueued(form: FormCore): void {
  const queued = runningSubmit(form) ? undefined : takeQueued(form);
  queued?.resolve(submit(form, queued.request));
}

function run(form: FormCore, request: Request): Promise<SubmitOutcome> {
  const { handleFor, meta, submitter, autosave } = request;
  const record = form.records.open;
  const controller = new AbortController();
  let resolve: ((outcome: SubmitOutcome) => void) | undefined;
  let stopValidating: (() => void) | undefined;
  let { options, props } = form;
  let parsed: unknown;
  const submission: Submission = {
    request,
    record,
    form,
    outcome: new Promise((resolveOutcome) => (resolve = resolveOutcome)),
    cancel() {
      stopValidating?.();
      afterBatch(() => controller.abort());
      end({ status: 'canceled' });
    },
  };
  const context = (): SubmitContext => ({
    form: handleFor(submission),
    props,
    signal: controller.signal,
    parsed,
    meta,
    submitter,
  });

  function start(): void {
    form.on.checking(form);
    stopConfirming(form);
    setStatus(form, { submitCount: form.saving.status.submitCount + 1, submitError: undefined });
    try {
      normalize(form, autosave?.begin());
    } catch (error) {
      return end({ status: 'failed', error });
    }
    beginSave(form, submission);
    stopValidating = validate(form, { scopes: [form.root] }, (isValid, errors) => {
      if (!isValid) return end({ status: 'invalid', errors });
      submission.sent = takeSnapshot(form);
      parsed = form.validation.schemaRule?.run?.output;
      sendAction(form, 'saved');
      afterBatch(send);
    });
  }

  async function send(): Promise<void> {
    // Listeners and stores have run since the verdict, and may have brought other values.
    const checked = submission.sent!.editing.value;
    const isOvertaken = runningSubmit(form) !== submission || form.root.value !== checked;
    if (isOvertaken) return batch(submission.cancel);

    ({ options, props } = form);
    form.saving.unanswered.add(submission);
    const values = toPlain(checked);
    let outcome: SubmitOutcome;
    try {
      outcome = { status: 'succeeded', values, result: await options.onSubmit?.(values, context()) };
    } catch (error) {
      if (!isRedirect(error)) outcome = { status: 'failed', error };
      else outcome = submission.marked ? { status: 'succeeded', values, result: undefined } : { status: 'canceled' };
    }
    const errors = submission.refusals;
    batch(() => {
      if (errors && resolve) sendValidationFailed(form, errors);
      end(errors ? { status: 'invalid', errors } : outcome);
    });
    form.saving.unanswered.delete(submission);
  }

  function end(outcome: SubmitOutcome): void {
    if (!resolve) return;
    resolve(outcome);
    resolve = undefined;
    const { form } = submission;
    const isCurrent = isOpen(form, record);
    if (isCurrent) setStatus(form, { submitError: outcome.status === 'failed' ? outcome.error : undefined });
    settleRecord(form, submission, outcome.status === 'succeeded' && !!options.onSubmit);
    if (isCurrent && outcome.status === 'succeeded') startConfirming(form);
    if (isCurrent && outcome.status === 'invalid' && !autosave) showFaults(form, outcome.errors, context);
    report(form, outcome, isCurrent ? form.options : options, context);
    // A callback's `reset` or `markSaved` may be what leaves the form clean.
    if (isCurrent && outcome.status === 'succeeded') afterBatch(() => batch(() => startConfirming(form)));
    afterBatch(() => runQueued(form));
  }

  batch(start);
  return submission.outcome;
}

/** Next.js rejects an action that redirects. That is no failure, and no proof of a save: it may lead to a login page. */
const isRedirect = (error: unknown): boolean => String(Object(error).digest).startsWith('NEXT_REDIRECT');

function showFaults(form: FormCore, errors: FormState['errors'], context: () => SubmitContext): void {
  afterBatch(() => form.options.onSubmitInvalid?.(errors, context()));
  focusFirstInvalid(form, [form.root]);
  if (process.env.NODE_ENV !== 'production') warnOfUnseenErrors(form);
}

/** Tells the submit's own record how it has ended, wherever that record is by now. */
function settleRecord(form: FormCore, { record, sent, marked }: Submission, isSaved: boolean): void {
  const isKept = isOpen(form, record) || record === form.records.aside;
  if (sent && isSaved && !marked && isKept) takeSave(form, record, sent.editing, sent.editing);
  endSave(form, record, sent && { sent, result: marked ?? (isSaved ? 'saved' : 'refused') });
}

/** Tells the stores and the callbacks. */
function report(form: FormCore, outcome: SubmitOutcome, options: FormOptions, context: () => SubmitContext): void {
  const { onSubmitSuccess, onSubmitFail } = options;
  if (outcome.status === 'canceled') sendAction(form, 'canceled');
  if (outcome.status === 'succeeded') {
    sendAction(form, 'submitSuccess', () => outcome.result);
    afterBatch(() => onSubmitSuccess?.(outcome.result, context()));
  }
  if (outcome.status === 'failed') {
    sendAction(form, 'submitFailed', () => outcome.error);
    afterBatch(() => onSubmitFail?.(outcome.error, context()));
    if (process.env.NODE_ENV !== 'production' && !onSubmitFail) {
      warn('the submit failed. Show formState.submitError, or handle it in onSubmitFail.', outcome.error);
    }
  }
}

export function cancel(form: FormCore): void {
  const running = runningSubmit(form);
  cancelQueued(form);
  batch(() => (running ? running.cancel() : sendAction(form, 'canceled')));
}
