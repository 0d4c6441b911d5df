/** @jest-environment node */
import { createForm, validators } from 'keypath-form/core';
import { messages, settle, slowFunction } from '../../support/rules';

describe('a password and its confirmation', () => {
  function setUp(confirmation, options) {
    const unrelated = jest.fn(() => 'Wrong');
    const form = createForm({
      initialState: { password: 'secret', confirmation },
      fields: { confirmation: validators.matches('password'), name: unrelated },
      ...options,
    });
    return { form, unrelated, isShowing: () => form.getErrors('confirmation').hasError };
  }

  test('the error goes when the password is made to match, and no unrelated rule runs', () => {
    const { form, unrelated, isShowing } = setUp('secret!');
    form.validateAll();
    expect(isShowing()).toBe(true);
    form.setValue('password', 'secret!');
    expect(isShowing()).toBe(false);
    expect(unrelated).toHaveBeenCalledTimes(1);
  });

  test.each([
    [true, true],
    ['afterError', false],
    [false, false],
  ])('after it passed, validateOnChange %p shows a new mismatch: %p', (validateOnChange, expected) => {
    const { form, unrelated, isShowing } = setUp('secret', { validateOnChange });
    form.validateAll();
    form.setValue('password', 'other');
    expect(isShowing()).toBe(expected);
    expect(unrelated).toHaveBeenCalledTimes(1);
  });

  test('a rule that has never run depends on nothing', () => {
    const { form, isShowing } = setUp('', { validateOnChange: true });
    form.setValue('password', 'other');
    expect(isShowing()).toBe(false);
  });

  test('reverting the password is a change', () => {
    const { form, isShowing } = setUp('secret');
    form.setValue('password', 'other');
    form.validateAll();
    form.field('password').revert();
    expect(isShowing()).toBe(false);
  });
});

describe('what a rule reads', () => {
  const keypaths = ['a.b', 'a.c', 'z', 'missing.deep'];

  function changesThatRun(read) {
    const rule = jest.fn((_, formData) => (read(formData), 'Wrong'));
    const form = createForm({ initialState: { a: { b: 1, c: 1 }, z: 1 }, fields: { own: rule } });
    form.validateAll();
    return keypaths.filter((keypath) => {
      rule.mockClear();
      form.setValue(keypath, 2);
      return rule.mock.calls.length;
    });
  }

  test.each([
    ['nothing', () => {}, []],
    ['get', (data) => data.get('z'), ['z']],
    ['get of a Map', (data) => data.get('a'), ['a.b', 'a.c']],
    ['getIn', (data) => data.getIn(['a', 'b']), ['a.b']],
    ['getIn of what is missing', (data) => data.getIn(['missing', 'deep']), ['missing.deep']],
    ['toJS', (data) => data.toJS(), keypaths],
    ['has', (data) => data.has('z'), keypaths],
    ['size', (data) => data.size, keypaths],
    ['iteration', (data) => [...data], keypaths],
  ])('by %s decides which changes run it again', (_, read, expected) => {
    expect(changesThatRun(read)).toEqual(expected);
  });

  test('is what the Map itself would give', () => {
    const reads = [
      (data) => data.get('a.b'),
      (data) => data.get('missing', 'fallback'),
      (data) => data.get('empty', 'fallback'),
      (data) => data.getIn(['rows', -1]),
      (data) => data.getIn(['rows', 5], 'fallback'),
      (data) => data.getIn([undefined]),
      (data) => data.getIn([]).size,
      (data) => data.set('z', 1).toJS(),
    ];
    let seen;
    const form = createForm({
      initialState: { 'a.b': 1, empty: null, rows: ['first', 'last'] },
      fields: { own: (_, data) => void (seen = reads.map((read) => read(data))) },
    });
    form.validateAll();
    expect(seen).toEqual(reads.map((read) => read(form.getValue())));
  });

  test('is recorded anew at each run', () => {
    const rule = jest.fn((_, data) => `Uses ${data.get(data.get('source'))}`);
    const form = createForm({ initialState: { source: 'a', a: 1, b: 2 }, fields: { own: rule } });
    form.validateAll();
    form.setValue('source', 'b');
    form.setValue('a', 10);
    expect(rule).toHaveBeenCalledTimes(2);
    form.setValue('b', 20);
    expect(messages(form)).toEqual({ own: 'Uses 20' });
  });

  test('counts when its parent is replaced, if it has changed', () => {
    const rule = jest.fn((_, data) => `Is ${data.getIn(['a', 'b'])}`);
    const form = createForm({ initialState: { a: { b: 1 } }, fields: { own: rule } });
    form.validateAll();
    form.setValue('a', { b: 1, c: 2 });
    expect(rule).toHaveBeenCalledTimes(1);
    form.setValue('a', null);
    expect(messages(form)).toEqual({ own: 'Is undefined' });
  });

  test('counts also if the rule then throws', () => {
    const form = createForm({ fields: { own: (_, data) => void data.get('other').length } });
    form.validateAll();
    takeWarnings();
    form.setValue('other', 'text');
    expect(messages(form)).toEqual({});
  });

  test('two rules that read each other run once each', () => {
    const [a, b] = ['b', 'a'].map((other) => jest.fn((_, data) => `Not ${data.get(other)}`));
    const form = createForm({ fields: { a, b } });
    form.validateAll();
    form.setValue({ a: 1, b: 2 });
    expect([a.mock.calls.length, b.mock.calls.length, messages(form)]).toEqual([2, 2, { a: 'Not 2', b: 'Not 1' }]);
  });
});

describe('in rows', () => {
  test('a sibling reached by `path` is still followed after the row has moved', () => {
    const form = createForm({
      initialState: {
        rows: [
          { from: 5, to: 1 },
          { from: 1, to: 2 },
        ],
      },
      fields: { 'rows.*.to': (to, data, { path }) => to < data.getIn([...path.slice(0, -1), 'from']) && 'Too early' },
    });
    form.validateAll();
    form.field('rows').swap(0, 1);
    expect(messages(form)).toEqual({ 'rows.1.to': 'Too early' });
    form.setValue('rows.1.from', 0);
    expect(messages(form)).toEqual({});
  });

  test.each([
    ['swap', (rows) => rows.swap(0, 1), 'B'],
    ['remove', (rows) => rows.remove(0), 'B'],
    ['insert', (rows) => rows.insert(0, { name: 'New' }), 'New'],
  ])('a rule that read the first row hears of a %s', (_, change, name) => {
    const form = createForm({
      initialState: { rows: [{ name: 'A' }, { name: 'B' }] },
      fields: { own: (_, data) => data.getIn(['rows', 0, 'name']) },
    });
    form.validateAll();
    change(form.field('rows'));
    expect(messages(form)).toEqual({ own: name });
  });

  test('a rule that read the row before it hears when it becomes the first', () => {
    const ascending = (n, data, { path: [, index] }) =>
      index > 0 && n < data.getIn(['rows', index - 1]) && 'Out of order';
    const form = createForm({ initialState: { rows: [2, 1] }, fields: { 'rows.*': ascending } });
    expect(form.validateAll()).toBe(false);
    form.field('rows').swap(0, 1);
    expect(messages(form)).toEqual({});
  });
});

describe('of an async rule', () => {
  test('a change aborts the check, and ends the reuse of its answer', async () => {
    const rule = slowFunction((_, data) => data.get('country'));
    const form = createForm({ fields: { zip: rule } });
    form.field('zip').handleBlur();
    form.setValue('country', 'NO');
    expect(rule.calls.map(({ signal }) => signal.aborted)).toEqual([true, false]);
    await rule.calls[1].resolve();
    form.setValue('country', 'SE');
    form.validate();
    expect(rule).toHaveBeenCalledTimes(3);
  });

  test('a read after an await counts', async () => {
    const form = createForm({
      initialState: { other: 1 },
      fields: { own: async (_, data) => (await null, `Is ${data.get('other')}`) },
    });
    await form.validate();
    form.setValue('other', 2);
    await settle();
    expect(messages(form)).toEqual({ own: 'Is 2' });
  });

  test('a read after an await, of a value that has changed meanwhile, shows no stale result', async () => {
    const form = createForm({
      initialState: { other: 1 },
      fields: { own: async (_, data) => (await null, `Is ${data.get('other')}`) },
    });
    const shown = new Set();
    form.subscribe(() => shown.add(messages(form).own));
    form.field('own').handleBlur();
    form.setValue('other', 2);
    await settle();
    expect([...shown]).toEqual([undefined, 'Is 2']);
  });
});

describe('a rule that reads only after it has waited', () => {
  function lateReader(initialState, name, pathToRead) {
    const wait = slowFunction();
    const getErrors = async (_, data, context) => (await wait(context)) ?? data.getIn(pathToRead(context.path));
    return { wait, form: createForm({ initialState, fields: { [name]: getErrors } }) };
  }

  test('is asked once if only something else has changed meanwhile', async () => {
    const { form, wait } = lateReader({ name: 'a', verdict: 'Wrong' }, 'name', () => ['verdict']);
    form.field('name').handleBlur();
    form.setValue('other', 1);
    await wait.calls[0].resolve();
    expect([wait.calls.length, messages(form)]).toEqual([1, { name: 'Wrong' }]);
  });

  test('is asked again if its row has moved, and then follows its own sibling', async () => {
    const initialState = { rows: [{ name: 'a' }, { name: 'b' }].map((row) => ({ ...row, verdict: 'Wrong' })) };
    const { form, wait } = lateReader(initialState, 'rows.*.name', ([, index]) => ['rows', index, 'verdict']);
    form.field('rows.0.name').handleBlur();
    form.field('rows').swap(0, 1);
    await wait.calls[0].resolve();
    await wait.calls[1].resolve();
    expect(messages(form)).toEqual({ 'rows.1.name': 'Wrong' });
    form.setValue('rows.1.verdict', '');
    expect(messages(form)).toEqual({});
  });
});

test("getIn with a string is Immutable's own error, and makes the field invalid", () => {
  const form = createForm({ fields: { name: (_, data) => data.getIn('address.city') } });
  expect([form.validateAll(), takeWarnings()]).toEqual([false, [expect.stringMatching(/keyPath/)]]);
});

test('a run that has been replaced adds no dependency', async () => {
  const wait = slowFunction();
  const name = async (value, data, context) => (await wait(context)) ?? void data.get(value);
  const form = createForm({ initialState: { name: 'first' }, fields: { name }, validateOnChange: true });
  form.field('name').handleBlur();
  form.setValue('name', 'second');
  await wait.calls[0].resolve();
  form.setValue('first', 1);
  expect(wait).toHaveBeenCalledTimes(2);
});
