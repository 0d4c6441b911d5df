// The whole round: normalize, validate, `onSubmit`, and what follows from its answer.
import { toPlain } from '../../data/plain';
import { asPartOfSubmit, isOnPage } from '../../records/opening';
import { beginSave, endSave, sendSave, takeUnansweredSave } from '../../records/saves';
import { warn } from '../../runtime/failures';
import type { FormState, SubmitOutcome } from '../../types/form';
import type { FormOptions, SubmitContext } from '../../types/options';
import { emit } from '../events';
import { focusFirstInvalid } from '../input/focus';
import { warnOfUnseenErrors, warnOfUnseenFailure } from '../input/unseenErrors';
import type { FieldNode, FormCore } from '../model';
import { isDirty } from '../tree/dirty';
import { findNodes } from '../tree/nodes';
import { afterOperation, operation } from '../tree/operations';
import { validate } from '../validation/validate';
import { cancelQueued, checksSame, enqueue, runningSubmit, takeQueued } from './line';
import { normalize } from './normalize';
import type { Submission, SubmitRequest } from './state';
import { conflictError, setStatus, startConfirming, stopConfirming } from './status';

/** How often a request that was refused as stale is sent again. */
const MAX_RETRIES = 3;

export function submit(form: FormCore, request: SubmitRequest): Promise<SubmitOutcome> {
  const running = runningSubmit(form);
  if (!running) return run(form, request);
  const mayJoin = !request.queue && !running.request.autosave && checksSame(request, running.request);
  return mayJoin ? running.outcome : enqueue(form, request);
}

function runQueued(form: FormCore): void {
  const queued = runningSubmit(form) ? undefined : takeQueued(form);
  queued?.resolve(submit(form, queued.request));
}

/** Whoever has queued a submit had not seen the conflicts that came to light since, so it must not decide them. */
function holdBackQueued(form: FormCore, knownConflicts: Set<FieldNode>): void {
  const hasNew = [...form.records.clashes.keys()].some((node) => !knownConflicts.has(node));
  if (hasNew) cancelQueued(form, { status: 'failed', error: conflictError(form) });
}

function run(form: FormCore, request: SubmitRequest): Promise<SubmitOutcome> {
  const { handleFor, meta, submitter, only, autosave } = request;
  const record = form.records.open;
  const controller = new AbortController();
  let resolve: ((outcome: SubmitOutcome) => void) | undefined;
  let stopValidating: (() => void) | undefined;
  let { options, props } = form;
  let parsed: unknown;
  let retries = 0;
  const knownConflicts = new Set(form.records.clashes.keys());
  const submission: Submission = {
    request,
    record,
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
      asPartOfSubmit(form, () => normalize(form, isOnPage(record) ? autosave?.() : undefined));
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
    beginSave(form, submission);
    stopValidating = validate(form, { scopes, prepare }, (isValid, errors) => {
      if (!isValid) return end({ status: 'invalid', errors });
      submission.sent = sendSave(form);
      parsed = form.validation.schemaRule?.run?.output;
      emit(form, { type: 'saveBegan' });
      afterOperation(send);
    });
  }

  async function send(): Promise<void> {
    // Listeners and stores have run since the verdict, and may have brought other values.
    const checked = submission.sent!.editing.value;
    const isOvertaken = runningSubmit(form) !== submission || form.root.value !== checked;
    if (isOvertaken) return operation(submission.cancel);

    ({ options, props } = form);
    form.main.saving.unanswered.add(submission);
    const values = toPlain(checked);
    let outcome: SubmitOutcome;
    try {
      outcome = { status: 'succeeded', values, result: await options.onSubmit?.(values, context()) };
    } catch (error) {
      if (!isRedirect(error)) outcome = { status: 'failed', error };
      else outcome = submission.marked ? { status: 'succeeded', values, result: undefined } : { status: 'canceled' };
    }
    const errors = submission.refusals;
    if (resolve && submission.wasStale && !submission.marked && !errors && outcome.status === 'succeeded') {
      return operation(() => tryAgain(outcome));
    }
    operation(() => {
      if (errors && resolve) emit(record.form ?? form, { type: 'validationFailed', errors }, record);
      end(errors ? { status: 'invalid', errors } : outcome);
    });
    form.main.saving.unanswered.delete(submission);
    operation(() => emit(record.form ?? form, { type: 'answered' }, record));
  }

  /** The record has been rebased. All of this is one operation, so no other submit gets in between. */
  function tryAgain(success: SubmitOutcome): void {
    const { main } = form;
    retries++;
    main.saving.unanswered.delete(submission);
    // A record that was left and is not kept has lost the rules of its inputs.
    const canCheck = isOnPage(record) || main.records.kept.includes(record);
    settleRecord(submission, false);
    submission.sent = submission.wasStale = undefined;
    form = record.form ?? form;
    emit(form, { type: 'answered' }, record);
    const isMerged = canCheck && !!record.form && !form.records.clashes.size;
    if (isMerged && autosave && !isDirty(form.root)) return end(success);
    if (isMerged && retries <= MAX_RETRIES) return check();
    end({ status: 'failed', error: conflictError(form) });
  }

  function end(outcome: SubmitOutcome): void {
    if (!resolve) return;
    resolve(outcome);
    resolve = undefined;
    // The record may have left the form that the submit began in.
    const holder = record.form;
    const { main } = form;
    const isShown = isOnPage(record);
    const hasSucceeded = outcome.status === 'succeeded';
    if (holder) setStatus(holder, { submitError: outcome.status === 'failed' ? outcome.error : undefined });
    settleRecord(submission, hasSucceeded && !!options.onSubmit);
    if (isShown && hasSucceeded) startConfirming(main);
    if (isShown && outcome.status === 'invalid' && !autosave) showFaults(main, outcome.errors, context);
    emit(record.form ?? form, { type: 'submitEnded', outcome, wasSent: !!submission.sent }, record);
    const callbacks = isShown ? main.options : options;
    report(outcome, callbacks, context);
    if (process.env.NODE_ENV !== 'production' && outcome.status === 'failed' && !callbacks.onSubmitFail) {
      warnOfUnseenFailure(main, outcome.error);
    }
    // A callback's `reset` or `markSaved` may be what leaves the form clean.
    if (isShown && hasSucceeded) afterOperation(() => operation(() => startConfirming(main)));
    if (holder && (retries || options.versionKey !== undefined)) holdBackQueued(holder, knownConflicts);
    if (holder) afterOperation(() => runQueued(holder));
  }

  operation(start);
  return submission.outcome;
}

/** Next.js rejects an action that redirects. That is no failure, and no proof of a save: it may lead to a login page. */
const isRedirect = (error: unknown): boolean => String(Object(error).digest).startsWith('NEXT_REDIRECT');

function showFaults(form: FormCore, errors: FormState['errors'], context: () => SubmitContext): void {
  afterOperation(() => form.options.onSubmitInvalid?.(errors, context()));
  focusFirstInvalid(form, [form.root]);
  if (process.env.NODE_ENV !== 'production') warnOfUnseenErrors(form);
}

/** Tells the submit's own record how it has ended, wherever that record is by now. */
function settleRecord({ record, sent, marked, wasStale }: Submission, isSaved: boolean): void {
  if (sent && isSaved && !marked && record.form) takeUnansweredSave(record.form, sent);
  endSave(record, sent && { sent, result: marked ?? (isSaved ? 'saved' : 'refused'), wasStale });
}

function report(outcome: SubmitOutcome, options: FormOptions, context: () => SubmitContext): void {
  const { onSubmitSuccess, onSubmitFail } = options;
  if (outcome.status === 'succeeded') afterOperation(() => onSubmitSuccess?.(outcome.result, context()));
  if (outcome.status === 'failed') afterOperation(() => onSubmitFail?.(outcome.error, context()));
}

export function cancel(form: FormCore): void {
  const running = runningSubmit(form);
  cancelQueued(form);
  operation(() => (running ? running.cancel() : emit(form, { type: 'canceled' })));
}
