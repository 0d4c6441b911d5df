// The one runner of synchronous rules, async rules and schemas.
import { present } from '../../data/containers';
import { hasEqualMembers } from '../../data/equality';
import { warn } from '../../runtime/failures';
import { delay, isPromise } from '../../runtime/timing';
import type { ErrorObject, FieldValidation, GetErrors, SchemaResult } from '../../types/validation';
import type { FieldNode } from '../model';
import { invalidate, operation } from '../tree/operations';
import { someAbove } from '../tree/walk';
import { callAdvising } from './advice';
import { contextOf, hasSameProps, trackedData } from './dependencies';
import { setError } from './errors';
import { isCrash, thrownToError, toError } from './results';
import { beginWait, endWait, forgetReads, isAttached, retire, specOf } from './rules';
import { callSchema, isSchema, placeIssues, valueForSchema } from './schema';
import type { Findings, Rule, Run, Targets } from './state';

/**
 * Only `'typing'` waits for a debounce, and only `'force'` asks again what has been asked. `'resume'` lets one field's
 * check go with its row, where any other asks a rule that has read its path again in its new place.
 */
export type Cause = 'typing' | 'force' | 'resume' | undefined;

const NOTHING: Findings = /* @__PURE__ */ new Map();

export const isSchemaRule = (rule: Rule): boolean => isSchema(specOf(rule).getErrors);

/** Checks a rule against the current values. A schema has `targets`: the fields that ask for its issues. */
export function runRule(rule: Rule, cause: Cause, targets?: Targets): Run {
  const spec = specOf(rule);
  const last = rule.run;
  let run = last!;
  if (!last || !canReuse(last, spec, cause)) {
    // Whoever waited for the last run now waits for this one.
    if (targets) last?.targets?.forEach((isDeep, node) => targets.set(node, isDeep || !!targets.get(node)));
    retire(rule);
    run = rule.run = { rule, value: rule.node.value, findings: NOTHING };
    if (cause === 'typing' && spec.debounce && spec.getErrors) {
      run.isPending = true;
      run.timer = delay(() => operation(() => runRule(rule, undefined, targets && new Map())), spec.debounce);
    } else {
      call(run, spec);
    }
    // The rule itself has changed the form.
    if (rule.run !== run) return run;
  }

  run.isQuiet = false;
  if (run.isPending) beginWait(run, targets ?? new Map([[rule.node, false]]));
  // A pending schema leaves its issues on the fields that have not changed.
  if (!run.isPending || !targets) show(run, targets);
  return run;
}

/** Gets a rule's answer, and leaves no trace that a component could see. A render may call it. */
export function runQuietly(rule: Rule, cause: Cause): Run {
  const spec = specOf(rule);
  const last = rule.run;
  if (last && ((last.isPending && !last.isQuiet) || canReuse(last, spec, cause))) return last;
  retire(rule);
  const run = (rule.run = { rule, value: rule.node.value, findings: NOTHING, isQuiet: true });
  call(run, spec);
  return run;
}

function canReuse(run: Run, spec: Partial<FieldValidation>, cause: Cause): boolean {
  const hasMoved = run.readAt !== undefined && run.readAt !== run.rule.node.keypath;
  if (cause === 'force' || (hasMoved && cause !== 'resume')) return false;
  return !!run.reusableFor && hasEqualMembers(run.reusableFor, depsOf(spec)) && hasSameProps(run);
}

/** An inline rule is a new function at each render, so it is another rule only if its text differs. */
const depsOf = ({ getErrors, deps = [] }: Partial<FieldValidation>) => [
  isSchema(getErrors) ? getErrors : String(getErrors),
  ...deps,
];

function call(run: Run, spec: Partial<FieldValidation>): void {
  const { rule } = run;
  const { getErrors } = spec;
  const value = present(run.value);
  forgetReads(rule);
  run.keypath = rule.node.keypath;
  run.props = rule.node.form.props;
  try {
    let result = isSchema(getErrors)
      ? callSchema(getErrors, valueForSchema(rule.node))
      : getErrors && callFunction(run, getErrors, value);
    if (Array.isArray(result) && !isSchema(getErrors) && result.some(isPromise)) result = Promise.all(result);
    rule.wasAsync = isPromise(result);
    if (rule.wasAsync) awaitAnswer(run, spec, result);
    else takeAnswer(run, spec, result);
  } catch (thrown) {
    takeThrown(run, thrown);
  }
}

function callFunction(run: Run, getErrors: GetErrors, value: unknown): unknown {
  if (process.env.NODE_ENV !== 'production') {
    return callAdvising(run.rule.node, getErrors, () => getErrors(value, trackedData(run), contextOf(run)));
  }
  return getErrors(value, trackedData(run), contextOf(run));
}

function awaitAnswer(run: Run, spec: Partial<FieldValidation>, promise: unknown): void {
  run.isPending = run.rule.run === run;
  run.wasAborted = !run.isPending;
  run.reusableFor = depsOf(spec);

  const unlessStale = (take: (outcome: unknown) => void) => (outcome: unknown) => {
    if (run.wasAborted) return;
    operation(() => {
      try {
        take(outcome);
      } catch (thrown) {
        takeThrown(run, thrown);
      }
      settle(run);
    });
  };
  Promise.resolve(promise).then(
    unlessStale((answer) => takeAnswer(run, spec, answer)),
    unlessStale((thrown) => takeThrown(run, thrown)),
  );
}

const foundOn = ({ rule }: Run, error?: ErrorObject): Findings => (error ? new Map([[rule.node, error]]) : NOTHING);

function takeAnswer(run: Run, { getErrors }: Partial<FieldValidation>, result: unknown): void {
  const answer = result as SchemaResult;
  if (!isSchema(getErrors)) run.findings = foundOn(run, toError(result));
  else if (answer.issues) run.findings = placeIssues(run.rule.node, answer.issues);
  else run.output = answer.value;
}

function takeThrown(run: Run, thrown: unknown): void {
  run.reusableFor = undefined;
  run.hasThrown = true;
  run.findings = foundOn(run, thrownToError(thrown));
  if (process.env.NODE_ENV !== 'production' && isCrash(thrown)) {
    const isMissing = present(run.value) === undefined;
    const hint = isMissing ? ' The value was missing: give the field a defaultValue in `fields`.' : '';
    warn(`the rule at "${run.rule.node.keypath}" threw, so the field counts as invalid.${hint}`, thrown);
  }
}

function settle(run: Run): void {
  const { rule } = run;
  const targets = isSchemaRule(rule) ? run.targets : undefined;
  if (isAttached(rule) && run.isOutdated) return void (run.isQuiet ? runQuietly : runRule)(rule, 'force');
  if (!run.isQuiet) show(run, targets);
  // Whoever asked in a render gets to ask again. A failed call would be repeated at each of those renders.
  else if (!run.hasThrown) invalidate(rule.node);
  const isAwaited = run.waiters?.size;
  endWait(run);
  if (!isAwaited) run.onAnswer?.();
}

function show({ rule, findings, hasThrown }: Run, targets?: Targets): void {
  if ((!findings.size && !rule.shownOn) || !isAttached(rule)) return;
  const isLive = rule.node.form.options.validateOnChange === true;
  const isHeard = (node: FieldNode) =>
    !targets ||
    hasThrown ||
    targets.has(node) ||
    node.validation.errors?.has(rule) ||
    (isLive && node.validation.wasChecked) ||
    someAbove(node, (above) => targets.get(above));

  for (const node of rule.shownOn ?? []) if (!findings.has(node)) setError(node, rule);
  rule.shownOn = findings.size ? [...findings.keys()].filter(isHeard) : undefined;
  for (const node of rule.shownOn ?? []) {
    node.validation.wasChecked = true;
    setError(node, rule, findings.get(node));
  }
}
