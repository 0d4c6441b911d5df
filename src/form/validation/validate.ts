// Validating a field and all under it, and waiting for the verdict.
import { isIdentical, isNoValue } from '../../data/equality';
import type { FormState } from '../../types/form';
import type { ErrorObject } from '../../types/validation';
import { emit } from '../events';
import type { FieldNode, FormCore } from '../model';
import { isDirty } from '../tree/dirty';
import { operation } from '../tree/operations';
import { someAbove, someUnder, walk } from '../tree/walk';
import { SERVER, UNREADABLE_TEXT, errorsByKeypath, isUnreadable, setError } from './errors';
import { translate } from './messages';
import { NOT_A_DATE, NOT_A_NUMBER } from './results';
import { isAttached, retire, rulesOn } from './rules';
import { isSchemaRule, runQuietly, runRule, type Cause } from './runner';
import type { Rule, Run, Targets } from './state';
import { uploadErrors } from './uploads';

/** An undo brings a `NaN` back without the keystroke that raised its error. */
const holdsNoValue = (node: FieldNode): boolean =>
  !!node.input.bindings && isNoValue(node.value) && !isUnreadable(node) && isDirty(node);

export const markNoValue = (node: FieldNode): void =>
  setError(node, UNREADABLE_TEXT, Number.isNaN(node.value) ? NOT_A_NUMBER : NOT_A_DATE);

/** Runs the rules at and under the fields, and the schemas above them for their sake: once for all of them. */
export function check(scopes: readonly FieldNode[], cause?: Cause, isQuiet?: boolean): Run[] {
  const runs: Run[] = [];
  const schemas = new Map<Rule, Targets>();
  function start(rule: Rule, targets?: Targets): void {
    runs.push(isQuiet ? runQuietly(rule, cause) : runRule(rule, cause, targets));
  }
  function ask(rule: Rule, asker: FieldNode): void {
    if (isSchemaRule(rule)) walk(asker, (node) => schemas.set(rule, (schemas.get(rule) ?? new Map()).set(node, true)));
    else if (rule.node === asker) start(rule);
  }

  for (const scope of scopes) {
    if (scope.isRemoved) continue;
    walk(scope, (node) => {
      if (!isQuiet) node.validation.wasChecked = true;
      if (!isQuiet && holdsNoValue(node)) markNoValue(node);
      node.validation.rules.forEach((rule) => ask(rule, node));
    });
    for (let above = scope.parent; above; above = above.parent) {
      above.validation.rules.forEach((rule) => ask(rule, scope));
    }
  }
  schemas.forEach((targets, rule) => start(rule, targets));
  return runs;
}

/** `errors` is the form's, plus those of rules that were removed while the validation waited for them. */
type Verdict = (isValid: boolean, errors: FormState['errors']) => void;

export interface Validation {
  /** The fields to check, each with all that is under it. */
  readonly scopes: readonly FieldNode[];
  readonly cause?: Cause;
  /** It gives its verdict, and shows nothing. */
  readonly isQuiet?: boolean;
  /** Given by a submit, which sends all the values whatever its scopes. Called when an upload has changed them. */
  readonly prepare?: () => void;
  readonly isAutosave?: boolean;
}

/** Checks the fields, and gives a verdict on the values of that moment: at once if it can. Returns a way to stop. */
export function validate(
  form: FormCore,
  { scopes, cause, isQuiet, prepare, isAutosave }: Validation,
  onVerdict: Verdict,
): () => void {
  const scopeSet = new Set(scopes);
  const isWholeForm = scopeSet.has(form.root);
  const isOfForm = !!prepare || (isWholeForm && !isQuiet);
  const isInScope = (node: FieldNode) => someAbove(node, (above) => scopeSet.has(above));
  const someInScope = (test: (node: FieldNode) => unknown) => scopes.some((scope) => someUnder(scope, test));
  const counts = (error?: ErrorObject) => !(isAutosave && uploadErrors.has(error!));
  const hasError = ({ validation }: FieldNode) => [...(validation.errors?.values() ?? [])].some(counts);
  const awaited = new Set<Run>();
  let runs: Run[] = [];
  let checkedValues: unknown;
  let isStopped = false;

  const latestRuns = () => runs.map((run) => run.rule.run ?? run);
  const orphans = () => latestRuns().filter((run) => !isAttached(run.rule));

  function waitsForUpload(): boolean {
    const { uploads, uploadWaiters } = form.validation;
    const isWaiting = [...uploads.keys()].some((node) => prepare || isInScope(node));
    if (isWaiting) uploadWaiters.add(resume);
    return isWaiting;
  }

  function resume(): void {
    if (!isStopped) operation(() => waitsForUpload() || beginAgain());
  }

  function beginAgain(): void {
    prepare?.();
    if (!isStopped) begin(checkedValues ? (isWholeForm ? undefined : 'resume') : cause);
  }

  function begin(how?: Cause): void {
    const kept = orphans().filter((run) => !run.wasAborted && isIdentical(run.value, run.rule.node.value));
    checkedValues = form.root.value;
    runs = kept.concat(check(scopes, how, isQuiet));
    // A submit hands on the schema's output, if there is one.
    if (prepare && scopes.every(({ isRemoved }) => isRemoved)) runs.push(runQuietly(form.validation.schemaRule!, how));
    proceed(false);
  }

  function proceed(hasWaited: boolean): void {
    if (isStopped) return;
    const latest = latestRuns();
    latest.forEach(waitFor);
    if (awaited.size || waitsForUpload()) return;
    const isStale = checkedValues !== form.root.value || latest.some((run) => run.wasAborted);
    if (isStale || (hasWaited && hasNewRules())) beginAgain();
    else conclude(latest);
  }

  function waitFor(run: Run | undefined): void {
    if (isStopped || !run?.isPending) return;
    awaited.add(run);
    (run.waiters ??= new Set()).add(wake);
  }

  function wake(run: Run): void {
    awaited.delete(run);
    waitFor(run.rule.run);
    if (!awaited.size) operation(() => proceed(true));
  }

  // An effect may add its rule anew at each render. The async one that it replaced answers for it, or there is no end.
  function hasNewRules(): boolean {
    const known = new Set(runs.map((run) => run.rule));
    const answered = new Set(orphans().flatMap(({ rule }) => (rule.wasAsync ? rule.node : [])));
    return someInScope((node) => !answered.has(node) && rulesOn(node).some((rule) => !known.has(rule)));
  }

  // A validation of the whole form would drop the server's errors.
  function failsWithoutRules(node: FieldNode): boolean {
    return holdsNoValue(node) || isUnreadable(node) || (!isWholeForm && !!node.validation.errors?.has(SERVER));
  }

  function conclude(latest: Run[]): void {
    const isPartOfSubmit = !!prepare && !isWholeForm;
    if (isPartOfSubmit) walk(form.root, (node) => holdsNoValue(node) && markNoValue(node));
    let errors = errorsByKeypath(form);
    let isValid = isQuiet ? !someInScope(failsWithoutRules) : !(errors.size && someInScope(hasError));
    if (isPartOfSubmit && someUnder(form.root, failsWithoutRules)) isValid = false;
    for (const { findings, hasThrown } of latest) {
      if (hasThrown && scopes.length) isValid = false;
      findings.forEach((error, node) => {
        if (node.isRemoved || !isInScope(node)) return;
        isValid = false;
        if (!node.validation.error) errors = errors.set(node.keypath, translate(form, error, node.keypath));
      });
    }
    isStopped = true;
    if (isOfForm && !isValid) emit(form, { type: 'validationFailed', errors });
    onVerdict(isValid, errors);
  }

  operation(() => {
    if (!isQuiet || form.tree.journal) form.on.checking(form);
    if (isOfForm) {
      emit(form, { type: 'validationStarted' });
      if (errorsByKeypath(form).size)
        walk(form.root, (node) => counts(node.validation.errors?.get(SERVER)) && setError(node, SERVER));
    }
    if (!waitsForUpload()) begin(cause);
  });

  return () => {
    isStopped = true;
    for (const run of awaited) run.waiters?.delete(wake);
    for (const run of orphans()) if (!run.waiters?.size) retire(run.rule);
  };
}

/** No error is showing, and no check is pending. */
export const isFormValid = (root: FieldNode): boolean => !errorsByKeypath(root.form).size && !root.validation.checks;

/** Whether the whole form would pass as it is, without a wait. It shows nothing. */
export function wouldPass(form: FormCore): boolean {
  return operation(() => {
    let verdict = false;
    validate(form, { scopes: [form.root], isQuiet: true }, (isValid) => (verdict = isValid));
    return verdict;
  });
}
