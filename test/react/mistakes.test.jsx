import { render } from '@testing-library/react';
import { createForm, validators, withField } from 'keypath-form';
import { Immutable as Immutable3 } from 'nuclear-js';
import { Component, StrictMode } from 'react';
import { renderForm, settle } from './support';

const initialState = { is_enabled: true, url: '', tags: [] };
let warn;
beforeEach(() => (warn = jest.spyOn(console, 'warn').mockImplementation(() => {})));
afterEach(() => warn.mockRestore());

const checking = (getErrors) => (form) => {
  form.addValidationFn({ keypath: 'tags', getErrors });
  form.validateAll();
};

test.each([
  ['tags.size', checking((tags) => tags.length === 0 && 'Add one.')],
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
  form.getMutatedValues(['url']);
  await form.validate({ only: ['url', 'note', 'tags.*.name'] });
  expect(warn).not.toHaveBeenCalled();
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

test.each([Careless, Careful])('withField removes the rule of %p from a four-method object, once', async (Inner) => {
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
