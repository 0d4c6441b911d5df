/* eslint-disable react-hooks/rules-of-hooks -- compiled and never run */
import {
  Form,
  FormComponent,
  createForm,
  decimal,
  fromStore,
  useForm,
  withForm,
  withoutBlanks,
  type FormInterface,
  type InputOf,
} from 'keypath-form';
import { z } from 'zod';
import { createStore } from 'zustand/vanilla';
import { some, typeOf } from './support';

interface Project {
  id: number;
  name: string;
  budget: number;
}
const project = some<Project | undefined>();

// From the record
const { form, formState } = useForm({ record: project, onSubmit: (values) => typeOf(values.name).is<string>() });
typeOf(form).is<FormInterface<Project>>();
typeOf(createForm({ record: () => project })).is<FormInterface<Project>>();
typeOf(useForm({ record: some<Project | null | undefined>() }).form).is<FormInterface<Project>>();
typeOf(
  useForm({
    record: fromStore(
      createStore(() => ({ project })),
      (state) => state.project,
    ),
  }).form,
).is<FormInterface<Project>>();
typeOf(useForm({ record: project, initialState: { name: '' } }).form.value.name).is<string>();
typeOf(useForm({ record: project ?? { name: '' } }).form.value.name).is<string>();
typeOf(useForm({ record: null }).form.field('name').value).isUntyped();
useForm<Project>({ record: { name: '' } });
// @ts-expect-error a misspelt key
form.field('nmae');

@Form({ record: (props: { project?: Project }) => props.project })
export class Editor extends FormComponent<Project, { project?: Project }> {}
withForm({ record: (props: { project?: Project }) => props.project })(({ form }) => <p>{form.value.name}</p>);
withForm({ record: (props) => props.project });

// From the schema
const schema = z.object({
  name: z.string(),
  plan: z.enum(['free', 'pro']),
  budget: z.number(),
  size: z.string().transform(Number),
});
const bySchema = useForm({
  record: project,
  schema,
  fields: { name: (name) => void typeOf(name).is<string>() },
  onSubmit: (values, { parsed }) => [typeOf(values.size).is<string>(), typeOf(parsed.size).is<number>()],
}).form;
typeOf(bySchema).is<FormInterface<z.input<typeof schema>>>();
typeOf(createForm({ record: undefined, schema: withoutBlanks(schema) })).is<typeof bySchema>();
typeOf(useForm<typeof schema>({ record: project, schema }).form).is<typeof bySchema>();
typeOf(useForm<Project>({ record: project, schema }).form).is<FormInterface<Project>>();
withForm({
  record: (props: { project?: Project }) => props.project,
  schema,
  onSubmit: (_, { props }) => props.project?.id,
})(({ form }) => <p>{form.value.plan}</p>);
// @ts-expect-error a misspelt key
bySchema.field('nmae');

function useZodForm<Schema extends z.ZodType>(schema: Schema, record: z.input<Schema> | undefined) {
  return useForm({ schema, record });
}
typeOf(useZodForm(schema, undefined).form).is<typeof bySchema>();
export function useSavingForm<Schema extends z.ZodObject>(schema: Schema, record: InputOf<Schema> | undefined) {
  return useForm({ schema, record, onSubmit: (_, { parsed }) => some<(body: unknown) => void>()(parsed) });
}
export const useAnyForm = <Values extends object>(record: Values | undefined) => useForm({ record });

// What the user has yet to choose
useForm<typeof schema>({ schema, initialState: { name: '', plan: null, budget: null } });
useForm({ schema, record: project, initialState: { plan: null, budget: null } });
// @ts-expect-error no such choice
useForm({ schema, record: project, initialState: { plan: 'gold' } }).form.value.budget.toFixed();

form.field('budget').inputProps(decimal());
form.field('budget').controlProps(decimal());
// @ts-expect-error it stores a number
form.field('name').inputProps(decimal());

<div>{formState.submitError && <p>Not saved</p>}</div>;
// @ts-expect-error anything can be thrown
<div>{formState.submitError.message}</div>;
