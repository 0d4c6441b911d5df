/** @jest-environment node */
import { promiseHooks } from 'node:v8';
import { createForm, validators } from 'keypath-form/core';
import { schemaOf, settle } from '../../support/rules';

const rowsOf = (size) => Array.from({ length: size }, () => ({ name: '' }));
const rule = validators.compose(validators.required(), validators.string({ max: 5 }), validators.matches('other'));

const Controller = AbortController;

function countMade(work) {
  const timers = jest.spyOn(globalThis, 'setTimeout');
  const controllers = jest.spyOn(globalThis, 'AbortController').mockImplementation(() => new Controller());
  [timers, controllers].forEach((spy) => spy.mockClear());
  let promises = 0;
  const stopCounting = promiseHooks.onInit(() => void promises++);
  work();
  stopCounting();
  return { promises, timers: timers.mock.calls.length, controllers: controllers.mock.calls.length };
}

describe('with only synchronous rules', () => {
  const formOf = (size) =>
    createForm({ initialState: { rows: rowsOf(size) }, fields: { 'rows.*.name': rule }, validateOnChange: true });

  test.each([
    ['a keystroke', (form) => form.setValue('rows.0.name', 'a')],
    ['a blur', (form) => form.field('rows.0.name').handleBlur()],
    ['validateAll', (form) => form.validateAll()],
  ])('%s makes no promise, timer or AbortController', (_, work) => {
    const form = formOf(50);
    expect(countMade(() => work(form))).toEqual({ promises: 0, timers: 0, controllers: 0 });
  });

  test.each(['validate', 'submit'])('%s makes none per field', (method) => {
    const [small, large] = [1, 50].map((size) => countMade(formOf(size)[method]));
    expect(small.promises).toBeGreaterThan(0);
    expect(large).toEqual(small);
  });

  test('a validation runs each rule once and notifies once', () => {
    const [getErrors, listener] = [jest.fn(rule), jest.fn()];
    const form = createForm({ initialState: { rows: rowsOf(50) }, fields: { 'rows.*.name': getErrors } });
    form.subscribe(listener);
    form.validateAll();
    expect([getErrors.mock.calls.length, listener.mock.calls.length]).toEqual([50, 1]);
  });
});

describe.each([
  ['synchronous', (result) => result],
  ['async', async (result) => result],
])('a %s form schema runs once', (_, answer) => {
  test.each([
    ['validate', (form) => form.validate()],
    ["a List's validate", (form) => form.field('rows').validate()],
    ['submit', (form) => form.submit()],
    ['a write of many fields', (form) => form.setValue('rows', rowsOf(20).fill({ name: 'a' }))],
  ])('for %s', async (_, work) => {
    const validate = jest.fn(() =>
      answer({ issues: rowsOf(20).map((_, index) => ({ path: ['rows', index, 'name'], message: 'Wrong' })) }),
    );
    const form = createForm({
      initialState: { rows: rowsOf(20) },
      fields: { 'rows.*.name': () => {} },
      schema: schemaOf(validate),
      validateOnChange: true,
    });
    work(form);
    await settle();
    expect([validate.mock.calls.length, form.state.errors.size]).toEqual([1, 20]);
  });
});

test('typing runs no schema while no error shows', () => {
  const validate = jest.fn((value) => ({ value }));
  const form = createForm({ schema: schemaOf(validate) });
  form.validateAll();
  form.setValue('name', 'a');
  expect(validate).toHaveBeenCalledTimes(1);
});

test('neither a debounce nor a confirmation keeps a Node process alive', async () => {
  const setTimer = jest.spyOn(globalThis, 'setTimeout');
  const form = createForm({
    fields: { name: { getErrors() {}, debounce: 300 } },
    validateOnChange: true,
    onSubmit() {},
  });
  form.setValue('name', 'a');
  await form.submit();
  expect(setTimer.mock.results.map(({ value }) => value.hasRef())).toEqual([false, false]);
  form.dispose();
});

test.each([true, false])('a schema runs once for all the fields of `only`, with quiet %p', (quiet) => {
  const issues = [0, 49].map((index) => ({ path: ['rows', index, 'name'], message: 'Wrong.' }));
  const validate = jest.fn(() => ({ issues: [...issues, { path: ['other'], message: 'Not asked for.' }] }));
  const form = createForm({ initialState: { rows: rowsOf(50), other: '' }, schema: schemaOf(validate) });
  expect(form.validateAll({ only: ['rows.*.name'], quiet })).toBe(false);
  expect(validate).toHaveBeenCalledTimes(1);
  expect([...form.state.errors.keys()].sort()).toEqual(quiet ? [] : ['rows.0.name', 'rows.49.name']);
});

test('waiting for four times the async rules looks at four times as many', async () => {
  async function countLooks(size) {
    const form = createForm({ initialState: { rows: rowsOf(size) }, fields: { 'rows.*.name': async () => {} } });
    const { add } = Set.prototype;
    let looks = 0;
    // Each look at a pending check enters the validation into the Set of those that wait for it.
    Set.prototype.add = function (member) {
      looks++;
      return add.call(this, member);
    };
    try {
      expect(await form.validate()).toBe(true);
    } finally {
      Set.prototype.add = add;
    }
    return looks;
  }
  const small = await countLooks(50);
  expect(small).toBeGreaterThanOrEqual(50);
  expect(await countLooks(200)).toBeLessThan(small * 4.5);
});
