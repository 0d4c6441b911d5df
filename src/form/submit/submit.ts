// The whole round: normalize, validate, `onSubmit`, and what follows from its answer.
import { toPlain } from '../../data/plain';
import { warn } from '../../runtime/failures';
import type { SubmitOutcome } from '../../types/form';
import type { SubmitContext } from '../../types/options';
import { awaitsRecord, followsRecord } from '../disabled';
import { emit } from '../events';
import { focusFirstInvalid } from '../input/focus';
import { warnOfHiddenError, warnOfUnseenErrors, warnOfUnseenFailure } from '../input/unseenErrors';
import type { FormCore } from '../model';
import { isOnPage, withEditMode } from '../subject';
import { findNodes } from '../tree/nodes';
import { afterOperation, invalidate, operation } from '../tree/operations';
import { hasUnsavedValue } from '../unsaved';
import { validate } from '../validation/validate';
import { warnOfFailedResponse, warnOfMissingRecord } from './advice';
import { cancelQueued, enqueue, mayJoin, takeQueued } from './line';
import { normalize } from '../editing/normalize';
import type { Submission, SubmitRequest } from './state';
import { conflictError, hasConflicts, hasUnseenConflict, setStatus, startConfirming, stopConfirming } from './status';

/** How often a request that was refused as stale is sent again. */
const MAX_RETRIES = 3;

export function submit(form: FormCore, request: SubmitRequest): Promise<SubmitOutcome> {
  const running = form.subject.submit;
  if (running) return mayJoin(form, request, running) ? running.outcome : enqueue(form, request);
  if (!awaitsRecord(form)) return run(form, request);
  if (process.env.NODE_ENV !== 'production') warnOfMissingRecord(form);
  return Promise.resolve({ status: 'canceled' });
}

function run(form: FormCore, request: SubmitRequest): Promise<SubmitOutcome> {
  const { handleFor, meta, submitter, only, autosave } = request;
  const { subject, records } = form;
  const controller = new AbortController();
  let resolve: ((outcome: SubmitOutcome) => void) | undefined;
  let stopValidating: (() => void) | undefined;
  let { options, props } = form;
  let parsed: unknown;
  const submission: Submission = {
    request,
    subject,
    knownConflicts: new Set(followsRecord(form) ? [] : records.stateOf(form).conflicts.marks.keys()),
    retries: 0,
    outcome: new Promise((resolveOutcome) => (resolve = resolveOutcome)),
    cancel() {
      stopValidating?.();
      afterOperation(() => controller.abort());
      end({ status: 'canceled' });
    },
  };
  const context = (): SubmitContext => ({
    form: handleFor(submission),
    props,
    signal: controller.signal,
    get parsed() {
      if (process.env.NODE_ENV !== 'production' && only && options.schema && parsed === undefined) {
        warn('`parsed` is undefined, because this submit has `only` and the whole schema does not pass.');
      }
      return parsed;
    },
    meta,
    submitter,
  });

  function start(): void {
    stopConfirming(form);
    setStatus(form, { submitCount: form.saving.status.submitCount + 1, submitError: undefined });
    check();
  }

  function prepare(): void {
    try {
      withEditMode(form, 'isPartOfSubmit', () => normalize(form, autosave?.()));
    } catch (error) {
      stopValidating?.();
      end({ status: 'failed', error });
    }
  }

  function check(): void {
    form.on.checking(form);
    let scopes = [form.root];
    try {
      if (only) scopes = only.flatMap((keypath) => findNodes(form.root, keypath));
    } catch (error) {
      return end({ status: 'failed', error });
    }
    prepare();
    if (!resolve) return;
    subject.submit = submission;
    invalidate(form.root);
    stopValidating = validate(form, { scopes, prepare, isAutosave: !!autosave }, (isValid, errors) => {
      if (!isValid) return end({ status: 'invalid', errors });
      if (hasUnseenConflict(form, submission)) return end({ status: 'failed', error: conflictError(form) });
      submission.sent = records.sending(form);
      parsed = form.validation.schemaRule?.run?.output;
      emit(form, { type: 'saveBegan' });
      afterOperation(send);
    });
  }

  async function send(): Promise<void> {
    // Listeners and stores have run since the verdict, and may have brought other values.
    const sent = submission.sent!;
    const checked = sent.editing.value;
    const isOvertaken = form.subject.submit !== submission || form.root.value !== checked;
    if (isOvertaken) return operation(submission.cancel);

    ({ options, props } = form);
    form.main.saving.unanswered.add(submission);
    subject.pending.add(sent);
    const values = toPlain(checked);
    let outcome: SubmitOutcome;
    try {
      outcome = { status: 'succeeded', values, result: await options.onSubmit?.(values, context()) };
    } catch (error) {
      if (!isRedirect(error)) outcome = { status: 'failed', error };
      else
        outcome =
          records.verdictOn(sent) === 'stored'
            ? { status: 'succeeded', values, result: undefined }
            : { status: 'canceled' };
    }
    if (process.env.NODE_ENV !== 'production' && !submission.refusals) warnOfFailedResponse(form, outcome);
    subject.pending.delete(sent);
    if (subject.form) invalidate(subject.form.root);
    const errors = submission.refusals;
    if (resolve && records.verdictOn(sent) === 'stale' && !errors && outcome.status === 'succeeded') {
      return operation(() => tryAgain(outcome));
    }
    operation(() => {
      if (errors && resolve) emit(subject.form ?? form, { type: 'validationFailed', errors }, subject);
      end(errors ? { status: 'invalid', errors } : outcome);
    });
    form.main.saving.unanswered.delete(submission);
    operation(() => emit(subject.form ?? form, { type: 'answered' }, subject));
  }

  /** The record has been rebased. All of this is one operation, so no other submit gets in between. */
  function tryAgain(success: SubmitOutcome): void {
    const { main } = form;
    submission.retries++;
    main.saving.unanswered.delete(submission);
    // A record that was left and is not kept has lost the rules of its inputs.
    const canCheck = ['open', 'kept'].includes(records.standingOf(subject));
    settle(false);
    submission.sent = undefined;
    form = subject.form ?? form;
    emit(form, { type: 'answered' }, subject);
    const isMerged = canCheck && !hasConflicts(form);
    if (isMerged && autosave && !hasUnsavedValue(form.root)) return end(success);
    if (isMerged && submission.retries <= MAX_RETRIES) return check();
    end({ status: 'failed', error: conflictError(form) });
  }

  function settle(isSaved: boolean): void {
    if (subject.form) invalidate(subject.form.root);
    records.settled(submission, isSaved);
  }

  function end(outcome: SubmitOutcome): void {
    if (!resolve) return;
    resolve(outcome);
    resolve = undefined;
    // The record may have left the form that the submit began in.
    const holder = subject.form;
    const { main } = form;
    const isShown = isOnPage(subject);
    const hasSucceeded = outcome.status === 'succeeded';
    if (holder) setStatus(holder, { submitError: outcome.status === 'failed' ? outcome.error : undefined });
    settle(hasSucceeded && !!options.onSubmit);
    if (isShown && hasSucceeded) startConfirming(main);
    if (isShown && outcome.status === 'invalid' && !autosave) {
      afterOperation(() => main.options.onSubmitInvalid?.(outcome.errors, context()));
      focusFirstInvalid(main, [main.root]);
      if (process.env.NODE_ENV !== 'production') {
        warnOfUnseenErrors(main);
        warnOfHiddenError(main);
      }
    }
    emit(subject.form ?? form, { type: 'submitEnded', outcome, wasSent: !!submission.sent }, subject);
    const callbacks = isShown ? main.options : options;
    if (hasSucceeded) afterOperation(() => callbacks.onSubmitSuccess?.(outcome.result, context()));
    if (outcome.status === 'failed') afterOperation(() => callbacks.onSubmitFail?.(outcome.error, context()));
    if (process.env.NODE_ENV !== 'production' && outcome.status === 'failed' && !callbacks.onSubmitFail) {
      warnOfUnseenFailure(main, outcome.error);
    }
    // A callback's `reset` or `markSaved` may be what leaves the form clean.
    if (isShown && hasSucceeded) afterOperation(() => operation(() => startConfirming(main)));
    afterOperation(() => {
      const queued = holder && !holder.subject.submit ? takeQueued(holder) : undefined;
      queued?.resolve(submit(holder!, queued.request));
    });
  }

  operation(start);
  return submission.outcome;
}

/** Next.js rejects an action that redirects. That is no failure, and no proof of a save: it may lead to a login page. */
const isRedirect = (error: unknown): boolean => String(Object(error).digest).startsWith('NEXT_REDIRECT');

export function cancel(form: FormCore): void {
  const running = form.subject.submit;
  cancelQueued(form);
  operation(() => (running ? running.cancel() : emit(form, { type: 'canceled' })));
}
