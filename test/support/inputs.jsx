import { fireEvent } from '@testing-library/react';
import { Input, renderForm } from './react';

/** One input, on the field `it`, which starts as `clean`. */
export function renderInput(clean, inputOptions, formOptions) {
  const view = renderForm({ initialState: clean === undefined ? {} : { it: clean }, ...formOptions }, (form) => (
    <Input form={form.field('it')} {...inputOptions} />
  ));
  return { ...view, field: view.form.field('it'), input: view.container.querySelector('input') };
}

export const enter = (input, value) => fireEvent.input(input, { target: { value } });
