// After a reload, an input that is loading or on another step has not brought its rule yet. Until it does, a stand-in
// keeps what that rule had not passed from being saved.
import { isContainer, present } from '../../data/containers';
import { isIdentical } from '../../data/equality';
import type { Path } from '../../data/keypath';
import type { FieldNode } from '../../form/model';
import { isNormalized } from '../../form/editing/normalize';
import { isDirty } from '../../form/tree/dirty';
import { nodeAt } from '../../form/tree/nodes';
import { pathOf } from '../../form/tree/walk';
import {
  STAND_IN_RANK,
  addedRulesOn,
  isConditional,
  isStandIn,
  leaveRuleOn,
  outlastsInput,
} from '../../form/validation/lifetime';
import { failure } from '../../form/validation/results';
import type { Rule } from '../../form/validation/state';
import type { ErrorDetails, GetErrors } from '../../types/validation';

const NOT_CHECKED: ErrorDetails = { code: 'unchecked', message: 'This value has not been checked yet.' };

/** For each stand-in's function: why it refuses its field's value to any submit, if it does. */
const refusals = /* @__PURE__ */ new WeakMap<object, (node: FieldNode) => ErrorDetails | undefined>();

/** The edited fields that an input's rule has not passed. Those with `details` stop any submit, the rest an autosave. */
export function unpassedFields(node: FieldNode): { path: Path; details?: ErrorDetails }[] {
  if (!isDirty(node)) return [];
  const inside = [...(node.children?.values() ?? [])].flatMap(unpassedFields);
  const rules = addedRulesOn(node).filter(hasNotPassed);
  if (!rules.length) return inside;
  const found = rules.filter((rule) => outlastsInput(node, rule)).flatMap((rule) => refusalBy(rule) ?? []);
  return [{ path: pathOf(node), details: found.find((details) => details !== NOT_CHECKED) ?? found[0] }, ...inside];
}

function hasNotPassed(rule: Rule): boolean {
  const { getErrors, unmounted } = rule.spec!;
  // Without its input, a conditional field is set aside.
  if (!getErrors || isConditional(unmounted)) return false;
  return isStandIn(rule) || !rule.run || !!rule.run.isPending || rule.run.findings.size > 0;
}

function refusalBy(rule: Rule): ErrorDetails | undefined {
  if (isStandIn(rule)) return refusals.get(rule.spec!.getErrors!)!(rule.node);
  const [error] = rule.run?.findings.values() ?? [];
  return error ? storable(error.details) : NOT_CHECKED;
}

/** A rule may put anything into its details, and what JSON refuses would cost the whole draft. */
const storable = (details: ErrorDetails): ErrorDetails =>
  Object.fromEntries(Object.entries(details).filter(([, detail]) => /^(string|number|boolean)$/.test(typeof detail)));

/** Leaves a rule that stands in for the input's, until that mounts. Without `details` it stops only an autosave. */
export function standIn(field: FieldNode, details?: ErrorDetails): void {
  if (addedRulesOn(field).length) return;
  const { subject } = field.form;
  const drafted = present(field.value);
  // A normalizer mends nothing for certain, and neither does a change elsewhere in a group.
  const isAsDrafted = (node: FieldNode) =>
    isIdentical(present(node.value), drafted) || isNormalized(node) || isContainer(node.value);
  const refusalOf = (node: FieldNode) => (isAsDrafted(node) ? details : undefined);

  // The field is found anew, since its record may be in another form by now.
  const getErrors: GetErrors = (_value, _data, { path }) => {
    const node = nodeAt((subject.form ?? field.form).root, path);
    const refusal = isDirty(node) && (refusalOf(node) ?? (subject.submit?.request.autosave && NOT_CHECKED));
    return refusal && failure(refusal);
  };
  refusals.set(getErrors, refusalOf);
  leaveRuleOn(field, { rank: STAND_IN_RANK, spec: { getErrors, unmounted: 'check' } });
}
