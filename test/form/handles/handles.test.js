/** @jest-environment node */
import { createForm } from 'keypath-form/core';

const initialState = {
  name: 'Sale',
  when: new Date(5),
  address: { city: 'Oslo', zip: '0150' },
  rows: [{ n: 1 }, { n: 2 }],
};
const keypaths = ['', 'name', 'address', 'address.city', 'address.zip', 'rows', 'rows.0', 'rows.1'];
const newForm = (options) => createForm({ initialState, ...options });
const click = { type: 'click', target: {}, preventDefault() {} };

describe('who hears of a change', () => {
  const city = ['', 'address', 'address.city'];

  test.each([
    ['a write', (form) => form.setValue('address.city', 'Bergen'), city],
    ['a write of the parent', (form) => form.setValue('address', { city: 'Bergen', zip: '0150' }), city],
    ['a write of the form', (form) => form.setValue({ ...initialState, name: 'New' }), ['', 'name']],
    ['a blur', (form) => form.field('address.city').handleBlur(), city],
    ['an error', (form) => form.setErrors({ 'address.city': 'Unknown' }), city],
    ['a push', (form) => form.field('rows').push({}), ['', 'rows']],
    ['a reset', (form) => form.reset({ ...initialState, name: 'New' }), ['', 'name']],
    ['the same value', (form) => form.setValue('name', 'Sale'), []],
    ['an equal Date', (form) => form.setValue('when', new Date(5)), []],
    ['equal data', (form) => form.setValue({ ...initialState }), []],
    ['undefined for a missing value', (form) => form.setValue('a.b', undefined), []],
    ['a move to the same place', (form) => form.field('rows').move(1, 1), []],
    ['a revert of a clean form', (form) => form.revert(), []],
    ['a validation that finds nothing', (form) => form.validateAll(), []],
    ['a focus', (form) => form.field('name').handleFocus(), []],
    ['a new handle', (form) => form.field('a.b.c'), []],
    ['a new rule', (form) => form.field('name').addValidationFn({ getErrors: () => 'Wrong' }), []],
  ])('%s renews and notifies, once each, only what it concerns', (_, change, expected) => {
    const form = newForm();
    const before = keypaths.map((keypath) => form.field(keypath));
    const heard = [];
    before.forEach((field) => field.subscribe(() => heard.push(field.keypath)));
    change(form);
    expect(keypaths.filter((keypath, index) => form.field(keypath) !== before[index])).toEqual(expected);
    expect(heard.sort()).toEqual(expected);
  });

  test('a save renews the fields that it makes clean', () => {
    const form = newForm();
    form.setValue('name', 'New');
    const [name, address] = [form.field('name'), form.field('address')];
    form.markSaved();
    expect(form.field('name')).not.toBe(name);
    expect(form.field('address')).toBe(address);
  });

  test('a save renews an added blank row, which it makes clean', () => {
    const form = createForm({ initialState: { rows: [] } });
    form.field('rows').push(undefined);
    const row = form.field('rows.0');
    expect(row.isDirty()).toBe(true);
    form.markSaved();
    expect(form.field('rows.0').isDirty()).toBe(false);
    expect(form.field('rows.0')).not.toBe(row);
  });

  test('a second blur, and the same error again, change nothing', () => {
    const form = newForm({ fields: { name: () => ({ hasError: true, details: { limits: [1, 2] } }) } });
    form.field('name').handleBlur();
    const { state } = form;
    form.field('name').handleBlur();
    form.validateAll();
    expect(form.state).toBe(state);
  });
});

describe('methods', () => {
  const isReading = (name) => /^(get|is)[A-Z]|^(field|items|inputProps)$/.test(name);
  const methodsOf = (handle) => Object.keys(handle).filter((name) => typeof handle[name] === 'function');

  test.each(['', 'name'])('of %j are renewed if they read, and last otherwise', (keypath) => {
    const form = newForm();
    const before = form.field(keypath);
    form.setValue('name', 'New');
    const after = form.field(keypath);
    expect(methodsOf(before)).toEqual(expect.arrayContaining(['getValue', 'setValue', 'revert']));
    expect(methodsOf(before).filter((name) => before[name] !== after[name])).toEqual(
      methodsOf(before).filter(isReading),
    );
  });

  describe('are there, though nobody has asked for them yet,', () => {
    test.each([
      ['in a spread', (field) => ({ ...field })],
      ['in a copy of the descriptors', (field) => Object.create(null, Object.getOwnPropertyDescriptors(field))],
      ['in a handle that has been frozen', Object.freeze],
      ['in an object that inherits from the handle', Object.create],
    ])('%s', (_, derive) => {
      const { setValue, getValue, isDirty } = derive(newForm().field('name'));
      setValue('New');
      expect([getValue(), isDirty()]).toEqual(['New', true]);
    });

    test('in a spread, also those that few inputs use', async () => {
      const { watch, setValueAsync } = { ...newForm().field('name') };
      const heard = [];
      watch((value) => heard.push(value));
      await setValueAsync(async () => 'New');
      expect(heard).toEqual(['New']);
    });

    test('for `in` and `hasOwn`', () => {
      expect('push' in newForm().field('rows')).toBe(true);
      expect(Object.hasOwn(newForm().field('rows'), 'items')).toBe(true);
      expect('submit' in newForm().field('rows')).toBe(false);
    });

    test('for a spy', () => {
      const field = newForm().field('name');
      const spy = jest.spyOn(field, 'setValue');
      field.setValue('New');
      expect([spy.mock.calls, field.getValue()]).toEqual([[['New']], 'New']);
    });
  });

  test('last whichever handle is asked first', () => {
    const form = newForm();
    const before = form.field('name');
    form.setValue('name', 'New');
    const { setValue, addValidationFn, focus } = form.field('name');
    expect([before.setValue, before.addValidationFn, before.focus]).toEqual([setValue, addValidationFn, focus]);
    expect(before.getValue).toBe(before.getValue);
  });

  test('work when picked off their handle', () => {
    const form = newForm();
    const { setValue, getValue, getErrors, addValidationFn } = form.field('name');
    const { validateAll, isFormValid } = form;
    addValidationFn({ getErrors: (name) => name.length < 3 && 'Too short' });
    setValue('A');
    expect([validateAll(), isFormValid(), getValue(), getErrors().details.message]).toEqual([
      false,
      false,
      'A',
      'Too short',
    ]);
  });

  test.each([
    'getValue',
    'getErrors',
    'getAllErrors',
    'getMutatedValues',
    'isDirty',
    'validate',
    'validateAll',
    'revert',
    'reset',
    'markSaved',
    'normalize',
    'cancel',
    'submit',
    'undo',
    'redo',
    'handleFocus',
    'handleBlur',
  ])('%s ignores a click event', async (name) => {
    const [plain, clicked] = [newForm(), newForm()];
    for (const form of [plain, clicked]) form.setValue('name', 'New');
    expect(await (0, clicked[name])(click)).toEqual(await plain[name]());
    expect(clicked.state).toEqual(plain.state);
  });

  test("a field's setValue ignores further arguments", () => {
    const form = newForm();
    form.field('name').setValue('New', click);
    form.field('address').setValue({ city: 'Bergen' }, { action: 'select-option' });
    form.field('rows').setValue(['a'], click);
    expect(form.getValue().toJS()).toMatchObject({ name: 'New', address: { city: 'Bergen' }, rows: ['a'] });
    form.field('address').setValue(null, { action: 'clear' });
    expect(form.getValue('address')).toBeNull();
  });

  test("the number of arguments decides what the form's setValue does", () => {
    const form = newForm();
    form.setValue('name', undefined);
    expect([form.getValue('name'), form.getValue('address.city')]).toEqual([undefined, 'Oslo']);
    form.setValue({ only: 1 });
    expect(form.getValue().toJS()).toEqual({ only: 1 });
  });
});

test('an old handle reads and writes the current state', () => {
  const form = newForm();
  const city = form.field('address.city');
  form.setValue('address', null);
  expect(city.getValue()).toBeUndefined();
  city.setValue('Bergen');
  expect(form.state.editing.get('address').toJS()).toEqual({ city: 'Bergen' });
});

test('`fields` gives a handle for any name that ends in Field', () => {
  const form = newForm();
  const { addressField, firstNameField, name } = form.fields;
  expect(addressField).toBe(form.field('address'));
  expect(addressField.fields.cityField).toBe(form.field('address.city'));
  expect(firstNameField.keypath).toBe('firstName');
  expect(name).toBeUndefined();
});

test('keys differ between siblings and outlast changes', () => {
  const form = newForm();
  const keys = () => [form.field('name'), form.field('address'), ...form.field('rows').items()].map(({ key }) => key);
  const before = keys();
  form.setValue('name', 'New');
  form.setValue('rows.0.n', 5);
  expect(keys()).toEqual(before);
  expect(new Set(before).size).toBe(4);
});

test('a blur, and nothing else, marks a field and what is above it as touched', () => {
  const form = newForm();
  form.field('name').handleFocus();
  form.setValue('name', 'New');
  form.validateAll();
  form.field('address.city').handleBlur();
  expect(keypaths.filter((keypath) => form.field(keypath).isTouched())).toEqual(['', 'address', 'address.city']);
  expect([...form.state.touched]).toEqual(['address.city']);
});

test('the state is a frozen snapshot whose unchanged parts keep their identity', () => {
  const form = newForm();
  const before = form.state;
  form.setValue('name', 'New');
  expect(Object.isFrozen(before)).toBe(true);
  expect([before.editing.get('name'), before.isDirty]).toEqual(['Sale', false]);
  for (const part of ['clean', 'errors', 'touched', 'conflicts']) expect(form.state[part]).toBe(before[part]);
});

test('`fields` has only names that end in Field', () => {
  const { fields } = newForm();
  expect([fields.nameFields, fields.Field, fields[Symbol.iterator]]).toEqual([undefined, undefined, undefined]);
});

test('a Map field takes a list of mixed values with further arguments, which is no keypath', () => {
  const form = newForm();
  form.field('address').setValue(['Oslo', { zip: '0150' }], click);
  expect(form.getValue('address').toJS()).toEqual(['Oslo', { zip: '0150' }]);
});
