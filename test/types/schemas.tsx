/* eslint-disable react-hooks/rules-of-hooks -- compiled and never run */
import * as Switch from '@radix-ui/react-switch';
import {
  createForm,
  decimal,
  instant,
  readSubmission,
  useForm,
  useFormContext,
  withForm,
  withoutBlanks,
  type FormInterface,
} from 'keypath-form';
import Select from 'react-select';
import * as v from 'valibot';
import { z } from 'zod';
import { some, typeOf, type Experiment, type Variation } from './support';

// A schema as the type argument
const schema = z.object({ name: z.string(), size: z.string().transform(Number) });
const { form } = useForm<typeof schema>({
  schema,
  initialState: { name: '' },
  onSubmit: (values, { parsed }) => [typeOf(values.size).is<string>(), typeOf(parsed.size).is<number>()],
});
typeOf(form).is<FormInterface<{ name: string; size: string }>>();
typeOf(createForm<typeof schema>({ schema: withoutBlanks(schema) })).is<typeof form>();
withForm<typeof schema, { id: number }>({ schema, onSubmit: (_, { props }) => typeOf(props.id).is<number>() })(
  (props) => <p>{props.form.value.name}</p>,
);
const valibot = v.object({ on: v.boolean() });
typeOf(createForm<typeof valibot>({ schema: valibot }).value.on).is<boolean>();
// @ts-expect-error a misspelt key
form.field('nmae');
// @ts-expect-error the wrong type
createForm<typeof schema>({ schema, initialState: { size: 1 } });

// Without the type argument, a schema says nothing of the types.
typeOf(createForm({ schema, initialState: { other: 1 } })).is<FormInterface<{ other: number }>>();
typeOf(createForm({ schema }).value).isUntyped();

// `value`
const experiment = some<FormInterface<Experiment>>();
some<(rows: readonly Variation[]) => number>()(experiment.field('variations').value);
typeOf(experiment.value.owner?.address?.city).is<string | undefined>();
typeOf(some<FormInterface<{ at: Date }>>().value.at).is<Date>();
// @ts-expect-error it is read-only
experiment.field('tags').value.push('a');
// @ts-expect-error at any depth
experiment.value.variations[0]!.name = '';

// `controlProps`
const { value, onChange, ...rest } = experiment.field('enabled').controlProps();
<Switch.Root {...rest} checked={value} onCheckedChange={onChange} />;
const tags = experiment.field('tags').controlProps();
const options = [{ label: 'A', value: 'a' }];
typeOf(tags.value).is<string[]>();
// @ts-expect-error options are no strings
tags.onChange(options);
// @ts-expect-error nor does the kit take strings for them
<Select isMulti options={options} {...tags} />;
<Select isMulti options={options} {...some<FormInterface<{ it: typeof options }>>().field('it').controlProps()} />;

// Ready-made options for `inputProps`
const offer = some<FormInterface<{ price: number | null; ends: string | null; at: Date | null }>>();
offer.field('price').inputProps(decimal({ locale: 'de' }));
offer.field('ends').inputProps(instant());
offer.field('at').inputProps(instant({ as: 'date' }));
// @ts-expect-error it stores a number
offer.field('ends').inputProps(decimal());

typeOf(useFormContext<Experiment>().value.name).is<string>();
typeOf(useFormContext<string>('name').value).is<string>();

const result = await readSubmission(new FormData(), { initialState: { size: 1 }, inputs: { size: decimal() } });
if (result.status === 'succeeded') typeOf(result.values.size).is<number>();
else typeOf(result.errors).is<Record<string, string>>();
const parsed = await readSubmission<typeof schema>(new FormData(), { schema, initialState: { name: '', size: '' } });
if (parsed.status === 'succeeded') typeOf(parsed.parsed.size).is<number>();
