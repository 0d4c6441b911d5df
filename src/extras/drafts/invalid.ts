// After a reload, an input on another step has not brought its rule yet. What that rule has refused must stay refused.
import { present } from '../../data/containers';
import { isIdentical } from '../../data/equality';
import type { FieldNode, FormCore } from '../../form/model';
import { isDirty } from '../../form/tree/dirty';
import { pathOf } from '../../form/tree/walk';
import { addedRulesOn, leaveRuleOn, outlastsInput } from '../../form/validation/lifetime';
import { failure } from '../../form/validation/results';
import { runQuietly } from '../../form/validation/runner';
import type { ErrorDetails } from '../../types/validation';
import type { InvalidValue } from './format';

/** No added rule has this rank, and those of `fields` rank below it. */
const RANK = 0;

export function invalidValuesOf({ validation: { failing, leftBehind } }: FormCore): InvalidValue[] {
  const nodes = new Set([...failing.marks.keys(), ...Array.from(leftBehind, (rule) => rule.node)]);
  return [...nodes].flatMap((node) => {
    const error = addedRulesOn(node)
      .filter((rule) => outlastsInput(node, rule))
      .map(({ run }) => run?.findings.get(node))
      .find(Boolean);
    return error && isDirty(node) ? { path: pathOf(node), details: storable(error.details) } : [];
  });
}

/** A rule may put anything into its details, and what JSON refuses would cost the whole draft. */
const storable = (details: ErrorDetails): ErrorDetails =>
  Object.fromEntries(Object.entries(details).filter(([, detail]) => /^(string|number|boolean)$/.test(typeof detail)));

/** Leaves a rule that stands in for the input's, until that mounts or the value changes. */
export function keepInvalid(node: FieldNode, { details }: InvalidValue): void {
  if (addedRulesOn(node).length) return;
  const refused = present(node.value);
  const getErrors = (value: unknown) => isIdentical(value, refused) && failure(details);
  leaveRuleOn(node, { rank: RANK, readSpec: () => ({ getErrors, unmounted: 'check' }) });
  // So that the next draft has it too.
  for (const rule of addedRulesOn(node)) runQuietly(rule, undefined);
}
