import type { FieldValidation, GetErrors, PortableField, ValidationFn, ValueOf } from '../core/index';
import { LATEST, afterBatch, handleOf, internalsOf, isSchema, type Internals } from '../core/surface';
import { useLatest, useLifetime, useNode } from './effects';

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
  validation?: FieldValidation<ValueOf<Field>>,
): Field {
  const current = useCurrentHandle(field);
  const latest = useLatest(validation as FieldValidation | undefined);
  useLifetime(
    () => latest.current?.getErrors && addRule(field, latest),
    validation?.getErrors && field.addValidationFn,
  );
  return current;
}

/** An object that only has a handle's methods is passed through. */
export function useCurrentHandle<Field>(field: Field): Field {
  const internals = useSubscription(field);
  return internals ? (handleOf(internals.node, internals.owner, internals.preview) as Field) : field;
}

export function useSubscription(field: unknown): Internals | undefined {
  const internals = internalsOf(field);
  if (!internals && typeof (field as PortableField | undefined)?.getErrors !== 'function') {
    throw new Error("keypath-form: an input needs a field. Give it form={form.field('name')}.");
  }
  useNode(internals?.node);
  return internals;
}

function addRule(field: PortableField, latest: { readonly current?: FieldValidation }): () => void {
  const { getErrors, debounce } = latest.current!;
  if (LATEST in field.addValidationFn) {
    return field.addValidationFn({ getErrors, [LATEST]: () => latest.current ?? {} } as ValidationFn);
  }

  // Somebody else's may set React state, which has to wait until the commit is over.
  const callLatest: GetErrors = (...args) => (latest.current?.getErrors as GetErrors)(...args);
  let remove: unknown;
  afterBatch(
    () => (remove = field.addValidationFn({ getErrors: isSchema(getErrors) ? getErrors : callLatest, debounce })),
  );
  return () => afterBatch(() => typeof remove === 'function' && remove());
}
