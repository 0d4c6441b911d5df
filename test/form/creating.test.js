/** @jest-environment node */
import { Map, is, isMap } from 'immutable';
import { Reactor, Store, toImmutable } from 'nuclear-js';
import { createForm, fromStore } from 'keypath-form/core';

const storeOf = (state) => ({ getState: () => state, subscribe: () => () => {} });

function reactorOf(experiment) {
  const reactor = new Reactor();
  reactor.registerStores({ experiment: Store({ getInitialState: () => toImmutable(experiment) }) });
  return reactor;
}

describe('a new form', () => {
  test('is empty, clean and valid without options', () => {
    const form = createForm();
    expect(is(form.getValue(), Map())).toBe(true);
    expect(form.isDirty()).toBe(false);
    expect(form.isFormValid()).toBe(true);
  });

  test('has exactly the documented state', () => {
    const { clean, editing, errors, touched, conflicts, ...flags } = createForm({ initialState: { a: 1 } }).state;
    expect([clean, editing, errors, conflicts].every(isMap)).toBe(true);
    expect([clean, editing, errors, touched, conflicts].map((part) => part.toJS())).toEqual([
      { a: 1 },
      { a: 1 },
      {},
      [],
      {},
    ]);
    expect(flags).toStrictEqual({
      isDirty: false,
      hasUnsavedInput: false,
      isValid: true,
      isValidating: false,
      isSubmitting: false,
      isConfirming: false,
      submitCount: 0,
      submitError: undefined,
      unsavedRecords: [],
      canUndo: false,
      canRedo: false,
    });
  });

  test('runs no rule', () => {
    const getErrors = jest.fn(() => 'Wrong');
    expect(createForm({ fields: { name: getErrors } }).isFormValid()).toBe(true);
    expect(getErrors).not.toHaveBeenCalled();
  });

  test('shares nothing with a form made from the same options', () => {
    const options = { initialState: { tags: ['a'] }, fields: { name: () => 'Wrong' } };
    const [first, second] = [createForm(options), createForm(options)];
    first.field('tags').push('b');
    first.validateAll();
    expect(second.getValue().toJS()).toEqual({ tags: ['a'] });
    expect(second.isFormValid()).toBe(true);
  });
});

describe.each(['initialState', 'initialStateGetter'])('%s', (option) => {
  test('takes a function of the props, which are empty without an owner', () => {
    const getter = jest.fn(() => ({ name: 'Sale' }));
    expect(createForm({ [option]: getter }).getValue('name')).toBe('Sale');
    expect(getter).toHaveBeenCalledWith({});
  });

  test('takes a store', () => {
    const source = fromStore(storeOf({ current: { name: 'Sale' } }), (state) => state.current);
    expect(createForm({ [option]: source }).getValue('name')).toBe('Sale');
  });

  test.each([
    ['keypath', ['experiment'], 'Sale'],
    ['computed', [['experiment'], (experiment) => experiment.set('name', 'Copy')], 'Copy'],
  ])('takes a NuclearJS %s getter', (_, getter, name) => {
    expect(createForm({ [option]: getter, reactor: reactorOf({ name: 'Sale' }) }).getValue('name')).toBe(name);
  });
});

test('initialState may be an Immutable Map', () => {
  expect(createForm({ initialState: Map({ name: 'Sale' }) }).getValue('name')).toBe('Sale');
});

test('initialState is read once', () => {
  const initialState = jest.fn(() => ({ name: 'Sale' }));
  const form = createForm({ initialState });
  form.setValue('name', 'Other');
  form.reset();
  expect(form.getValue('name')).toBe('Sale');
  expect(initialState).toHaveBeenCalledTimes(1);
});

test.each([null, undefined])('initialState serves while the source gives %s', (nothing) => {
  const form = createForm({ initialState: { name: 'New' }, initialStateGetter: () => nothing });
  expect(form.getValue().toJS()).toEqual({ name: 'New' });
});

test('the source replaces initialState and is not mixed with it', () => {
  const form = createForm({ initialState: { name: 'New', note: 'x' }, initialStateGetter: () => ({ name: 'Sale' }) });
  expect(form.getValue().toJS()).toEqual({ name: 'Sale' });
});

test('dispose unsubscribes from the store, and the form works on', () => {
  const unsubscribe = jest.fn();
  const form = createForm({ initialStateGetter: fromStore({ ...storeOf({ a: 1 }), subscribe: () => unsubscribe }) });
  form.dispose();
  form.dispose();
  form.setValue('a', 2);
  expect(unsubscribe).toHaveBeenCalledTimes(1);
  expect(form.getValue('a')).toBe(2);
});

describe('an unknown option', () => {
  test('warns, and lists the known ones', () => {
    createForm({ initialValues: {} });
    expect(takeWarnings()).toEqual([expect.stringMatching(/initialValues.*initialState/)]);
  });

  test('warns inside `fields` too', () => {
    createForm({ fields: { name: { validate: () => 'Wrong' } } });
    expect(takeWarnings()).toEqual([expect.stringMatching(/validate.*name.*getErrors/)]);
  });

  test('is silent in production', () => {
    jest.replaceProperty(process, 'env', { ...process.env, NODE_ENV: 'production' });
    createForm({ initialValues: {} });
    expect(takeWarnings()).toEqual([]);
  });
});
