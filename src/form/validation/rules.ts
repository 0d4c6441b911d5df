// Putting rules on fields, and the bookkeeping of their runs. Calling a rule is the job of runner.ts.
import type { FieldNode, FormCore } from '../model';
import { warnOfKeypath } from '../tree/advice';
import { afterOperation, invalidate } from '../tree/operations';
import { fieldOptions } from '../tree/patterns';
import { walk } from '../tree/walk';
import { SCHEMA_RANK, setError } from './errors';
import type { Rule, Run, Spec, Targets } from './state';

export const isAttached = (rule: Rule): boolean => rulesOn(rule.node).includes(rule);

export const rulesOn = (node: FieldNode): readonly Rule[] => node.validation.rules;

/** Asked at each run, so that the latest render's function is the one called. */
export const specOf = ({ spec, name, node: { form } }: Rule): Spec =>
  spec ?? (name === undefined ? { getErrors: form.options.schema } : fieldOptions(form, name));

export function attach(rule: Rule): void {
  const { node } = rule;
  if (!node.isRemoved) node.validation.rules = rulesOn(node).concat(rule);
}

/** Takes a rule off its field, with its errors. A run that a validation waits for goes on for that validation. */
export function detach(rule: Rule): void {
  const { node, run } = rule;
  // When the whole form goes, its inputs leave their rules behind for a save from an effect's cleanup.
  if (node.form.validation.isUnmounted && !node.isRemoved) return;
  node.validation.rules = rulesOn(node).filter((other) => other !== rule);
  if (run?.waiters?.size && !node.isRemoved) releaseTargets(run);
  else retire(rule);
  forgetReads(rule);
  for (const shown of rule.shownOn?.splice(0) ?? []) setError(shown, rule);
}

/** Gives the node the rules that `fields` has for it, and no others from there. */
export function attachFieldRules(node: FieldNode): void {
  const entries = node.patterns.flatMap((pattern) => pattern.entries);
  if (process.env.NODE_ENV !== 'production' && entries.length) warnOfKeypath(node);
  const missing = new Map(entries.map(({ name, rank }) => [name, rank]));
  rulesOn(node).forEach((rule) => {
    if (rule.name !== undefined && !missing.delete(rule.name)) detach(rule);
  });
  missing.forEach((rank, name) => attach({ node, name, rank }));
}

export function attachSchema(form: FormCore): void {
  form.validation.schemaRule = { node: form.root, rank: SCHEMA_RANK };
  attach(form.validation.schemaRule);
}

/** Drops the rule's run, so that its answer is neither shown nor reused. */
export function retire(rule: Rule): void {
  const { run } = rule;
  rule.run = undefined;
  if (!run?.isPending) return;
  run.wasAborted = true;
  clearTimeout(run.timer);
  afterOperation(() => run.controller?.abort());
  endWait(run);
}

export const leftBehindIn = ({ node }: Rule): Set<Rule> => node.form.validation.leftBehind;

export function removeRule(rule: Rule): void {
  rule.owner?.rules.delete(rule);
  leftBehindIn(rule).delete(rule);
  detach(rule);
}

export function forgetReads(rule: Rule): void {
  rule.reads?.forEach((node) => node.validation.watchers?.delete(rule));
  rule.reads = undefined;
}

/** Marks the fields of `targets` as being checked by the run. */
export function beginWait(run: Run, targets: Targets): void {
  const waiting = (run.targets ??= new Map());
  run.isPending = true;
  targets.forEach((isDeep, node) => {
    if (!waiting.has(node)) countCheck(node, 1);
    waiting.set(node, isDeep || waiting.get(node));
  });
}

export function endWait(run: Run): void {
  run.isPending = false;
  releaseTargets(run);
  run.waiters?.forEach((wake) => afterOperation(() => wake(run)));
  run.waiters = undefined;
}

/** The field no longer asks the schemas above it for its issues. */
export function stopAskingSchemas(node: FieldNode): void {
  for (let above = node.parent; above && node.validation.ownChecks; above = above.parent) {
    above.validation.rules.forEach(({ run }) => run?.targets?.delete(node) && countCheck(node, -1));
  }
}

function releaseTargets(run: Run): void {
  run.targets?.forEach((_, node) => countCheck(node, -1));
  run.targets = undefined;
}

/** For a row that is about to go to another List. */
export function moveChecks(row: FieldNode, list: FieldNode): void {
  const { checks } = row.validation;
  for (let above = row.parent; above; above = above.parent) above.validation.checks -= checks;
  for (let above: FieldNode | undefined = list; above; above = above.parent) above.validation.checks += checks;
  if (row.parent === list) return;
  walk(row, ({ validation }) => {
    validation.rules.forEach((rule) => (rule.isChangingList = !!rule.shownOn?.length || !!rule.run?.isPending));
  });
}

export function countCheck(node: FieldNode, change: number): void {
  node.validation.ownChecks += change;
  for (let above: FieldNode | undefined = node; above; above = above.parent) above.validation.checks += change;
  invalidate(node);
}
