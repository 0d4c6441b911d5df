// Each test brings on a symptom, and then applies the cure. The guides that the page links to test the other entries.
import { fireEvent } from '@testing-library/react';
import { ErrorSummary, createForm, instant, validators } from 'keypath-form';
import { Input } from '../support/react';
import { alerts, append, expectWarning, guide, input, renderForm, settle, user } from './support';

const isValid = (value, rule) => createForm({ initialState: { value }, fields: { value: rule } }).validateAll();

test.each([
  ['development', true],
  ['production', false],
])('Debug in %s', async (NODE_ENV, isShown) => {
  const { Debug } = guide('troubleshooting', { globals: { process: { env: { NODE_ENV } } } })('Debug.jsx');
  const options = { initialState: { password: 'before' }, fields: { password: () => 'Too weak.' } };
  const { form, container } = renderForm(options, (form) => <Debug form={form} />);
  await settle(() => (form.setValue('password', 'sesame'), form.validate()));
  for (const text of ['before', 'sesame', 'Too weak.']) expect(container.textContent.includes(text)).toBe(isShown);
});

test.each([
  ['initialState', undefined],
  ['initialStateGetter', 'Garden'],
])('a record that arrives later, through %s', (option, name) => {
  const { form, setProps } = renderForm({ [option]: (props) => props.project }, undefined, { props: {} });
  setProps({ project: { id: 1, name: 'Garden' } });
  expect(form.value.name).toBe(name);
});

test('a misspelled keypath is a new field', () => {
  const form = createForm({ initialState: { is_enabled: true } });
  form.field('isEnabled').setValue(false);
  expect(form.value).toEqual({ is_enabled: true, isEnabled: false });
  expectWarning(/field\('is_enabled'\)/);
});

test('setValue refuses an event', () => {
  let thrown;
  const onChange = (field) => (event) => {
    try {
      field.setValue(event);
    } catch (error) {
      thrown = error;
    }
  };
  renderForm({}, (form) => <input aria-label="Name" onChange={onChange(form.field('name'))} />);
  fireEvent.change(input('Name'), { target: { value: 'a' } });
  expect(thrown.message).toMatch(/event/);
});

test('a number is a string until inputProps is told', async () => {
  const { form } = renderForm({}, (form) => (
    <>
      <input aria-label="Element" {...form.field('element').inputProps()} type="number" />
      <input aria-label="Form" {...form.field('form').inputProps({ type: 'number' })} />
      <select aria-label="Select" {...form.field('select').inputProps()}>
        <option value="" />
        <option value={5}>Five</option>
      </select>
    </>
  ));
  await append('Element', '5');
  await append('Form', '5');
  await user().selectOptions(input('Select'), 'Five');
  expect(form.value).toEqual({ element: '5', form: 5, select: '5' });
});

test('a date input shows a time stamp only through a format', async () => {
  const stamp = '2030-05-15T12:00:00.000Z';
  renderForm({ initialState: { bare: stamp, due: stamp, start: stamp } }, (form) => (
    <>
      <Input form={form.field('bare')} label="Bare" type="date" />
      <Input form={form.field('due')} label="Formatted" type="date" format={(due) => due.slice(0, 10)} parse={String} />
      <Input form={form.field('start')} label="Instant" {...instant()} />
    </>
  ));
  expect(input('Bare')).toHaveValue('');
  expect(input('Formatted')).toHaveValue('2030-05-15');
  expect(input('Instant').value).toMatch(/^2030-05-1\dT/);
  await settle();
  expectWarning(/format/);
});

test.each([
  ['without isEqual', undefined, true],
  ['with isEqual', (value, stored) => [...value].sort().join() === [...stored].sort().join(), false],
])('choices in another order, %s', (_, isEqual, isDirty) => {
  const form = createForm({ initialState: { tags: ['a', 'b'] } });
  form.field('tags').controlProps({ isEqual }).onChange(['b', 'a']);
  expect(form.isDirty()).toBe(isDirty);
});

test.each([
  ['by default', undefined, () => {}, 3],
  ["under 'auto'", 'auto', () => {}, 0],
  ["under 'auto', reading form.value", 'auto', (form) => form.value, 3],
])('renders of the owner for three letters, %s', async (_, renderOn, read, renders) => {
  const draw = jest.fn((form) => (read(form), (<Input form={form.field('name')} label="Name" />)));
  renderForm({ initialState: { name: '' }, renderOn }, draw);
  draw.mockClear();
  await append('Name', 'abc');
  expect(draw).toHaveBeenCalledTimes(renders);
});

test('a rule that returns true refuses the value', () => {
  expect(isValid('good', (value) => value === 'good' || 'Message')).toBe(false);
  expect(isValid('good', (value) => value !== 'good' && 'Message')).toBe(true);
});

test('a List has a size, and no length', () => {
  expect(isValid([], (list) => list.length === 0 && 'Empty.')).toBe(true);
  expectWarning(/size/);
  expect(isValid([], (list) => list.size === 0 && 'Empty.')).toBe(false);
});

test.each([
  ['a missing value', (value) => !value.trim() && 'Empty.'],
  ['a fetch that fails', () => Promise.reject(new TypeError('Failed to fetch'))],
])('"could not be checked" comes of %s', async (_, name) => {
  const form = createForm({ fields: { name } });
  await form.validate();
  expect(form.getErrors('name').details.message).toBe('This value could not be checked.');
  expectWarning(/TypeError/);
});

test('a new form counts as valid, and a quiet check shows nothing', async () => {
  const form = createForm({ initialState: { name: '' }, fields: { name: validators.required() } });
  expect(form.state.isValid).toBe(true);
  expect(await form.validate({ quiet: true })).toBe(false);
  expect(form.getAllErrors()).toEqual([]);
});

test('validateAll does not wait for an async rule', async () => {
  const form = createForm({ initialState: { name: '' }, fields: { name: async () => {} } });
  expect(form.validateAll()).toBe(false);
  expect(form.getAllErrors()).toEqual([]);
  expect(await form.validate()).toBe(true);
  expectWarning(/validate/);
});

test.each([
  ["the input's rule alone", {}, true],
  ['a rule in fields', { fields: { name: validators.required() } }, false],
])('an empty field on a closed tab, with %s', async (_, options, passes) => {
  const validation = { getErrors: validators.required() };
  const draw = (form, { isClosed }) => !isClosed && <Input form={form.field('name')} validation={validation} />;
  const { form, setProps } = renderForm({ initialState: { name: '' }, ...options }, draw);
  await settle(() => setProps({ isClosed: true }));
  expect(await settle(form.validate)).toBe(passes);
});

test('ErrorSummary shows an error that has no input', async () => {
  const options = { initialState: { name: '' }, fields: { name: validators.required() } };
  const { form } = renderForm(options, (form) => <ErrorSummary form={form} />);
  await settle(form.submit);
  expect(alerts()).toEqual(['This field is required.']);
});

test('without markSaved, a second save has no id either', async () => {
  const form = createForm({ initialState: { title: 'Dig' }, onSubmit: async (values) => ({ ...values, id: 1 }) });
  await form.submit();
  expect((await form.submit()).values).toEqual({ title: 'Dig' });
});
