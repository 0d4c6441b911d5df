// What a kept record takes along, beyond what any record does.
import { present } from '../../data/containers';
import { isIdentical, isNoValue } from '../../data/equality';
import { hasInput } from '../../form/input/conditional';
import { setTouched } from '../../form/input/visits';
import type { FormCore } from '../../form/model';
import { hasUnsavedWork } from '../../form/submit/line';
import type { Status } from '../../form/submit/state';
import { setStatus } from '../../form/submit/status';
import { capture, type Captured, type Part } from '../../form/tree/capture';
import { isDirty } from '../../form/tree/dirty';
import { nodesUnder, pathOf } from '../../form/tree/walk';
import { SERVER, UNREADABLE_TEXT, setError } from '../../form/validation/errors';
import {
  addedRulesOn,
  copyRule,
  isConditional,
  isStandIn,
  leaveRuleOn,
  outlastsInput,
  type RuleCopy,
} from '../../form/validation/lifetime';
import { runQuietly } from '../../form/validation/runner';
import { isSchema } from '../../form/validation/schema';
import type { Rule } from '../../form/validation/state';
import { markNoValue } from '../../form/validation/validate';
import type { ErrorObject, GetErrors } from '../../types/validation';

const RULES: Part<RuleCopy[]> = {
  read(node) {
    const rules = addedRulesOn(node);
    return rules.length ? rules.map(withVerdict) : undefined;
  },
  write(node, rules) {
    const isShown = node.form === node.form.main;
    if (isShown && hasInput(node)) return;
    // Back on the page, an edit must not go unchecked because its input has not come back with it.
    const standsIn = (rule: RuleCopy) =>
      outlastsInput(node, rule) || (isDirty(node) && !isConditional(rule.spec!.unmounted));
    for (const rule of rules) if (!isShown || standsIn(rule)) leaveRuleOn(node, rule);
  },
};

/** A rule may read `this.props` or a handle, which will soon be the next record's. So it is asked now where it can be. */
function withVerdict(rule: Rule): RuleCopy {
  const spec = rule.spec!;
  const ask = spec.getErrors;
  if (!ask || isSchema(ask) || rule.wasAsync || isStandIn(rule)) return copyRule(rule);
  const run = runQuietly(rule, undefined);
  if (run.isPending) return copyRule(rule);

  const verdict = run.findings.get(rule.node);
  const checked = present(run.value);
  const reads = Array.from(rule.reads ?? [], (node) => [pathOf(node), present(node.value)] as const);
  const getErrors: GetErrors = (value, formData, context) => {
    const isAsChecked =
      isIdentical(value, checked) && reads.every(([path, read]) => isIdentical(formData.getIn(path), read));
    return isAsChecked ? verdict : ask(value, formData, context);
  };
  return { rank: rule.rank, spec: { ...spec, getErrors } };
}

/** The error that shows. Like a server's, it lasts until its field changes or the whole form is checked again. */
const ERROR: Part<ErrorObject> = {
  read({ validation: { errors } }) {
    const sources = [...(errors?.keys() ?? [])].filter((source) => source !== UNREADABLE_TEXT);
    const [first] = sources.sort((one, other) => one.rank - other.rank);
    return first && errors!.get(first);
  },
  write: (node, error) => setError(node, SERVER, error),
};

/** A check refuses a `NaN` only where it has an input. */
const NO_VALUE: Part<true> = {
  read: (node) => (isNoValue(node.value) && isDirty(node) && !node.input.typed?.error) || undefined,
  write: markNoValue,
};

const TOUCHED: Part<true> = {
  read: (node) => node.form.input.touched.has(node) || undefined,
  write: setTouched,
};

const STATUS: Part<Status> = {
  read: ({ parent, form }) => (parent ? undefined : form.saving.status),
  write: ({ form }, { submitCount, submitError }) => setStatus(form, { submitCount, submitError }),
};

export const captureKeptParts = (form: FormCore): Captured[] | undefined =>
  hasUnsavedWork(form) ? capture<unknown>(nodesUnder(form.root), [RULES, ERROR, NO_VALUE, TOUCHED, STATUS]) : undefined;
