/** @jest-environment node */
import { createForm } from 'keypath-form/core';
import { messages, slowFunction, valuesOf } from '../../support/rules';

function setUp(options) {
  const rule = jest.fn((text = '') => text.length < 3 && `${3 - text.length} more`);
  return { rule, form: createForm({ fields: { name: rule, other: () => 'Wrong' }, ...options }) };
}

describe("validateOnChange: 'afterError', the default", () => {
  test('typing runs nothing until the field shows an error', () => {
    const { form, rule } = setUp();
    form.field('other').handleBlur();
    form.setValue('name', 'a');
    expect(rule).not.toHaveBeenCalled();
  });

  test('an error follows each keystroke until it is mended, and then stays away', () => {
    const { form } = setUp();
    form.field('name').handleBlur();
    const shown = ['a', 'ab', 'abc', 'ab'].map((text) => (form.setValue('name', text), messages(form)));
    expect(shown).toEqual([{ name: '2 more' }, { name: '1 more' }, {}, {}]);
  });

  test("all of the field's rules run then, so that one error gives way to the next", () => {
    const { form } = setUp();
    form.addValidationFn({ keypath: 'name', getErrors: (text = '') => text.includes('!') && 'No shouting' });
    form.field('name').handleBlur();
    form.setValue('name', 'abc!');
    expect(messages(form)).toEqual({ name: 'No shouting' });
  });

  test('undo is a change like any other', () => {
    const { form } = setUp({ initialState: { name: 'Sale' } });
    form.setValue('name', 'a');
    form.field('name').handleBlur();
    form.undo();
    expect(messages(form)).toEqual({});
  });
});

describe('validateOnChange: true', () => {
  test('each change checks its field once, and no other', () => {
    const { form, rule } = setUp({ validateOnChange: true });
    form.setValue('name', 'abc');
    form.setValue('name', 'abc');
    form.setValue('name', 'ab');
    expect([valuesOf(rule), messages(form)]).toEqual([['abc', 'ab'], { name: '1 more' }]);
  });

  test('a write of the whole form checks only what it changed', () => {
    const { form } = setUp({ validateOnChange: true, initialState: { name: 'abc', other: [1] } });
    form.setValue({ name: 'a', other: [1] });
    expect(messages(form)).toEqual({ name: '2 more' });
  });

  test('a reset checks nothing', () => {
    const { form, rule } = setUp({ validateOnChange: true });
    form.reset({ name: 'a' });
    expect(rule).not.toHaveBeenCalled();
  });

  test('moving rows checks none that has not changed', () => {
    const rule = jest.fn();
    const form = createForm({
      validateOnChange: true,
      initialState: { rows: [{ n: 1 }, { n: 2 }] },
      fields: { 'rows.*.n': rule },
    });
    form.field('rows').swap(0, 1);
    expect(rule).not.toHaveBeenCalled();
  });

  test('a new row is checked at once', () => {
    const form = createForm({
      validateOnChange: true,
      initialState: { rows: [] },
      fields: { 'rows.*.name': () => 'Wrong' },
    });
    form.field('rows').push({ name: '' });
    expect(messages(form)).toEqual({ 'rows.0.name': 'Wrong' });
  });

  test("a server's value is checked only in a field that has been checked before", () => {
    const form = createForm({ validateOnChange: true, fields: { name: (name) => name, city: (city) => city } });
    form.field('name').handleBlur();
    form.markSaved({ stored: { name: 'Wrong', city: 'Wrong' } });
    expect(messages(form)).toEqual({ name: 'Wrong' });
  });
});

describe('validateOnChange: false', () => {
  test('an edit leaves a synchronous error showing until the next blur', () => {
    const { form, rule } = setUp({ validateOnChange: false });
    form.field('name').handleBlur();
    form.setValue('name', 'Mended');
    expect(messages(form)).toEqual({ name: '3 more' });
    expect(rule).toHaveBeenCalledTimes(1);
    form.field('name').handleBlur();
    expect(messages(form)).toEqual({});
  });

  test("an edit drops an async error and a server's", async () => {
    const form = createForm({ validateOnChange: false, fields: { a: async () => 'Taken' } });
    await form.validate();
    form.setErrors({ b: 'Refused' });
    form.setValue('a', 1);
    expect(messages(form)).toEqual({ b: 'Refused' });
    form.setValue('b', 1);
    expect(messages(form)).toEqual({});
  });

  test('an edit aborts a running check and starts none', async () => {
    const rule = slowFunction();
    const form = createForm({ validateOnChange: false, fields: { a: rule } });
    form.field('a').handleBlur();
    form.setValue('a', 1);
    expect([rule.calls.length, rule.calls[0].signal.aborted, form.isValidating()]).toEqual([1, true, false]);
    await rule.calls[0].resolve('Stale');
    expect(messages(form)).toEqual({});
  });
});

describe('validateOnBlur', () => {
  test('a blur checks that field alone', () => {
    const { form } = setUp();
    form.field('name').handleBlur();
    expect(messages(form)).toEqual({ name: '3 more' });
  });

  test('false leaves only the touch', () => {
    const { form, rule } = setUp({ validateOnBlur: false });
    form.field('name').handleBlur();
    expect(rule).not.toHaveBeenCalled();
    expect(form.field('name').isTouched()).toBe(true);
  });
});

describe('a rule on an ancestor', () => {
  const total = (rows) => rows.reduce((sum, row) => sum + row.get('weight'), 0) !== 100 && 'Must sum to 100';
  const weights = (options) =>
    createForm({
      initialState: { rows: [{ weight: 60 }, { weight: 30 }, { weight: 40 }] },
      fields: { rows: total },
      ...options,
    });

  test.each([
    ['an edit under it', (form) => form.setValue('rows.0.weight', 30)],
    ['a removed row', (form) => form.field('rows').remove(1)],
    ['a new row', (form) => form.field('rows').push({ weight: -30 })],
  ])('is checked again after %s', (_, mend) => {
    const form = weights();
    expect(form.validateAll()).toBe(false);
    mend(form);
    expect(messages(form)).toEqual({});
  });

  test('is checked again after a revert under it', () => {
    const form = weights({ initialState: { rows: [{ weight: 100 }] }, validateOnChange: true });
    form.setValue('rows.0.weight', 1);
    expect(messages(form)).toEqual({ rows: 'Must sum to 100' });
    form.field('rows.0.weight').revert();
    expect(messages(form)).toEqual({});
  });
});

test('checking a field runs no plain rule above it', () => {
  const fields = { address: () => 'Incomplete', 'address.city': () => 'Unknown' };
  const form = createForm({ initialState: { address: { city: '' } }, fields });
  form.field('address.city').handleBlur();
  form.setValue('address.city', 'Osl');
  expect(messages(form)).toEqual({ 'address.city': 'Unknown' });
});

test("a server's error outlasts a change to what the field's rule reads", () => {
  const form = createForm({ fields: { name: (_, data) => void data.get('city') } });
  form.field('name').handleBlur();
  form.setErrors({ name: 'Taken' });
  form.setValue('city', 'Oslo');
  expect(messages(form)).toEqual({ name: 'Taken' });
});
