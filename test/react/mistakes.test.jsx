import { fireEvent, render, screen } from '@testing-library/react';
import { AutoSave, Draft, createForm, useField, validators, withField, withForm } from 'keypath-form';
import toArray from 'lodash/toArray';
import { Immutable as Immutable3 } from 'nuclear-js';
import { Component, StrictMode, memo } from 'react';
import { renderForm, settle } from '../support/react';

const initialState = {
  id: 1,
  rows: [{ title: 'Dig' }],
  is_enabled: true,
  url: '',
  tags: [],
  address: { city: '', lines: [] },
};
let warn;
beforeEach(() => (warn = jest.spyOn(console, 'warn').mockImplementation(() => {})));
afterEach(() => warn.mockRestore());

const isEmpty = (list) => list.length === 0;

const checking =
  (getErrors, keypath = 'tags') =>
  (form) => {
    form.addValidationFn({ keypath, getErrors });
    form.validateAll();
  };

test.each([
  ['tags.size', checking((tags) => tags.length === 0 && 'Add one.')],
  ['`size`', checking((tags) => isEmpty(tags) && 'Add one.')],
  ['`size`', checking(validators.compose(validators.list(), (tags) => tags.length === 0 && 'Add one.'))],
  ['`size`', checking(isEmpty.bind(null))],
  ['`size`', checking((_, formData) => isEmpty(formData.get('tags')) && 'Add a tag.', 'url')],
  ['`size`', checking((address) => isEmpty(address.get('lines')) && 'Add a line.', 'address')],
  [".get('city')", checking((address) => address.city === '' && 'Enter a city.', 'address')],
  [".get('is_enabled')", checking((url, formData) => formData.is_enabled && !url && 'Enter a URL.', 'url')],
  ["field('is_enabled')", (form) => form.field('isEnabled')],
  ['`size`', checking((tags) => tags.filter(Boolean).length > 1 && 'Too many.')],
  ['.get(0)', checking((tags) => tags[0] === 'a' && 'Not first.')],
  [".get('title')", checking((rows) => rows.some((row) => row.title === '') && 'Name each.', 'rows')],
  ["getIn(['address', 'city'])", checking((_, formData) => formData.get('address.city') === '' && 'No.', 'url')],
  ["field('is_enabled')", checking((_, formData) => formData.get('isEnabled') && 'No.', 'url')],
  ["Put 'rows.*.title' in `fields`", checking(() => {}, 'rows.*.title')],
  ["'rows.*.title'", checking(() => {}, 'rows.title')],
  ['Write `keypath`', (form) => form.addValidationFn({ keyPath: 'url', getErrors() {} })],
  ['Write `max`', () => validators.string({ maxLength: 9 })],
  ['required({ message })', () => validators.required('Name it.')],
  ['Spread `field.value`', (form) => form.setValue('address', { ...form.state.clean.get('address'), city: 'Hull' })],
  ['setValue(keypath, value)', (form) => form.setValue({ url: 'x' })],
  ['field("0.title").setValue(value)', (form) => form.field('rows').setValue('0.title', 'x')],
  ['Pass the record itself', (form) => form.markSaved({ stored: { data: initialState } })],
  ['Pass form.getValue()', (form) => form.markSaved({ sent: form.getMutatedValues() })],
  ['has ignored "saved"', (form) => form.markSaved({ sent: form.getValue(), saved: initialState })],
  ["field('address')", (form) => form.field('Address.city')],
  ['field("url").revert()', (form) => form.revert('url')],
  ['field("address.city").isDirty()', (form) => form.isDirty('address.city')],
  ['markSaved({ stored: record })', (form) => form.markSaved(initialState)],
  ["inputProps({ type: 'checkbox' })", (form) => form.field('is_enabled').inputProps('checkbox')],
  ['{ only: ["url"] }', (form) => form.submit(['url'])],
  ["field('is_enabled')", (form) => form.fields.isEnabledField],
  ["getMutatedValues(['url'])", (form) => form.getMutatedValues('url')],
  ['{ only: ["url"] }', (form) => form.validate(['url'])],
  ['"ulr" in `only`', (form) => form.validate({ only: ['ulr'] })],
  ['"lur" in `only`', (form) => form.submit({ only: ['lur'] })],
])('a mistake is told once, with %s', async (advice, mistake) => {
  const form = createForm({ initialState });
  await mistake(form);
  await mistake(form);
  expect(warn.mock.calls).toEqual([[expect.stringContaining(advice)]]);
});

test('right code draws no warning', async () => {
  const form = createForm({ initialState, fields: { note: validators.required() } });
  checking((tags) => tags.some((tag) => tag.length > 9) && 'Too long.')(form);
  checking(validators.list({ min: 1 }))(form);
  form.fields.is_enabledField.setValue(form.fields.newField.getValue());
  const countOf = (value) => value.length ?? value.size;
  checking((tags) => countOf(tags) > 9 && 'Too many.')(form);
  checking((address, formData) => address.get('city').length > formData.get('tags').size && 'No.', 'address')(form);
  checking((tags) => toArray(tags).includes('x') && 'No x.')(form);
  form.revert('a key that a menu passes');
  form.markSaved({ sent: form.getValue() });
  form.getMutatedValues(['url']);
  await form.validate({ only: ['url', 'note', 'tags.*.name'] });
  expect(warn).not.toHaveBeenCalled();
});

test('a rule gets the very collection, which is left as it was', () => {
  const form = createForm({ initialState });
  const address = form.getValue('address');
  const before = Object.getOwnPropertyDescriptors(address);
  const rule = jest.fn();
  checking(rule, 'address')(form);
  expect(rule.mock.calls[0][0]).toBe(address);
  expect(Object.getOwnPropertyDescriptors(address)).toEqual(before);
});

test.each([
  [{ initialState, fields: { 'rows.title': () => {} } }, "'rows.*.title'"],
  [{ initialState, fields: { isEnabled: () => {} } }, '"is_enabled"'],
  [{ history: 'clear' }, "Write 'merge'"],
  [{ history: true }, "Write 'merge'"],
  [{ validateOnChange: 'always' }, "true or false or 'afterError'"],
  [{ unmounted: 'keep' }, "'ignore' or 'check'"],
])('the options %j are told', (options, advice) => {
  createForm(options);
  expect(warn.mock.calls).toEqual([[expect.stringContaining(advice)]]);
});

test.each([
  ['storageKey', (form) => <Draft form={form} include={['url']} />],
  ['onSubmit', (form) => <AutoSave form={form} />],
])('a component that lacks its %s is told', async (advice, draw) => {
  const { setProps } = renderForm({ initialState }, draw);
  await settle(() => setProps({ turn: 1 }));
  expect(warn.mock.calls).toEqual([[expect.stringContaining(advice)]]);
});

const required = validators.required();

test.each([
  ['a bare rule', required, 1],
  ['an array of rules', [required], 1],
  ['a rule under another name', { validate: required }, 1],
  ['a rule', { getErrors: required }, 0],
  ['a rule that is switched off', { getErrors: undefined }, 0],
  ['no rule', { unmounted: 'revert' }, 0],
])('useField with %s', async (_, validation, warnings) => {
  const Input = ({ form }) => <input {...useField(form, validation).inputProps()} />;
  const { setProps } = renderForm({ initialState }, (form) => <Input form={form.field('url')} />);
  await settle(() => setProps({ turn: 1 }));
  expect(warn.mock.calls).toEqual(Array(warnings).fill([expect.stringContaining('{ getErrors: rule }')]));
});

test.each(['inputProps', 'controlProps'])('a number that a control replaces by text is told, with %s', (method) => {
  const price = createForm({ initialState: { price: 1 } }).field('price');
  const { onChange } = price[method]();
  onChange(12);
  expect(warn).not.toHaveBeenCalled();
  onChange('12.');
  expect(warn.mock.calls).toEqual([[expect.stringContaining('Give it a parse')]]);
});

test("a number input works whose ref is a kit's proxy of the element", () => {
  const asProxy = (element) =>
    new Proxy(element, {
      get: (target, name) => (name === 'nativeElement' ? target.parentNode : bindTo(target, target[name])),
    });
  const bindTo = (target, member) => (typeof member === 'function' ? member.bind(target) : member);
  function Kit({ form }) {
    const { ref, ...props } = useField(form).inputProps({ type: 'number' });
    return <input {...props} ref={(element) => ref(element && asProxy(element))} />;
  }
  const form = createForm({ initialState: { price: 1 } });
  render(<Kit form={form.field('price')} />);
  fireEvent.change(screen.getByRole('spinbutton'), { target: { value: '12' } });
  fireEvent.blur(screen.getByRole('spinbutton'));
  expect(screen.getByRole('spinbutton').defaultValue).toBe('12');
  expect(form.getValue('price')).toBe(12);
});

test('a checkbox that is bound without its type is told', () => {
  renderForm({ initialState }, (form) => <input type="checkbox" {...form.field('is_enabled').inputProps()} />);
  fireEvent.click(screen.getByRole('checkbox'));
  expect(warn.mock.calls).toEqual([[expect.stringContaining("inputProps({ type: 'checkbox' })")]]);
});

test.each([
  ['shows it', (state) => state.submitError?.message, 0],
  ['does not show it', (state) => String(state.isDirty), 1],
])('a submit fails in a form that %s', async (_, show, warnings) => {
  let submit;
  const Editor = withForm({ onSubmit: () => Promise.reject(new Error('Offline')) })(({ form, formState }) => {
    submit = form.submit;
    return <p>{show(formState)}</p>;
  });
  render(<Editor />);
  await settle(submit);
  expect(warn).toHaveBeenCalledTimes(warnings);
});

class Careless extends Component {
  componentDidMount() {
    this.removeRule = this.props.form.addValidationFn({ getErrors: validators.required() });
  }
  render() {
    return null;
  }
}

class Careful extends Careless {
  componentWillUnmount() {
    this.removeRule();
  }
}

test.each([
  ['never removes its rule', Careless, 1],
  ['removes its rule', Careful, 0],
  ['is wrapped', withField(Careless), 0],
])('a class that %s, mounted three times', async (_, Input, warnings) => {
  const { setProps } = renderForm({ initialState }, (form, { turn }) => <Input key={turn} form={form.field('url')} />);
  for (const turn of [1, 2]) await settle(() => setProps({ turn }));
  expect(warn).toHaveBeenCalledTimes(warnings);
});

test.each([
  ['a class', Careless],
  ['a class that removes it too', Careful],
  ['a memoized class', memo(Careless)],
])('withField removes the rule of %s from a four-method object, once', async (_, Inner) => {
  let count = 0;
  function addValidationFn() {
    count++;
    return () => count--;
  }
  const form = { getValue() {}, setValue() {}, getErrors() {}, addValidationFn };
  const Input = withField(Inner);
  const { unmount } = render(<Input form={form} />, { wrapper: StrictMode });
  expect(count).toBeGreaterThan(0);
  await settle(unmount);
  expect(count).toBe(0);
});

test("a subclass of Immutable 3's Record keeps its methods, also after an edit", () => {
  class Named extends Immutable3.Record({ name: '' }) {
    shout() {
      return this.name.toUpperCase();
    }
  }
  class Product extends Named {
    get label() {
      return `${this.shout()}!`;
    }
  }
  const form = createForm({ initialState: { product: new Product({ name: 'ink' }) } });
  form.setValue('product.name', 'paper');
  expect(form.getValue('product').label).toBe('PAPER!');
});
