/** @jest-environment node */
import { createForm, validators } from 'keypath-form/core';
import { messages, slowFunction, valuesOf } from '../../support/rules';

beforeEach(() => jest.useFakeTimers());

function setUp(options) {
  const [rule, other] = [slowFunction(), slowFunction()];
  const form = createForm({
    validateOnChange: true,
    fields: { name: { getErrors: rule, debounce: 300 }, other },
    ...options,
  });
  return { form, rule, other, name: form.field('name') };
}

test('typing is checked once, after the pause, and is pending from the first keystroke', () => {
  const { form, rule, name } = setUp();
  for (const text of ['a', 'ab', 'abc']) {
    name.setValue(text);
    jest.advanceTimersByTime(299);
  }
  expect([valuesOf(rule), name.isValidating(), form.isFormValid()]).toEqual([[], true, false]);
  jest.advanceTimersByTime(1);
  expect([valuesOf(rule), jest.getTimerCount()]).toEqual([['abc'], 0]);
});

test('checks that overlap on two fields both show, and isValidating holds to the last answer', async () => {
  const { form, rule, other, name } = setUp();
  const seen = [];
  form.subscribe(() => seen.push(form.state.isValidating));
  name.setValue('a');
  form.setValue('other', 'b');
  await other.calls[0].resolve('Other is taken');
  jest.advanceTimersByTime(300);
  await rule.calls[0].resolve('Name is taken');
  expect(messages(form)).toEqual({ name: 'Name is taken', other: 'Other is taken' });
  expect(seen.indexOf(false)).toBe(seen.length - 1);
});

test.each([
  ['a blur', (form) => form.field('name').handleBlur()],
  ['validate', (form) => form.validate()],
  ['submit', (form) => form.submit()],
])('%s runs the check now, and once', (_, ask) => {
  const { form, rule, name } = setUp();
  name.setValue('a');
  ask(form);
  expect([valuesOf(rule), jest.getTimerCount()]).toEqual([['a'], 0]);
});

test('a submit during the pause waits for the answer', async () => {
  const onSubmit = jest.fn();
  const { form, rule, other, name } = setUp({ onSubmit });
  name.setValue('a');
  form.submit();
  await other.calls[0].resolve();
  expect(onSubmit).not.toHaveBeenCalled();
  await rule.calls[0].resolve();
  expect(onSubmit).toHaveBeenCalledTimes(1);
});

test("the field's other rules do not wait", () => {
  const { form, name } = setUp();
  name.addValidationFn({ getErrors: validators.email({ message: 'No address' }) });
  name.setValue('a');
  expect(messages(form)).toEqual({ name: 'No address' });
});

test('an added rule takes a debounce, and its timer goes with it', () => {
  const form = createForm({ validateOnChange: true });
  const remove = form.addValidationFn({ getErrors: () => 'Wrong', debounce: 300 });
  form.setValue('a', 1);
  expect([jest.getTimerCount(), messages(form)]).toEqual([1, {}]);
  remove();
  expect([jest.getTimerCount(), form.isFormValid()]).toEqual([0, true]);
});

test('a debounced synchronous rule ends its wait when it has run', () => {
  const { form, name } = setUp({ fields: { name: { getErrors: () => 'Wrong', debounce: 300 } } });
  name.setValue('a');
  jest.advanceTimersByTime(300);
  expect([messages(form), form.isValidating()]).toEqual([{ name: 'Wrong' }, false]);
});

test("with 'afterError', typing starts no timer until there has been an error", async () => {
  const { rule, name } = setUp({ validateOnChange: 'afterError' });
  name.setValue('a');
  expect([jest.getTimerCount(), name.isValidating()]).toEqual([0, false]);
  name.handleBlur();
  await rule.calls[0].resolve('Taken');
  name.setValue('ab');
  name.setValue('abc');
  expect(name.getErrors().hasError).toBe(false);
  jest.advanceTimersByTime(300);
  expect(valuesOf(rule)).toEqual(['a', 'abc']);
});

test("a server's answer is no typing, so its check does not wait", async () => {
  const { form, rule, name } = setUp();
  name.handleBlur();
  await rule.calls[0].resolve('Taken');
  form.markSaved({ stored: { name: 'From the server' } });
  expect(valuesOf(rule)).toEqual([undefined, 'From the server']);
});

test('the check of another field does not cut the pause short', async () => {
  const { form, rule, other, name } = setUp();
  name.setValue('a');
  form.setValue('other', 'b');
  await other.calls[0].resolve();
  expect(rule).not.toHaveBeenCalled();
});

test.each(['revert', 'reset', 'dispose'])('%s leaves no timer', (method) => {
  const { form, name } = setUp();
  name.setValue('a');
  form[method]();
  expect([jest.getTimerCount(), form.isValidating()]).toEqual([0, false]);
});

test('a removed row leaves no timer', () => {
  const { form } = setUp({ initialState: { rows: [''] }, fields: { 'rows.*': { getErrors() {}, debounce: 300 } } });
  form.setValue('rows.0', 'a');
  form.field('rows').remove(0);
  expect([jest.getTimerCount(), form.isValidating()]).toEqual([0, false]);
});
