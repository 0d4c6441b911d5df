import {
  AutoSave,
  createForm,
  useField,
  validators,
  withoutBlanks,
  type FormState,
  type SubmitOptions,
  type SubmitOutcome,
} from 'keypath-form';
import type { SubmitEvent } from 'react';
import { z } from 'zod';
import { some, typeOf, type Experiment } from './support';

const form = createForm<Experiment>();
const name = form.field('name');

// unmounted
createForm<Experiment>({ unmounted: 'check' });
// @ts-expect-error: only an input can be conditional
createForm<Experiment>({ unmounted: 'revert' });
name.addValidationFn({ getErrors: validators.required(), unmounted: 'check' });
form.addValidationFn({ keypath: 'name', getErrors: (value) => typeOf(value).is<string>(), unmounted: 'revert' });

export function useConditionalInputs() {
  useField(name, { getErrors: (value) => typeOf(value).is<string>(), unmounted: 'ignore' });
  useField(name, { getErrors: Math.random() > 0.5 ? validators.required() : undefined });
  typeOf(useField(name, { unmounted: 'revert' }).getValue()).is<string>();
  // @ts-expect-error: there is no rule to keep
  useField(name, { unmounted: 'check' });
  // @ts-expect-error: no such choice
  useField(name, { getErrors: validators.required(), unmounted: 'keep' });
}

// The options of a check
typeOf(form.validate({ only: ['name', ['variations', 0]], focus: true })).is<Promise<boolean>>();
typeOf(form.validateAll({ only: ['name'], quiet: true })).is<boolean>();
// @ts-expect-error: `only` is a list
form.validateAll({ only: 'name' });
// @ts-expect-error: `focus` is a flag
name.validate({ focus: 'name' });

// focus and watch
typeOf(name.focus()).is<void>();
const stop = name.watch((value, { previous, cause }) => {
  typeOf(value).is<string>();
  typeOf(previous).is<string>();
  typeOf(cause).is<'edit' | 'history' | 'revert' | 'source'>();
});
typeOf(stop).is<() => void>();
form.field('variations').watch((rows) => typeOf(rows.size).is<number>());
// @ts-expect-error: the field holds a string
name.watch((value: number) => value);

// submit
typeOf(form.submit({ meta: { publish: true }, queue: true })).is<Promise<SubmitOutcome<Experiment>>>();
typeOf(form.submit(some<SubmitEvent>(), some<SubmitOptions>())).is<Promise<SubmitOutcome<Experiment>>>();
createForm<Experiment>({
  onSubmit(_values, { meta, submitter }) {
    typeOf(meta).isUntyped();
    typeOf(submitter).isUntyped();
  },
  onSubmitInvalid(errors, context) {
    typeOf(errors).is<FormState['errors']>();
    typeOf(context.form.getValue('name')).is<string>();
  },
});

// setErrors
form.setErrors({ owner: { name: ['Unknown.'] }, variations: [{}, { weight: ['At least 1.'] }] });
form.setErrors({ name: { message: 'Taken.', code: 'taken' } });
form.setErrors([{ path: ['variations', 1, 'weight'], message: 'At least 1.' }]);
form.setErrors('Try again later.');
// @ts-expect-error: a status is no message
form.setErrors({ name: 409 });

// withoutBlanks and unique
const schema = withoutBlanks(z.object({ email: z.email().optional() }));
typeOf(some<NonNullable<(typeof schema)['~standard']['types']>['output']>().email).is<string | undefined>();
createForm({ initialState: { email: '' }, schema });
createForm<Experiment>({ fields: { 'variations.*.name': validators.unique({ message: 'Used twice.' }) } });
// @ts-expect-error: a rule is no schema
withoutBlanks(validators.required());

export const autosaves = [
  <AutoSave form={form} />,
  <AutoSave form={form} delay={800} />,
  // @ts-expect-error: a field cannot be saved
  <AutoSave form={name} />,
  // @ts-expect-error: the delay is in milliseconds
  <AutoSave form={form} delay="1s" />,
];
