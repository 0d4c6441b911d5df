// The rules that inputs have added, for a stand-in. A new form makes those of `fields` and `schema` by itself.
import { present } from '../data/containers';
import { isIdentical } from '../data/equality';
import type { Path } from '../data/keypath';
import { handleInputLeft, hasInput } from '../input/conditional';
import type { FieldNode, FormCore } from '../model';
import { isDirty } from '../tree/dirty';
import { nodeAt, nodeFrom } from '../tree/nodes';
import { editingOf } from '../tree/versions';
import { pathOf, walk } from '../tree/walk';
import type { GetErrors } from '../types/validation';
import { copyRule, leaveRuleOn, outlastsInput, type RuleCopy } from '../validation/lifetime';
import { runQuietly } from '../validation/runner';
import { isSchema } from '../validation/schema';
import type { Rule } from '../validation/state';

const addedRules = ({ form, validation }: FieldNode): Rule[] =>
  [...(validation.rules ?? [])].filter((rule) => rule.name === undefined && rule !== form.validation.schemaRule);

export function copyAddedRules(form: FormCore): (standIn: FormCore) => void {
  const editing = editingOf(form);
  const copies: [Path, RuleCopy][] = [];
  walk(form.root, (node) => {
    for (const rule of addedRules(node)) copies.push([pathOf(node), withVerdict(rule)]);
  });

  return (standIn) => {
    for (const [path, rule] of copies) {
      const node = nodeFrom(standIn.root, editing, path);
      if (node) leaveRuleOn(node, rule);
    }
  };
}

/** The edits are back in the form, but the inputs that have checked them may not be. */
export function returnRules(form: FormCore, standIn: FormCore): void {
  const missing = [...standIn.validation.leftBehind]
    .filter((rule) => isDirty(rule.node) || outlastsInput(rule))
    .map((rule) => ({ rule, node: nodeAt(form.root, pathOf(rule.node)) }))
    .filter(({ node }) => !addedRules(node).length && !hasInput(node));
  for (const { rule, node } of missing) {
    if (rule.readSpec().unmounted === 'revert') handleInputLeft(node, false);
    else leaveRuleOn(node, rule);
  }
}

/** A rule may read `this.props` or a handle, which will soon be the next record's. So it is asked now where it can be. */
function withVerdict(rule: Rule): RuleCopy {
  const spec = rule.readSpec();
  const ask = spec.getErrors;
  if (!ask || isSchema(ask) || rule.wasAsync) return copyRule(rule);
  const run = runQuietly(rule, undefined);
  if (run.isPending || rule.reads) return copyRule(rule);

  const verdict = run.findings.get(rule.node);
  const getErrors: GetErrors = (value, ...rest) =>
    isIdentical(value, present(run.value)) ? verdict : ask(value, ...rest);
  return { rank: rule.rank, readSpec: () => ({ ...spec, getErrors }) };
}
