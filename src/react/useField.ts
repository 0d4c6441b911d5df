import React from 'react';
import { LATEST } from '../form/handles/addValidationFn';
import { warnOfIgnoredRule } from '../form/handles/advice';
import { internalsOf } from '../form/handles/handles';
import type { FieldNode } from '../form/model';
import { afterOperation } from '../form/tree/operations';
import { isConditional } from '../form/validation/lifetime';
import { isSchema } from '../form/validation/schema';
import type { PortableField, ValueOf } from '../types/field';
import type { FieldValidation, GetErrors, ValidationFn } from '../types/validation';
import { useLatest, useLifetime } from './effects';
import { useCurrentHandle } from './useCurrentHandle';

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
  const current = useCurrentHandle(field);
  if (process.env.NODE_ENV !== 'production' && internalsOf(field))
    warnOfIgnoredRule(internalsOf(field)!.node, validation);
  const hasRule = !!validation?.getErrors || isConditional(validation?.unmounted);
  const ruleKey = hasRule && field.addValidationFn;
  const latest = useLatest(validation as FieldValidation | undefined, ruleKey);
  const last = React.useRef<FieldNode>(undefined);
  useLifetime(() => {
    const node = internalsOf(field)?.node;
    // The input has given up its rule, and has not unmounted.
    if (!hasRule && node && node === last.current) node.form.on.inputArrived(node);
    last.current = node;
    return hasRule ? addRule(field, latest) : undefined;
  }, ruleKey);
  return current;
}

function addRule(field: PortableField, latest: { readonly current?: FieldValidation }): () => void {
  const { getErrors, debounce, unmounted } = latest.current!;
  if (LATEST in field.addValidationFn) {
    return field.addValidationFn({ getErrors, unmounted, [LATEST]: () => latest.current ?? {} } as ValidationFn);
  }

  if (!getErrors) return () => {};

  // Somebody else's may set React state, which has to wait until the commit is over.
  const callLatest: GetErrors = (...args) => (latest.current?.getErrors as GetErrors)(...args);
  let remove: unknown;
  afterOperation(
    () =>
      (remove = field.addValidationFn({
        getErrors: isSchema(getErrors) ? getErrors : callLatest,
        debounce,
        ...(unmounted && { unmounted }),
      })),
  );
  return () => afterOperation(() => typeof remove === 'function' && remove());
}
