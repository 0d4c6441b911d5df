// Work whose time must grow no faster than its size. Only keypath-form is measured.
import { createForm, readSubmission, useForm, validators } from 'keypath-form';
import { Input } from '../entrants/keypath-form.jsx';
import { checkTyping, expect } from './checks.js';
import * as stage from './stage.js';
import { timeRepeated } from './timing.js';

/** One input, so that React's own work is the same at every size. */
function CopyingOwner({ record, renderOn }) {
  const { form } = useForm({ initialStateGetter: () => ({ ...record }), validateOnChange: true, renderOn });
  return <Input form={form.field('field0')} />;
}

async function timeWithGetter(size, renderOn) {
  await stage.mount(CopyingOwner, { record: { id: 1, ...stage.fieldProps(size).values }, renderOn });
  const [input] = stage.inputs();
  await checkTyping(input);
  let count = 0;
  return timeRepeated(() => stage.type(input, count++ % 2 ? 'a' : 'ab'));
}

export const getterKeystroke = (_, size) => timeWithGetter(size, 'auto');

export const getterRender = (_, size) => timeWithGetter(size, undefined);

function timeRule(rule, text, code) {
  expect('The code', rule(text)?.details.code, code);
  return timeRepeated(() => rule(text));
}

export const refuseDigits = (_, size) => timeRule(validators.number(), `${'1'.repeat(10 * size)}x`, 'number');

export const countAccents = (_, size) => timeRule(validators.string({ min: 20 * size }), 'é'.repeat(10 * size), 'min');

export function checkboxGroup(_, size) {
  const { names } = stage.fieldProps(size);
  const field = createForm({ initialState: { ticked: names } }).field('ticked');
  const countTicked = () => names.filter((value) => field.inputProps({ type: 'checkbox', value }).checked).length;
  return timeRepeated(() => expect('Ticked boxes', countTicked(), size));
}

export function rowErrors(_, size) {
  const { values } = stage.listProps(size);
  const form = createForm({ initialState: values, onSubmit: () => new Promise(() => {}) });
  form.submit();
  form.field('rows').move(0, 1);
  let count = 0;
  return timeRepeated(() => {
    const message = `Refusal ${count++}`;
    form.setErrors({ rows: values.rows.map(() => ({ name: message })) });
    expect('Errors', form.state.errors.size, size);
  });
}

export function uniqueRows(_, size) {
  const form = createForm({
    initialState: stage.listProps(size).values,
    fields: { 'rows.*.name': validators.unique() },
  });
  let count = 0;
  return timeRepeated(() => {
    form.setValue('rows.0.name', `typed ${count++}`);
    expect('No twins', form.validateAll(), true);
  });
}

export async function postedRows(_, size) {
  const formData = new FormData();
  for (let index = 0; index < size; index++) formData.append(`rows.${index}.name`, 'posted');
  const read = () => readSubmission(formData, { initialState: { rows: [{ name: '' }] } });
  expect('Rows', (await read()).values.rows.length, size);
  return timeRepeated(read);
}

export function watchedWrite(_, size) {
  const { names, values } = stage.fieldProps(size);
  const form = createForm({ initialState: values });
  let heard;
  for (const name of names) form.field(name).watch((value) => (heard = value));
  let count = 0;
  return timeRepeated(() => {
    const text = `typed ${count++}`;
    form.setValue('field0', text);
    expect('The value heard', heard, text);
  });
}

export function schemaForRows(_, size) {
  const validate = ({ rows }) => ({ issues: [{ path: ['rows', rows.length - 1, 'name'], message: 'Refused.' }] });
  const schema = { '~standard': { version: 1, vendor: 'benchmark', validate } };
  const form = createForm({ initialState: stage.listProps(size).values, schema });
  return timeRepeated(() => expect('The verdict', form.validateAll({ only: ['rows.*.name'] }), false));
}

export async function asyncRules(_, size) {
  const form = createForm({ initialState: stage.fieldProps(size).values, fields: { '*': async () => undefined } });
  const validate = () => form.validate({ force: true });
  expect('The verdict', await validate(), true);
  return timeRepeated(validate);
}

/** The answer has a row more than was sent, so the rows must be known by their text. */
export function tidiedRows(_, size) {
  const { names } = stage.fieldProps(size);
  const stored = { rows: [...names, 'other'].reverse().map((name, id) => ({ id, name: name.toUpperCase() })) };
  return timeRepeated(() => {
    const form = createForm({ initialState: { rows: [] } });
    form.setValue(
      'rows',
      names.map((name) => ({ name })),
    );
    const { key } = form.field('rows.0');
    form.markSaved({ stored });
    expect("The first row's key", form.field(['rows', size]).key, key);
  });
}

/** The page is hidden, so no input takes the focus: all are sorted and tried. */
export async function focusFirst(_, size) {
  const { names, values } = stage.fieldProps(size);
  const form = createForm({ initialState: values });
  const Fields = () => names.map((name) => <Input key={name} form={form.field(name)} />);
  await stage.mount(Fields, {});
  expect('Inputs', stage.inputs().length, size);
  return timeRepeated(form.focus);
}
