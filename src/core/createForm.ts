import { handleOf } from '../form/handles/handles';
import { keepFollowing } from '../records/source';
import type { FormInterface } from '../types/form';
import type { FormOptions, InputOf, RecordOptions, SchemaOptions } from '../types/options';
import type { StandardSchema } from '../types/validation';
import type { Untyped } from '../types/values';
import { createCore } from './createCore';
import { withRecordDefaults } from './recordOption';

/** With a `record` and a `schema`, the values have the schema's input type and `parsed` its output type. */
export function createForm<Schema extends StandardSchema>(
  options: RecordOptions<Schema>,
): FormInterface<InputOf<Schema>>;
/** With a schema as the type argument, the values have its input type and `parsed` its output type. */
export function createForm<Schema extends StandardSchema = never>(
  options: SchemaOptions<Schema>,
): FormInterface<InputOf<Schema>>;
/**
 * A form that needs no React, for tests, stories and servers. `withForm(form)` and `useForm(form)` connect it.
 *
 * @example
 * const form = createForm({ initialState: { name: '' }, fields: { name: validators.required() } });
 * form.setValue('name', 'Spring sale');
 * if (form.validateAll()) await api.put(form.getValue().toJS());
 */
export function createForm<Values = Untyped>(options?: FormOptions<Values>): FormInterface<Values>;
export function createForm(options: FormOptions = {}): FormInterface {
  const form = createCore({ options: withRecordDefaults(options), props: {}, reactor: options.reactor });
  keepFollowing(form);
  return handleOf(form.root) as FormInterface;
}
