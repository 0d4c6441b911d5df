// Validating a field and all under it, and waiting for the verdict.
import { sendAction } from '../actions/actions';
import { isIdentical, isNoValue } from '../data/equality';
import type { FieldNode, FormCore } from '../model';
import type { Audience, Rule, Run } from './state';
import { warn } from '../runtime/failures';
import { batch } from '../tree/batch';
import { isDirty } from '../tree/dirty';
import { SERVER, UNREADABLE_TEXT, errorsByKeypath, setError } from './errors';
import { isAttached, retire } from './rules';
import { isWithin, someUnder, walk } from '../tree/walk';
import type { FormState } from '../types/form';
import { NOT_A_DATE, NOT_A_NUMBER, messageOf } from './results';
import { isSchemaRule, runRule, type Cause } from './runner';

/** An undo brings a `NaN` back without the keystroke that raised its error. */
const holdsNoValue = (node: FieldNode): boolean =>
  !!node.input.bindings && isNoValue(node.value) && !node.validation.errors?.has(UNREADABLE_TEXT) && isDirty(node);

export const markNoValue = (node: FieldNode): void =>
  setError(node, UNREADABLE_TEXT, Number.isNaN(node.value) ? NOT_A_NUMBER : NOT_A_DATE);

/** Runs the rules at and under `scope`, and the schemas above it for its sake. */
export function check(scope: FieldNode, cause?: Cause): Run[] {
  const runs: Run[] = [];
  function ask(rule: Rule, asker: FieldNode): void {
    let audience: Audience | undefined;
    if (isSchemaRule(rule)) walk(asker, (node) => (audience ??= new Map()).set(node, true));
    if (audience || rule.node === asker) runs.push(runRule(rule, cause, audience));
  }

  if (scope.isRemoved) return runs;
  walk(scope, (node) => {
    node.validation.wasChecked = true;
    if (holdsNoValue(node)) markNoValue(node);
    node.validation.rules?.forEach((rule) => ask(rule, node));
  });
  for (let above = scope.parent; above; above = above.parent)
    above.validation.rules?.forEach((rule) => ask(rule, scope));
  return runs;
}

export const sendValidationFailed = (form: FormCore, errors: FormState['errors']): void =>
  sendAction(form, 'validationFailed', () => Object.fromEntries(errors.map(messageOf)));

/** `errors` is the form's, plus those of rules that were removed while the validation waited for them. */
type Verdict = (isValid: boolean, errors: FormState['errors']) => void;

/** Checks `scope`, and gives a verdict on the values of that moment: at once if it can. Returns a way to stop. */
export function validate(scope: FieldNode, cause: Cause, onVerdict?: Verdict): () => void {
  const { form } = scope;
  const isWholeForm = scope === form.root;
  let runs: Run[] = [];
  let checkedValues: unknown;
  let isStopped = false;

  const latestRuns = () => runs.map((run) => run.rule.run ?? run);
  const orphans = () => latestRuns().filter((run) => !isAttached(run.rule));
  const wake = () => batch(() => proceed(true));

  function begin(how?: Cause): void {
    const kept = orphans().filter((run) => !run.wasAborted && isIdentical(run.value, run.rule.node.value));
    checkedValues = form.root.value;
    runs = kept.concat(check(scope, how));
    proceed(false);
  }

  function proceed(hasWaited: boolean): void {
    if (isStopped) return;
    const latest = latestRuns();
    const pending = latest.filter((run) => run.isPending);
    if (pending.length) return pending.forEach((run) => (run.waiters ??= new Set()).add(wake));
    const isStale = checkedValues !== form.root.value || latest.some((run) => run.wasAborted);
    if (isStale || (hasWaited && hasNewRules())) begin();
    else conclude(latest);
  }

  // An effect may add its rule anew at each render. The async one that it replaced answers for it, or there is no end.
  function hasNewRules(): boolean {
    const known = new Set(runs.map((run) => run.rule));
    const answered = new Set(orphans().flatMap(({ rule }) => (rule.wasAsync ? rule.node : [])));
    return someUnder(
      scope,
      (node) => !answered.has(node) && [...(node.validation.rules ?? [])].some((rule) => !known.has(rule)),
    );
  }

  function conclude(latest: Run[]): void {
    let errors = errorsByKeypath(form);
    let isValid = isWholeForm ? !errors.size : !someUnder(scope, (node) => node.validation.error);
    for (const { findings, hasThrown } of latest) {
      if (hasThrown) isValid = false;
      findings.forEach((error, node) => {
        if (node.validation.error || node.isRemoved || !isWithin(node, scope)) return;
        isValid = false;
        errors = errors.set(node.keypath, error);
      });
    }
    isStopped = true;
    if (isWholeForm && !isValid) sendValidationFailed(form, errors);
    onVerdict?.(isValid, errors);
  }

  batch(() => {
    form.on.checking(form);
    if (isWholeForm) {
      sendAction(form, 'validationStarted', () => null);
      if (errorsByKeypath(form).size) walk(scope, (node) => setError(node, SERVER));
    }
    begin(cause);
  });

  return () => {
    isStopped = true;
    for (const run of latestRuns()) run.waiters?.delete(wake);
    for (const run of orphans()) if (!run.waiters?.size) retire(run.rule);
  };
}

/** No error is showing, and no check is pending. */
export const isFormValid = (form: FormCore): boolean => !errorsByKeypath(form).size && !form.root.validation.checks;

/** The answer is taken before any listener runs, since a render may remove the very rule that failed. */
export function validateAll(form: FormCore, cause: Cause): boolean {
  return batch(() => {
    validate(form.root, cause);
    const isValid = isFormValid(form);
    if (process.env.NODE_ENV !== 'production') {
      if (!isValid && !errorsByKeypath(form).size && !form.validation.hasWarnedOfPending) {
        form.validation.hasWarnedOfPending = true;
        warn('validateAll() is false only because a check is pending. Use `await form.validate()` or form.submit().');
      }
    }
    return isValid;
  });
}
