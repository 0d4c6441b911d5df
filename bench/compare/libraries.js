// Each library behind one interface. A form follows `record`, and `rule(value, read)` checks the field `a`.
import { useField as useTanStackField, useForm as useTanStackForm } from '@tanstack/react-form';
import { useForm } from 'keypath-form';
import { useController, useFieldArray, useForm as useHookForm } from 'react-hook-form';

function useOurs({ record, rule, save }) {
  const { form, formState } = useForm({
    initialStateGetter: () => record,
    fields: { a: (value, formData) => rule(value, (name) => formData.get(name)) },
    onSubmit: save,
  });
  return {
    members: [form, formState],
    type: form.setValue,
    blur: form.field('a').handleBlur,
    submit: form.submit,
    values: () => form.value,
    isDirty: form.isDirty,
    hasError: () => form.getErrors('a').hasError,
  };
}

function useReactHookForm({ record, rule, save }) {
  const form = useHookForm({ values: record, resetOptions: { keepDirtyValues: true }, mode: 'all' });
  const validate = (value, values) => rule(value, (name) => values[name]);
  const { field } = useController({ control: form.control, name: 'a', rules: { validate } });
  useFieldArray({ control: form.control, name: 'rows' });
  // It keeps only the state that a render has read.
  const { isDirty, errors, dirtyFields } = form.formState;
  return {
    members: [form, form.formState],
    dirtyFields,
    type: (name, value) => form.setValue(name, value, { shouldDirty: true, shouldValidate: true }),
    blur: field.onBlur,
    submit: form.handleSubmit(save),
    values: form.getValues,
    isDirty: () => isDirty,
    hasError: () => !!errors.a,
  };
}

function useTanStack({ record, rule, save, checkOn = 'onBlurAsync' }) {
  const form = useTanStackForm({ defaultValues: record, onSubmit: save });
  const validators = { [checkOn]: ({ value }) => rule(value, form.getFieldValue) };
  const field = useTanStackField({ form, name: 'a', validators });
  return {
    members: [form, form.state],
    type: form.setFieldValue,
    blur: field.handleBlur,
    submit: () => form.handleSubmit(),
    values: () => form.state.values,
    // Its `isDirty` stays true after any edit, by design.
    isDirty: () => !form.state.isDefaultValue,
    hasError: () => field.state.meta.errors.length > 0,
  };
}

export const libraries = [useOurs, useReactHookForm, useTanStack];
