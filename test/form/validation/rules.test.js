/** @jest-environment node */
import { createForm, validators } from 'keypath-form/core';
import { messages, schemaOf, valuesOf } from '../../support/rules';

const required = validators.required({ message: 'Required' });

describe('several rules on a field', () => {
  test('all run, and show in the order `fields`, added, schema', () => {
    const form = createForm({
      schema: schemaOf(() => ({ issues: [{ path: ['box', 'name'], message: 'schema' }] })),
      fields: { 'box.*': () => 'pattern', 'box.name': { getErrors: () => 'fields' } },
      initialState: { box: { name: '' } },
    });
    form.addValidationFn({ keypath: 'box.name', getErrors: () => 'first' });
    form.field('box').addValidationFn({ keypath: 'name', getErrors: () => 'second' });
    form.validateAll();
    expect(messages(form)).toEqual({ 'box.name': 'pattern' });
    expect(form.getAllErrors().map(({ error }) => error.details.message)).toEqual([
      'pattern',
      'fields',
      'first',
      'second',
      'schema',
    ]);
  });

  test('the order holds whichever failed first', () => {
    const form = createForm({ fields: { name: (name) => name === 'x' && 'first' } });
    form.field('name').addValidationFn({ getErrors: () => 'second' });
    form.validateAll();
    form.setValue('name', 'x');
    expect(messages(form)).toEqual({ name: 'first' });
  });

  test.each([
    ['a built-in rule', () => validators.string({ min: 1, pattern: /a/ })],
    ['a message', () => () => 'Wrong'],
    ['details with a Date', () => () => ({ hasError: true, details: { after: new Date(5) } })],
  ])('equal errors from %s appear once on each keypath', (_, createRule) => {
    const form = createForm();
    for (const keypath of ['a', 'a', 'b']) form.addValidationFn({ keypath, getErrors: createRule() });
    form.validateAll();
    expect(form.getAllErrors().map(({ keypath }) => keypath)).toEqual(['a', 'b']);
  });
});

test("errors are listed by canonical keypath, the form's own under ''", () => {
  const form = createForm({ fields: { 'users["a@b.org"].tags[0]': required, fine: () => {} } });
  form.addValidationFn({ getErrors: () => 'Whole form' });
  form.validateAll();
  expect(messages(form)).toEqual({ '': 'Whole form', 'users["a@b.org"].tags.0': 'Required' });
  expect(form.getErrors().details.message).toBe('Whole form');
  expect(form.getErrors('users').hasError).toBe(false);
  expect(form.field('users').getAllErrors()).toEqual([
    { keypath: 'users["a@b.org"].tags.0', error: form.getErrors(['users', 'a@b.org', 'tags', 0]) },
  ]);
});

describe('validating', () => {
  test('each call in one handler sees the one before it', () => {
    const form = createForm({ initialState: { name: 'Sale' }, fields: { name: required } });
    form.setValue('name', '');
    expect([form.validateAll(), form.isFormValid(), form.getValue('name')]).toEqual([false, false, '']);
    form.setValue('name', 'New');
    expect([form.validateAll(), form.isFormValid(), form.getValue('name')]).toEqual([true, true, 'New']);
  });

  test('a field checks itself and all under it, with the results in place on return', async () => {
    const form = createForm({ fields: { '': required, a: required, 'a.b': required, c: required, d: () => {} } });
    const verdict = form.field('a').validate();
    expect(messages(form)).toEqual({ a: 'Required', 'a.b': 'Required' });
    expect([await verdict, await form.field('d').validate()]).toEqual([false, true]);
  });

  test('isFormValid runs nothing, and synchronous results are never cached', () => {
    const getErrors = jest.fn().mockReturnValueOnce('Closed');
    const form = createForm({ fields: { name: getErrors } });
    expect([form.isFormValid(), form.validateAll(), form.isFormValid(), form.validateAll()]).toEqual([
      true,
      false,
      false,
      true,
    ]);
    expect(getErrors).toHaveBeenCalledTimes(2);
  });

  test('a rule that spoils an earlier field does not let the form pass', async () => {
    const form = createForm({ initialState: { a: 'x' }, fields: { a: required, b: () => form.setValue('a', '') } });
    expect(await form.validate()).toBe(false);
  });
});

describe('`*`', () => {
  test('matches every row and key, at any level', () => {
    const form = createForm({
      initialState: { grid: [['a', ''], ['']], users: { 'a@b.org': {}, c: { name: 'C' } } },
      fields: { 'grid[*][*]': required, 'users.*.name': required },
    });
    form.validateAll();
    expect(Object.keys(messages(form)).sort()).toEqual(['grid.0.1', 'grid.1.0', 'users["a@b.org"].name']);
  });

  test.each([[undefined], [null], [[]], ['text']])('matches nothing in %j, even with a handle there', (rows) => {
    const form = createForm({ initialState: { rows }, fields: { 'rows.*.name': required } });
    form.field('rows.0.name');
    expect(form.validateAll()).toBe(true);
  });

  test.each([
    ['push', (form) => form.field('rows').push({}), 'rows.0.name'],
    ['a write', (form) => form.setValue('rows.0.other', 1), 'rows.0.name'],
    ['a write of a key', (form) => form.setValue('rows.key.other', 1), 'rows.key.name'],
    ['a write past a gap', (form) => form.setValue('rows.1.name', 'B'), 'rows.0.name'],
    ['reset', (form) => form.reset({ rows: [{}] }), 'rows.0.name'],
    ['a save', (form) => form.markSaved({ stored: { rows: [{}] } }), 'rows.0.name'],
  ])('matches what comes by %s', (_, add, keypath) => {
    const form = createForm({ fields: { 'rows.*.name': required } });
    add(form);
    form.validateAll();
    expect(messages(form)).toEqual({ [keypath]: 'Required' });
  });

  test('lets go of a removed key, and of its error', () => {
    const form = createForm({
      initialState: { users: { a: {} } },
      fields: { 'users.*.name': required },
      validateOnChange: false,
    });
    form.validateAll();
    form.setValue('users', {});
    expect([form.isFormValid(), form.validateAll()]).toEqual([true, true]);
  });

  test('in quotes is only a key', () => {
    const form = createForm({ initialState: { a: '', '*': '' }, fields: { '["*"]': required } });
    form.validateAll();
    expect(messages(form)).toEqual({ '["*"]': 'Required' });
  });

  test.each([
    ['move', (rows) => rows.move(1, 0)],
    ['remove', (rows) => rows.remove(0)],
  ])('a rule for one index stays with that index after a %s', (_, change) => {
    const form = createForm({ initialState: { rows: ['a', ''] }, fields: { 'rows.0': required } });
    expect(form.validateAll()).toBe(true);
    change(form.field('rows'));
    form.validateAll();
    expect(messages(form)).toEqual({ 'rows.0': 'Required' });
  });

  test('a rule for the first row still holds when the last row is removed', () => {
    const form = createForm({ initialState: { rows: ['a'] }, fields: { 'rows.0': required } });
    form.field('rows').remove(0);
    expect(form.validateAll()).toBe(false);
  });
});

describe('an added rule', () => {
  test('runs nothing when added, and takes its error along when removed', () => {
    const form = createForm({ initialState: { name: 'Sale' }, validateOnChange: true });
    const getErrors = jest.fn(() => 'Wrong');
    const remove = form.field('name').addValidationFn({ getErrors });
    expect(getErrors).not.toHaveBeenCalled();
    form.validateAll();
    const listener = jest.fn();
    form.subscribe(listener);
    remove();
    remove();
    expect(listener).toHaveBeenCalledTimes(1);
    expect([form.isFormValid(), form.validateAll(), form.getValue('name')]).toEqual([true, true, 'Sale']);
  });

  test('that is added twice is removed one at a time', () => {
    const form = createForm();
    const rule = { keypath: 'name', getErrors: required };
    const remove = form.addValidationFn(rule);
    form.addValidationFn(rule);
    form.validateAll();
    remove();
    expect(messages(form)).toEqual({ name: 'Required' });
  });

  test('resolves its keypath once, follows that row, and goes with it', () => {
    const form = createForm({ initialState: { rows: [{ name: 'A' }, { name: 'B' }] } });
    const getErrors = jest.fn(() => 'Wrong');
    const remove = form.addValidationFn({ keypath: 'rows.0.name', getErrors });
    form.field('rows').swap(0, 1);
    form.validateAll();
    expect([messages(form), valuesOf(getErrors)]).toEqual([{ 'rows.1.name': 'Wrong' }, ['A']]);
    form.field('rows').remove(1);
    form.field('rows').push({ name: 'C' });
    expect([form.isFormValid(), form.validateAll()]).toEqual([true, true]);
    expect(remove).not.toThrow();
  });

  test('outlasts its parent Map', () => {
    const form = createForm({ initialState: { address: { city: 'Oslo' } } });
    form.addValidationFn({ keypath: 'address.city', getErrors: required });
    form.setValue('address', null);
    expect(form.validateAll()).toBe(false);
  });

  test('that is added anew at every change neither loops nor lets a submit through', async () => {
    const onSubmit = jest.fn();
    const form = createForm({ onSubmit });
    const add = jest.fn(() => form.addValidationFn({ keypath: 'name', getErrors: async () => 'Taken' }));
    let remove = add();
    form.subscribe(() => {
      if (add.mock.calls.length > 50) return;
      remove();
      remove = add();
    });
    expect((await form.submit()).status).toBe('invalid');
    expect(onSubmit).not.toHaveBeenCalled();
    expect(add.mock.calls.length).toBeLessThan(20);
  });
});

test('digits in quotes in a key of `fields` name the same field as those without', () => {
  const form = createForm({ initialState: { byId: { 5: '' } }, fields: { 'byId["5"]': () => 'Wrong' } });
  form.validateAll();
  expect(form.getErrors('byId.5').details.message).toBe('Wrong');
});

test('details may refer to themselves', () => {
  function getErrors() {
    const details = { message: 'Wrong' };
    return { hasError: true, details: Object.assign(details, { self: details }) };
  }
  const form = createForm({ fields: { name: getErrors } });
  expect([form.validateAll(), form.validateAll()]).toEqual([false, false]);
});

test('a rule that mends its own field leaves no error for the old value', () => {
  const name = (value) => (value === 'old' ? (form.setValue('name', 'new'), 'Old') : undefined);
  const form = createForm({ initialState: { name: 'old' }, fields: { name }, validateOnChange: true });
  expect([form.validateAll(), form.getValue('name')]).toEqual([true, 'new']);
});
