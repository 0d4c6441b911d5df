import { TARGET, addOwnedRule, type Marked } from '../form/handles/addValidationFn';
import { warnOfIgnoredRule } from '../form/handles/advice';
import { warnOfKeypath } from '../form/tree/advice';
import { afterOperation, quietly } from '../form/tree/operations';
import { isConditional, requestRemoval } from '../form/validation/lifetime';
import { isSchema } from '../form/validation/schema';
import type { Rule, Spec } from '../form/validation/state';
import type { PortableField, ValueOf } from '../types/field';
import type { FieldValidation, GetErrors } from '../types/validation';
import { useCommit, useInputLifetime } from './effects';
import { internalsOfField, useHandle, useInputState, type Instance } from './useCurrentHandle';

/** For an input whose rule is an optional prop. */
type OptionalValidation<Value> = Omit<FieldValidation<Value>, 'getErrors'> & {
  getErrors: FieldValidation<Value>['getErrors'] | undefined;
};

/**
 * Subscribes an input to its field, and returns the current handle. The rule counts while the input is mounted.
 *
 * @example
 * function NameInput({ form }: { form: FormFieldInterface<string> }) {
 *   const field = useField(form, { getErrors: validators.required() });
 *   return <input {...field.inputProps()} />;
 * }
 */
export function useField<Field extends PortableField>(
  field: Field,
  validation?: OptionalValidation<ValueOf<Field>> | { getErrors?: undefined; unmounted: 'revert' | 'clear' },
): Field {
  const internals = internalsOfField(field);
  if (process.env.NODE_ENV !== 'production' && internals) warnOfIgnoredRule(internals.node, validation);
  const spec = validation as Spec;
  const hasRule = !!spec?.getErrors || isConditional(spec?.unmounted);
  const target = internals?.reader.unnoted.keptFor(internals.node) ?? (field as Marked).addValidationFn?.[TARGET];
  const ruleKey = hasRule && (target ?? field.addValidationFn);
  const state = useInputState<InstanceWithRule>();
  const [{ instance }] = state;
  // It is in subscribing that the input tells the listeners of a rule that has begun or ended.
  if (instance.ruleKey !== ruleKey) instance.subscription = undefined;
  instance.ruleKey = ruleKey;
  const current = (useHandle(internals, state) ?? field) as Field;

  useInputLifetime(() => {
    if (!hasRule) {
      // The input has given up its rule, and has not unmounted.
      if (target && instance.rule?.node === target.node) target.node.form.on.inputArrived(target.node);
      return undefined;
    }
    if (!target) return addForeignRule(field, (instance.rule = { spec }));
    if (process.env.NODE_ENV !== 'production') warnOfKeypath(target.node);
    instance.rule = addOwnedRule(target.node, target.reader.owner, spec, 'hook');
    return () => quietly(() => requestRemoval(instance.rule as Rule));
  }, ruleKey);
  useCommit(() => {
    const { rule } = instance;
    if (hasRule && rule && rule.node === target?.node) rule.spec = spec;
  });
  return current;
}

/** The rule that an input has added last. One on somebody else's field has no node. */
type Added = Partial<Pick<Rule, 'node' | 'spec'>>;

interface InstanceWithRule extends Instance {
  ruleKey?: unknown;
  rule?: Added;
}

function addForeignRule(field: PortableField, added: Added): (() => void) | undefined {
  const { getErrors, debounce, unmounted } = added.spec!;
  if (!getErrors) return undefined;

  // Somebody else's may set React state, which has to wait until the commit is over.
  const callLatest: GetErrors = (...args) => (added.spec!.getErrors as GetErrors)(...args);
  let remove: unknown;
  afterOperation(
    () =>
      (remove = field.addValidationFn({
        getErrors: isSchema(getErrors) ? getErrors : callLatest,
        debounce,
        ...(unmounted && { unmounted }),
      })),
  );
  return () => quietly(() => afterOperation(() => typeof remove === 'function' && remove()));
}
