/** @jest-environment node */
import { createForm, validators } from 'keypath-form/core';
import { slowFunction, valuesOf } from '../../support/rules';
import { setUp } from '../../support/submits';

function setUpPhone(options) {
  const normalize = jest.fn((phone) => `+47 ${phone}`);
  return { normalize, ...setUp({ fields: { phone: { normalize } }, ...options }) };
}

test('a submit normalizes, then validates, then sends', () => {
  const getErrors = jest.fn(validators.string({ spaces: false }));
  const { form, onSubmit } = setUp({ fields: { name: { normalize: (name) => name.trim(), getErrors } } });
  form.setValue('name', ' Sale ');
  form.submit();
  expect([valuesOf(getErrors), onSubmit.mock.calls[0][0].name, form.getValue('name')]).toEqual([
    ['Sale'],
    'Sale',
    'Sale',
  ]);
});

test('an async rule is asked about the normalized value, and the submit goes on', async () => {
  const getErrors = slowFunction();
  const { form, onSubmit } = setUp({ fields: { name: { normalize: (name) => name.toLowerCase(), getErrors } } });
  form.field('name').handleBlur();
  form.submit();
  await getErrors.calls.at(-1).resolve();
  expect([valuesOf(getErrors), onSubmit.calls.length]).toEqual([['Edited', 'edited'], 1]);
});

test('only normalize and submit run a normalizer', () => {
  const { form, normalize } = setUpPhone();
  form.setValue('phone', '123');
  form.field('phone').handleBlur();
  form.validateAll();
  expect(normalize).not.toHaveBeenCalled();
  form.normalize();
  expect(form.getValue('phone')).toBe('+47 123');
});

test.each([[undefined], [null], [''], [[]]])('the blank %j is skipped', (blank) => {
  const { form, normalize } = setUpPhone({ initialState: { phone: '+47 123' } });
  form.setValue('phone', blank);
  form.normalize();
  expect(normalize).not.toHaveBeenCalled();
});

describe('a prefix is there once', () => {
  test('when a stored value is saved untouched, or typed again', () => {
    const { form, onSubmit } = setUpPhone({ initialState: { phone: '+47 123' } });
    form.setValue('phone', '+47 12');
    form.setValue('phone', '+47 123');
    form.submit();
    expect(onSubmit.mock.calls[0][0].phone).toBe('+47 123');
  });

  test.each(['reject', 'resolve'])('when a save is repeated after a %s', async (answer) => {
    const { form, onSubmit } = setUpPhone();
    form.setValue('phone', '123');
    form.submit();
    await onSubmit.calls[0][answer]();
    form.submit();
    expect(onSubmit.mock.calls.map(([{ phone }]) => phone)).toEqual(['+47 123', '+47 123']);
  });

  test.each([
    [
      'a keystroke that is taken back',
      (form) => ['+47 1234', '+47 123'].forEach((text) => form.setValue('phone', text)),
    ],
    ['an undo', (form) => form.undo()],
    ['an undo and a redo', (form) => (form.undo(), form.redo())],
    ['a revert that is undone', (form) => (form.revert(), form.undo())],
  ])('after %s', (_, detour) => {
    const { form } = setUpPhone();
    form.setValue('phone', '123');
    form.normalize();
    detour(form);
    form.normalize();
    expect(form.getValue('phone')).toBe('+47 123');
  });

  test('in rows that were added and moved', () => {
    const form = createForm({
      initialState: { phones: ['+47 1'] },
      fields: { 'phones.*': { normalize: (phone) => `+47 ${phone}` } },
    });
    form.field('phones').insert(0, '2');
    form.normalize();
    form.field('phones').swap(0, 1);
    form.normalize();
    expect(form.getValue('phones').toJS()).toEqual(['+47 1', '+47 2']);
  });

  test("in rows that the List's own normalizer has sorted", () => {
    const form = createForm({
      fields: {
        rows: { normalize: (rows) => rows.toJS().sort((a, b) => a.phone.localeCompare(b.phone)) },
        'rows.*.phone': { normalize: (phone) => `+47 ${phone}` },
      },
    });
    form.setValue('rows', [{ phone: '2' }, { phone: '1' }]);
    form.normalize();
    form.normalize();
    expect(form.getValue('rows').toJS()).toEqual([{ phone: '+47 1' }, { phone: '+47 2' }]);
  });
});

test('a new value is normalized again', () => {
  const { form } = setUpPhone();
  for (const phone of ['1', '2']) {
    form.setValue('phone', phone);
    form.normalize();
  }
  expect(form.getValue('phone')).toBe('+47 2');
});

test('the output is converted, and 0 and false are no blanks', () => {
  const form = createForm({ fields: { '*': { normalize: (value) => [value] } } });
  form.setValue({ a: 0, b: false });
  form.normalize();
  expect([form.getValue('a.0'), form.getValue('b.0')]).toEqual([0, false]);
});

test('all normalizers together notify once, and not at all if they change nothing', () => {
  const form = createForm({ fields: { '*': { normalize: (text) => text.trim() } } });
  form.setValue({ a: ' a', b: ' b' });
  const listener = jest.fn();
  form.subscribe(listener);
  form.normalize();
  form.normalize();
  expect(listener).toHaveBeenCalledTimes(1);
});

test('one that throws fails the submit, loses nothing, and can be tried again', async () => {
  const error = new Error('Unreadable');
  const normalize = jest
    .fn((name) => name)
    .mockImplementationOnce(() => {
      throw error;
    });
  const { form, onSubmit, onSubmitFail } = setUp({ fields: { name: { normalize } } });
  expect(await form.submit()).toEqual({ status: 'failed', error });
  expect(form.state).toMatchObject({ isSubmitting: false, submitError: error });
  expect([form.getValue('name'), onSubmit.calls.length, onSubmitFail.mock.calls.length]).toEqual(['Edited', 0, 1]);
  form.submit();
  expect(onSubmit).toHaveBeenCalledTimes(1);
});

test('an async one does not put its promise in the place of what was typed', async () => {
  const { form } = setUp({ fields: { name: { normalize: async (name) => name.trim() } }, onSubmit() {} });
  await form.submit();
  expect(form.getValue('name')).toBe('Edited');
});

test.each([
  ['its own', { 'item.price': { normalize: Math.round } }],
  ["its parent's", { item: { normalize: (item) => item.update('price', Math.round) } }],
])('text that cannot be read is not wiped by %s normalizer', async (_, fields) => {
  const { form } = setUp({ fields });
  const props = () => form.field('item.price').inputProps({ parse: JSON.parse });
  props().onChange('12.5');
  props().onChange('12.5k');
  expect([(await form.submit()).status, props().value]).toEqual(['invalid', '12.5k']);
});
