/** @jest-environment node */
import { isMap } from 'immutable';
import { createForm } from 'keypath-form/core';

const VALID = { hasError: false, hasErrors: false, details: {} };
const invalid = (details) => ({ hasError: true, hasErrors: true, details });
const throwing = (thrown) => () => {
  throw thrown;
};

async function errorFrom(getErrors, initialState = { name: 'Sale' }) {
  const form = createForm({ initialState, fields: { name: getErrors } });
  const isValid = await form.validate();
  const error = form.getErrors('name');
  expect([isValid, form.isFormValid(), !form.state.errors.has('name')]).toEqual(Array(3).fill(!error.hasError));
  return error;
}

describe.each([
  ['at once', (rule) => rule],
  [
    'later',
    (rule) =>
      async (...args) =>
        rule(...args),
  ],
])('a rule that answers %s', (_, timed) => {
  const errorFor = (result) => errorFrom(timed(() => result));

  test.each([
    [undefined],
    [null],
    [false],
    [''],
    [[]],
    [[null, false, '', []]],
    [{ hasError: false }],
    [{ hasErrors: false }],
  ])('%j is valid', async (result) => expect(await errorFor(result)).toEqual(VALID));

  test('a string is the message', async () => {
    expect(await errorFor('Too short')).toEqual(invalid({ message: 'Too short' }));
  });

  test.each(['hasError', 'hasErrors'])('%s is read, and other keys are untouched', async (flag) => {
    const details = { msg: 'Too short', min: 3 };
    const result = Object.freeze({ [flag]: true, details, severity: 'high' });
    const error = await errorFor(result);
    expect(error).toEqual({ ...invalid(details), severity: 'high' });
    expect(error.details).toBe(details);
    expect(await errorFor({ [flag]: true })).toEqual(invalid({}));
  });

  test('an Error, returned or thrown, gives its message and is the cause', async () => {
    const cause = new RangeError('Too far');
    for (const error of [await errorFor(cause), await errorFrom(timed(throwing(cause)))]) {
      expect(error).toEqual(invalid({ message: 'Too far', cause }));
    }
  });

  test.each([[undefined], [null], [false], [''], [new Error()], [{ status: 500 }]])(
    'throwing %p is invalid, with a message',
    async (thrown) => {
      expect(await errorFrom(timed(throwing(thrown)))).toMatchObject(invalid({ message: expect.stringMatching(/\w/) }));
    },
  );

  test.each([TypeError, ReferenceError])(
    'a thrown %p gets a general message, and is logged with its keypath',
    async (Kind) => {
      const cause = new Kind('Failed to fetch');
      const { details } = await errorFrom(timed(throwing(cause)));
      expect(details).toEqual({ message: expect.not.stringContaining('fetch'), cause });
      const warnings = takeWarnings();
      expect(warnings).toEqual([expect.stringMatching(/"name".*Failed to fetch/s)]);
      expect(warnings[0]).not.toContain('defaultValue');
    },
  );

  test('a crash on a missing value points to defaultValue', async () => {
    expect(
      (
        await errorFrom(
          timed((name) => name.length > 3),
          {},
        )
      ).hasError,
    ).toBe(true);
    expect(takeWarnings()).toEqual([expect.stringContaining('defaultValue')]);
  });

  test('an array gives its first failure, and every message', async () => {
    const first = { hasError: true, details: { msg: 'Add a digit', code: 'digit' }, severity: 'high' };
    expect(await errorFor([false, first, 'Add a capital', [new Error('Too short')]])).toEqual({
      ...invalid({ ...first.details, messages: ['Add a digit', 'Add a capital', 'Too short'] }),
      severity: 'high',
    });
    expect(first.details).not.toHaveProperty('messages');
    expect((await errorFor(['Only one'])).details).toEqual({ message: 'Only one', messages: ['Only one'] });
  });

  test.each([[true], [0], [1], [NaN], [{}], [{ message: 'x' }], [() => {}], [[true]]])(
    '%p tells the programmer what to return',
    async (result) => {
      expect((await errorFor(result)).details.message).toMatch(/Return undefined/);
    },
  );
});

test('a thenable is a promise', async () => {
  expect(await errorFrom(() => ({ then: (resolve) => resolve('Taken') }))).toEqual(invalid({ message: 'Taken' }));
});

test('a crash is not logged in production', async () => {
  jest.replaceProperty(process, 'env', { ...process.env, NODE_ENV: 'production' });
  expect((await errorFrom(throwing(new TypeError('Bug')))).hasError).toBe(true);
});

test('a crash stops neither the other rules nor the edit that mends it', () => {
  const form = createForm({ fields: { a: (text) => text.length > 3 && 'Too long', b: () => 'Wrong' } });
  form.validateAll();
  expect(takeWarnings()).toHaveLength(1);
  expect([...form.state.errors.keys()].sort()).toEqual(['a', 'b']);
  form.setValue('a', 'ok');
  expect(form.getErrors('a')).toEqual(VALID);
});

test('getErrors gives an ErrorObject for a field that nobody has heard of', () => {
  expect(createForm().getErrors('a.b')).toEqual(VALID);
});

test.each([
  ['a number', { left: 2 }, { left: 1 }],
  ['a list', { messages: ['a', 'b'] }, { messages: ['a'] }],
  ['a Date', { after: new Date(1) }, { after: new Date(2) }],
  [
    'an Error of the same message',
    { cause: Object.assign(new Error('Refused'), { status: 429 }) },
    { cause: Object.assign(new Error('Refused'), { status: 500 }) },
  ],
])('details that differ only in %s are shown anew', (_, first, second) => {
  const form = createForm({ fields: { n: (n) => invalid(n ? second : first) } });
  form.validateAll();
  form.setValue('n', 1);
  expect(form.getErrors('n').details).toBe(second);
});

test('a rule gets the value, the whole editing Map, its path, empty props and a signal', () => {
  const getErrors = jest.fn();
  const form = createForm({ initialState: { rows: [{ tags: ['a'] }] }, fields: { 'rows.*.tags': getErrors } });
  form.validateAll();
  const [value, formData, { path, props, signal }] = getErrors.mock.calls[0];
  expect(value).toBe(form.getValue('rows.0.tags'));
  expect(isMap(formData) && formData.equals(form.getValue())).toBe(true);
  expect([path, props, signal.aborted]).toEqual([['rows', 0, 'tags'], {}, false]);
});

test.each([
  [true, 'returned true'],
  [5, 'returned a value of type number'],
])('a result of %j is named to the programmer', async (result, words) => {
  expect((await errorFrom(() => result)).details.message).toContain(words);
});

test('an array may mix promises with results', async () => {
  const { details } = await errorFrom(() => ['Now', Promise.resolve('Later')]);
  expect(details.messages).toEqual(['Now', 'Later']);
});

test('a thrown string is the message', async () => {
  expect((await errorFrom(throwing('Taken'))).details.message).toBe('Taken');
});

test.each(['MimeTypeError', 'TypeErrors'])('an error called %s is no bug, and keeps its message', async (name) => {
  const { details } = await errorFrom(throwing(Object.assign(new Error('Pick a PNG'), { name })));
  expect(details.message).toBe('Pick a PNG');
});

test('an answer that throws when it is read makes the field invalid', async () => {
  const answer = Object.defineProperty({}, 'hasError', { get: throwing(new Error('Unreadable')) });
  expect((await errorFrom(async () => answer)).details.message).toBe('Unreadable');
});

test('errors that differ only in a pattern are two', () => {
  const form = createForm();
  for (const pattern of [/a/, /b/]) form.addValidationFn({ getErrors: () => invalid({ message: 'No', pattern }) });
  form.validateAll();
  expect(form.getAllErrors()).toHaveLength(2);
});
