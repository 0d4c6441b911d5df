/** @jest-environment node */
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import Immutable from 'immutable';
import { createForm, validators } from 'keypath-form/core';

/** Counts the look-ups in, and the steps through, Immutable's collections and the native ones. */
function countSteps(work) {
  let steps = 0;
  const restore = [];
  function count(prototype, name, cost) {
    const original = prototype[name];
    restore.push(() => (prototype[name] = original));
    prototype[name] = function (...args) {
      steps += cost(this);
      return original.apply(this, args);
    };
  }
  const one = () => 1;
  const all = (collection) => collection.size;
  for (const { prototype } of [Immutable.Map, Immutable.List]) {
    for (const name of ['get', 'set']) count(prototype, name, one);
    for (const name of ['__iterate', '__iterator']) count(prototype, name, all);
  }
  for (const { prototype } of [Map, Set]) {
    for (const name of ['forEach', 'values', 'keys', 'entries', Symbol.iterator]) count(prototype, name, all);
  }
  try {
    work();
  } finally {
    restore.forEach((undo) => undo());
  }
  return steps;
}

/** Every field has a rule, a listener, a watch and a touch, and every other one an error. */
function busyForm(size, options) {
  const values = Array.from({ length: size }, (_, index) => (index % 2 ? '' : 'text'));
  const form = createForm({
    initialState: {
      flat: Object.fromEntries(values.map((value, index) => [`f${index}`, value])),
      rows: values.map((name, id) => ({ id, name })),
    },
    fields: { 'flat.*': validators.required(), 'rows.*.name': validators.required() },
    ...options,
  });
  for (const index of values.keys()) {
    for (const field of [form.field(`flat.f${index}`), form.field(`rows.${index}.name`)]) {
      field.subscribe(() => {});
      field.watch(() => {});
      field.handleBlur();
    }
  }
  form.subscribe(() => [form.state, form.isDirty(), form.isFormValid(), form.isTouched(), form.isValidating()]);
  return form;
}

const type = (keypath) => (form) => ['a', 'ab', ''].forEach((text) => form.setValue(keypath, text));

describe.each([true, 'afterError'])(
  'with validateOnChange %p, the work does not grow with the form',
  (validateOnChange) => {
    test.each([
      ['typing in a Map', type('flat.f1')],
      ['typing in a row', type('rows.1.name')],
      ['typing in a new key', type('flat.added')],
      ['a blur', (form) => form.field('rows.1.name').handleBlur()],
      ['a push', (form) => form.field('rows').push({ name: '' })],
    ])('for %s', (_, work) => {
      const [small, large] = [10, 300]
        .map((size) => busyForm(size, { validateOnChange }))
        .map((form) => countSteps(() => work(form)));
      expect(small).toBeGreaterThan(0);
      expect(large).toBe(small);
    });
  },
);

test.each([
  ['a save', (form) => (form.setValue('flat.f0', 'new'), form.markSaved({ stored: form.getValue().toJS() }))],
  ['a move', (form) => form.field('rows').move(0, 3)],
  ['a revert', (form) => (form.setValue('rows.0.name', 'new'), form.revert())],
])('typing is as cheap after %s', (_, prepare) => {
  const [small, large] = [10, 300].map((size) => {
    const form = busyForm(size);
    prepare(form);
    form.setValue('rows.1.name', 'first');
    return countSteps(() => type('rows.1.name')(form));
  });
  expect(large).toBe(small);
});

test.each([
  ['adding rules to many fields', (form, index) => form.addValidationFn({ keypath: `f${index}`, getErrors() {} })],
  ['adding rules to one field', (form) => form.addValidationFn({ keypath: 'name', getErrors() {} })],
])('%s takes linear work', (_, add) => {
  const [small, large] = [100, 400].map((size) => {
    const form = createForm();
    return countSteps(() => Array.from({ length: size }, (_, index) => add(form, index)));
  });
  expect(large).toBeLessThanOrEqual(small * 4);
});

test('validating takes linear work', () => {
  const [small, large] = [50, 200].map((size) => countSteps(busyForm(size).validateAll));
  expect(large).toBeLessThan(small * 4.5);
});

test("a removed row's handles, rules and listeners can be collected", async () => {
  setFlagsFromString('--expose-gc');
  const form = createForm({ initialState: { limit: 1, rows: [{ name: 'A' }, { name: 'B' }] } });
  function useRow() {
    const name = form.field('rows.1.name');
    const getErrors = (_, formData) => `Over ${formData.get('limit')}`;
    const listener = () => {};
    name.addValidationFn({ getErrors });
    name.subscribe(listener);
    name.watch(listener);
    name.setValue('Edited');
    name.handleBlur();
    return [name.setValue, getErrors, listener].map((target) => new WeakRef(target));
  }
  const references = useRow();
  form.field('rows').remove(1);

  await new Promise(setImmediate);
  runInNewContext('gc')();
  expect(references.map((reference) => reference.deref())).toEqual([undefined, undefined, undefined]);
  expect(form.isFormValid()).toBe(true);
});
