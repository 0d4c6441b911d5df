import { handleOf } from './handles/handles';
import { createCore } from './lifecycle';
import { keepFollowing } from './record/source';
import type { FormInterface } from './types/form';
import type { FormOptions } from './types/options';
import type { Untyped } from './types/values';

/**
 * A form that needs no React, for tests, stories and servers. `withForm(form)` and `useForm(form)` connect it.
 *
 * @example
 * const form = createForm({ initialState: { name: '' }, fields: { name: validators.required() } });
 * form.setValue('name', 'Spring sale');
 * if (form.validateAll()) await api.put(form.getValue().toJS());
 */
export function createForm<Values = Untyped>(options: FormOptions<Values> = {}): FormInterface<Values> {
  const form = createCore({ options: options as FormOptions, props: {}, reactor: options.reactor });
  keepFollowing(form);
  return handleOf(form.root) as FormInterface<Values>;
}
