// Which rules a change concerns, and what becomes of their errors.
import type { FieldNode, FormCore } from '../model';
import { whenUpdatesAreAllowed } from '../tree/operations';
import { isWithin, walk } from '../tree/walk';
import { forgetChange } from '../tree/write';
import { SERVER, setError } from './errors';
import { forgetReads, isAttached, removeRule, retire, stopAskingSchemas } from './rules';
import { isSchemaRule, runRule } from './runner';
import type { Rule, Targets } from './state';

/** The rules to run. A schema comes with the fields that ask for its issues. */
type Due = Map<Rule, Targets | undefined>;

/** Ends every operation that has changed values. `isEdit` is false where the new values came from a server. */
export function checkChanges(form: FormCore, changed: Set<FieldNode>, isEdit: boolean): void {
  const { validateOnChange: mode = 'afterError' } = form.options;
  for (const node of changed) {
    node.validation.rules.forEach(outdate);
    node.validation.watchers?.forEach(outdate);
  }
  const { outdated } = form.validation;
  form.validation.outdated = new Set();

  const affected = new Set(changed);
  const due: Due = new Map();
  for (const rule of outdated) {
    affected.add(rule.node);
    if (rule.run) rule.run.reusableFor = undefined;
    // A schema's issue anywhere may depend on any value that the schema sees.
    const isInUse =
      (rule.run?.isPending && !rule.run.isQuiet) || rule.shownOn?.some((node) => node.validation.errors?.has(rule));
    if (mode && isInUse && isSchemaRule(rule)) due.set(rule, new Map());
  }
  for (const node of affected) {
    const { error, ownChecks, wasChecked } = node.validation;
    if (error && isEdit && isBeingRefused(node)) continue;
    const isLive = mode === true && (isEdit || wasChecked);
    if (mode && (error || ownChecks || isLive)) addRules(due, node);
    if (changed.has(node)) setError(node, SERVER);
  }
  for (const rule of outdated) if (!due.has(rule) && isAttached(rule)) retire(rule);

  whenUpdatesAreAllowed(() => {
    due.forEach((targets, rule) => isAttached(rule) && runRule(rule, isEdit ? 'typing' : undefined, targets));
    for (const node of affected) dropOldAnswers(node, outdated);
  });
}

/** What `onSubmit` does to a field after it has refused it, such as emptying a password, is no answer of the user's. */
const isBeingRefused = ({ form, keypath }: FieldNode): boolean =>
  !form.input.takingInput && [...form.main.saving.unanswered].some(({ refusals }) => refusals?.has(keypath));

const outdate = (rule: Rule): void => void rule.node.form.validation.outdated.add(rule);

/** Adds the field's own rules, and the schemas above it, which may have issues for it. */
function addRules(due: Due, node: FieldNode): void {
  node.validation.wasChecked = true;
  for (let above: FieldNode | undefined = node; above; above = above.parent) {
    above.validation.rules.forEach((rule) => {
      if (isSchemaRule(rule)) due.set(rule, (due.get(rule) ?? new Map()).set(node, false));
      else if (above === node) due.set(rule, undefined);
    });
  }
}

/** What is left of an old answer goes, except a synchronous error that nothing has checked again. */
function dropOldAnswers(node: FieldNode, outdated: Set<Rule>): void {
  node.validation.errors?.forEach((_, source) => {
    const rule = source as Rule;
    if (outdated.has(rule) && (rule.run ? rule.run.isPending : rule.wasAsync)) setError(node, rule);
  });
}

const hasFailedForItsPlace = ({ run, shownOn }: Rule): boolean => run?.readAt !== undefined && !!shownOn;

/** A rule reads by position. Only one that has moved along with a row still reads the same field in it. */
export function outdateMovedReads(row: FieldNode): void {
  const isOtherRow = (read: FieldNode) => !isWithin(read, row) && isWithin(read.parent ?? read, row.parent!);
  walk(row, ({ validation: { watchers, rules } }) => {
    watchers?.forEach((rule) => isWithin(rule.node, row) || outdate(rule));
    rules.forEach((rule) => (hasFailedForItsPlace(rule) || [...(rule.reads ?? [])].some(isOtherRow)) && outdate(rule));
  });
}

export function dropRules({ validation }: FieldNode): void {
  validation.watchers?.forEach(outdate);
  validation.rules.forEach(removeRule);
}

/** Ends the field's errors and checks. A change that it has just had starts none. */
export function clearChecks(node: FieldNode): void {
  const { validation } = node;
  if (forgetChange(node)) validation.watchers?.forEach(outdate);
  validation.rules.forEach((rule) => {
    retire(rule);
    forgetReads(rule);
    node.form.validation.outdated.delete(rule);
  });
  stopAskingSchemas(node);
  validation.errors?.forEach((_, source) => setError(node, source));
  validation.wasChecked = false;
}

/** Aborts the checks that nobody waits for. */
export function stopIdleChecks(form: FormCore): void {
  if (!form.root.validation.checks) return;
  walk(form.root, (node) =>
    node.validation.rules.forEach((rule) => rule.run?.isPending && !rule.run.waiters?.size && retire(rule)),
  );
}
