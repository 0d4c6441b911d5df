import { act, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createForm, decimal } from 'keypath-form';
import { Input, renderForm, settle } from '../../support/react';
import { enter, renderInput } from '../../support/inputs';

const english = decimal({ locale: 'en' });

describe('unreadable text', () => {
  function typeUnreadable() {
    const view = renderForm({ initialStateGetter: ({ note }) => ({ id: 1, note, item: { price: null } }) }, (form) => (
      <Input form={form.field('item.price')} {...english} />
    ));
    enter(screen.getByRole('textbox'), 'x');
    return view;
  }

  test('is unsaved input in a clean form', () => {
    expect(typeUnreadable().form.state).toMatchObject({ isDirty: false, hasUnsavedInput: true });
  });

  test.each([
    ['setValue with the value that the field has', (form) => form.setValue('item.price', null)],
    ['an undo', (form) => form.undo()],
  ])('is cleared by %s', (_, change) => {
    const { form } = typeUnreadable();
    act(() => change(form));
    expect(screen.getByRole('textbox')).toHaveValue('');
    expect(form.state).toMatchObject({ isValid: true, hasUnsavedInput: false });
  });

  test.each([
    ['a delivery', ({ setProps }) => setProps({ note: 'New' })],
    ["a save's answer", ({ form }) => act(() => form.markSaved({ stored: { id: 1, item: { price: null, tax: 1 } } }))],
    ["a parent's write", ({ form }) => act(() => form.setValue('item', { price: null, tax: 1 }))],
  ])('outlasts %s that leaves the value as it is', (_, change) => {
    const view = typeUnreadable();
    change(view);
    expect(screen.getByRole('textbox')).toHaveValue('x');
    expect(view.form.state.isValid).toBe(false);
  });
});

test('an invalid date from parse is an error, and format never sees it', async () => {
  const { form, input } = renderInput(null, { parse: (text) => new Date(text), format: (date) => date.toISOString() });
  enter(input, 'soon');
  fireEvent.blur(input);
  expect(await settle(form.submit)).toMatchObject({ status: 'invalid' });
  expect(form.getErrors('it').details.code).toBe('date');
});

test.each([NaN, new Date(NaN)])('%s from setValue is shown as blank, and not saved', async (value) => {
  const format = jest.fn();
  const { form, input } = renderInput(null, { format });
  act(() => form.setValue('it', value));
  expect([input.value, format.mock.calls]).toEqual(['', []]);
  expect(await settle(form.submit)).toMatchObject({ status: 'invalid' });
});

test.each([new Date(0), 1700000000000, '2024-01-31T10:00:00Z'])(
  'a date input warns once that it cannot show %s',
  (value) => {
    const { setProps } = renderInput(value, { type: 'date' });
    setProps({});
    expect(takeWarnings()).toEqual([expect.stringMatching(/"it".*cannot show.*format/)]);
  },
);

describe('an event', () => {
  const nativeEventOf = (nativeEvent) => ({ preventDefault() {}, target: 12, nativeEvent });

  test("of React Native's is read", () => {
    const form = createForm();
    form
      .field('name')
      .inputProps()
      .onChange(nativeEventOf({ text: 'Ink' }));
    expect(form.getValue('name')).toBe('Ink');
  });

  test('with no value is refused, and the field keeps its own', () => {
    const form = createForm({ initialState: { name: 'Ink' } });
    expect(() => form.field('name').inputProps().onChange(nativeEventOf({}))).toThrow(/"name".*target\.value/);
    expect(form.getValue('name')).toBe('Ink');
  });
});

test('a canceled file chooser brings back a removal that the user had made', async () => {
  const { field, input } = renderInput('/ink.png', { type: 'file' });
  act(() => field.setValue(null));
  for (const name of ['a.png', 'b.png']) await userEvent.upload(input, new File([''], name));
  fireEvent.change(input, { target: { files: [] } });
  expect(field.getValue()).toBeNull();
});

test('in a window that is in the background, the first invalid input still keeps the focus', async () => {
  const { matches } = Element.prototype;
  jest.spyOn(Element.prototype, 'matches').mockImplementation(function (selector) {
    return selector !== ':focus' && matches.call(this, selector);
  });
  const { form } = renderForm({ fields: { a: () => 'No.', b: () => 'No.' } }, (current) =>
    ['a', 'b'].map((name) => <Input key={name} form={current.field(name)} />),
  );
  await settle(form.submit);
  expect(screen.getByLabelText('a')).toHaveFocus();
});

test("the document's listeners are shared, and go with the last input", () => {
  const resetCalls = (spy) => spy.mock.calls.filter(([type]) => type === 'reset').length;
  const [add, remove] = ['addEventListener', 'removeEventListener'].map((name) => jest.spyOn(document, name));
  const form = createForm();
  const { rerender } = render(['a', 'b'].map((name) => <Input key={name} form={form.field(name)} />));
  rerender([<Input key="a" form={form.field('a')} />]);
  expect([resetCalls(add), resetCalls(remove)]).toEqual([1, 0]);
  rerender(null);
  expect([resetCalls(add), resetCalls(remove)]).toEqual([1, 1]);
});

test('ten times the checkboxes of a group are compared about ten times as often', () => {
  const [small, large] = [20, 200].map((size) => {
    const equals = jest.fn(() => true);
    const choices = Array.from({ length: size }, (_, id) => ({ mark: { __proto__: { equals } }, id }));
    const field = createForm({ initialState: { ticked: choices.map((choice) => ({ ...choice })) } }).field('ticked');
    for (const { id } of choices) {
      const value = { mark: { __proto__: { equals } }, id };
      expect(field.inputProps({ type: 'checkbox', value }).checked).toBe(true);
    }
    return equals.mock.calls.length;
  });
  expect(small).toBeGreaterThan(0);
  expect(large).toBeLessThan(small * 11);
});

test.each([
  ['an undo and a redo', ({ form }) => [form.undo, form.redo].forEach((step) => act(step))],
  ['a source that is empty for a moment', ({ setProps }) => [{ isEmpty: true }, {}].forEach(setProps)],
  [
    'mending it and an undo',
    ({ form }) =>
      [() => form.field('it').handleBlur(), () => form.setValue('it', 14), form.undo].forEach((step) => act(step)),
  ],
])('the readable start of refused text does not pass for a value after %s', (_, meanwhile) => {
  const view = renderForm({ initialStateGetter: ({ isEmpty }) => (isEmpty ? null : { id: 1, it: 5 }) }, (form) => (
    <Input form={form.field('it')} {...english} />
  ));
  for (const text of ['13', '13,75']) enter(screen.getByRole('textbox'), text);
  meanwhile(view);
  expect([screen.getByRole('textbox').value, view.form.state.isValid]).toEqual(['13,75', false]);
});

test('decimal shows a number that a server has sent as text in the notation of its locale', () => {
  expect(renderInput('12.500', decimal({ locale: 'de' })).input).toHaveValue('12,5');
});
