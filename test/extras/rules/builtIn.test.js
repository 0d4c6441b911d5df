/** @jest-environment node */
import { Set } from 'immutable';
import { ValidationFnsFactory, createForm, validators } from 'keypath-form/core';
import { detailsFor, messages, schemaOf, slowFunction } from '../../support/rules';

const { required, accepted, string, number, email, url, oneOf, list, matches, compose } = validators;
const blanks = [[undefined], [null], [''], [[]], [{}], [{ a: '' }]];
const codeFor = (...args) => detailsFor(...args).code;

test('both names give the same factories', () => {
  expect(ValidationFnsFactory).toBe(validators);
  expect(Object.keys(validators).sort()).toEqual([
    'accepted',
    'compose',
    'email',
    'list',
    'matches',
    'number',
    'oneOf',
    'required',
    'string',
    'unique',
    'url',
  ]);
});

describe.each([
  ['required', required, {}, ''],
  ['accepted', accepted, {}, false],
  ['string', string, { min: 2, max: 4 }, 'a'],
  ['number', number, { min: 2, max: 4 }, 5],
  ['email', email, {}, 'a'],
  ['url', url, {}, 'a'],
  ['list', list, { min: 2, max: 4 }, [1]],
  ['oneOf', (options) => oneOf(['b'], options), {}, 'a'],
  ['matches', (options) => matches('other', options), {}, 'a'],
])('%s', (_, factory, limits, value) => {
  test('gives a code, a message and its limits', () => {
    expect(detailsFor(factory(limits), value)).toMatchObject({
      code: expect.any(String),
      message: expect.stringMatching(/\w/),
      ...limits,
    });
  });

  test('takes a message', () => {
    expect(detailsFor(factory({ ...limits, message: 'Ungültig' }), value).message).toBe('Ungültig');
  });
});

test('a message function gets the code and the limits', () => {
  expect(detailsFor(string({ min: 3, message: ({ code, min }) => `${code}: ${min}` }), 'a').message).toBe('min: 3');
});

describe.each(blanks)('the blank %j', (blank) => {
  test('passes the rules that do not ask for a value', () => {
    const rules = [
      string(),
      string({ min: 0, max: 1, pattern: /x/, spaces: false, special_chars: false }),
      number({ min: 1 }),
      email(),
      url(),
      oneOf(['a']),
      list({ max: 1 }),
      matches('other'),
    ];
    expect(rules.filter((rule) => codeFor(rule, blank))).toEqual([]);
  });

  test('fails those that do', () => {
    const rules = [required(), accepted(), string({ min: 1 }), list({ min: 1 }), matches('other')];
    expect(rules.map((rule) => codeFor(rule, blank, { other: 'x' }))).toEqual([
      'required',
      'accepted',
      'min',
      'min',
      'matches',
    ]);
  });
});

test.each([[0], [false], ['0'], [['']], [{ a: 0 }], [new Date(0)], [new File([], 'empty.txt')]])(
  'required passes %p',
  (value) => {
    expect(codeFor(required(), value)).toBeUndefined();
  },
);

test('accepted passes only true', () => {
  expect([true, false, 'true', 1, 'on'].filter((value) => !codeFor(accepted(), value))).toEqual([true]);
});

test.each([
  [{ min: 2, max: 3 }, 'a', 'min'],
  [{ min: 2, max: 3 }, 'ab', undefined],
  [{ min: 2, max: 3 }, 'abc', undefined],
  [{ min: 2, max: 3 }, 'abcd', 'max'],
  [{ max: 0 }, 'a', 'max'],
  [{}, 'a b!', undefined],
  [{ spaces: true, special_chars: true }, 'a b!', undefined],
  [{ spaces: false }, 'a b', 'spaces'],
  [{ spaces: false }, 'a!', undefined],
  [{ special_chars: false }, 'a b', undefined],
  [{ special_chars: false }, 'a!', 'special_chars'],
  [{ pattern: /^\d+$/ }, '12', undefined],
  [{ pattern: /^\d+$/ }, '1a', 'pattern'],
  [{}, 5, 'string'],
  [{}, ['a'], 'string'],
])('string(%p) of %j: %s', (options, value, code) => expect(codeFor(string(options), value)).toBe(code));

test.each([/a/g, /a/y])('the pattern %p gives the same answer each time', (pattern) => {
  const rule = string({ pattern });
  expect([1, 2, 3].map(() => codeFor(rule, 'a'))).toEqual([undefined, undefined, undefined]);
});

test.each([
  [{ min: 0, max: 10 }, 0, undefined],
  [{ min: 0, max: 10 }, 10, undefined],
  [{ min: 0 }, -0.1, 'min'],
  [{ min: 1 }, 0, 'min'],
  [{ max: 0 }, 0.1, 'max'],
  [{ max: 9 }, '10', 'max'],
  [{ integer: true }, 1.5, 'integer'],
  [{ integer: true }, '2.0', undefined],
  [{}, NaN, 'number'],
  [{}, Infinity, 'number'],
  [{}, true, 'number'],
  [{}, [1], 'number'],
  [{}, new Date(5), 'number'],
])('number(%p) of %p: %s', (options, value, code) => expect(codeFor(number(options), value)).toBe(code));

test.each([
  [[1, 2], 1, undefined],
  [[1, 2], '1', 'oneOf'],
  [[1, 2], 0, 'oneOf'],
  [[true], false, 'oneOf'],
  [['a'], 'A', 'oneOf'],
  [[new Date(5)], new Date(5), undefined],
  [[{ id: 1 }], { id: 1 }, undefined],
  [Set(['a']), 'a', undefined],
])('oneOf(%j) of %j: %s', (values, value, code) => expect(codeFor(oneOf(values), value)).toBe(code));

test.each([
  [[1], 'min'],
  [[1, 2], undefined],
  [['', '', ''], undefined],
  [[1, 2, 3, 4], 'max'],
  [Set([1, 2]), undefined],
  ['ab', 'list'],
])('list({ min: 2, max: 3 }) of %j: %s', (value, code) => expect(codeFor(list({ min: 2, max: 3 }), value)).toBe(code));

test.each([['account.emails[0]'], [['account', 'emails', 0]]])('matches reads %j from the root', (keypath) => {
  const others = { account: { emails: ['a'] } };
  expect(['a', 'b'].map((value) => codeFor(matches(keypath), value, others))).toEqual([undefined, 'matches']);
});

describe('compose', () => {
  test('stops at its first failure, so that it guards a call to a server', async () => {
    const server = slowFunction();
    const form = createForm({ fields: { email: compose(required(), email(), server) } });
    form.setValue('email', 'a');
    expect([form.validateAll(), form.getErrors('email').details.code, server.calls.length]).toEqual([
      false,
      'email',
      0,
    ]);
    form.setValue('email', 'a@example.com');
    await server.calls[0].resolve('Taken');
    expect(messages(form)).toEqual({ email: 'Taken' });
  });

  test('goes on after an async rule only if that passed and is still wanted', async () => {
    const [first, second] = [slowFunction(), jest.fn(() => 'Second')];
    const form = createForm({ fields: { name: compose(first, second) } });
    form.field('name').handleBlur();
    form.setValue('name', 'a');
    await first.calls[0].resolve();
    await first.calls[1].resolve('First');
    expect(second).not.toHaveBeenCalled();
    form.setValue('name', 'b');
    await first.calls[2].resolve();
    expect(messages(form)).toEqual({ name: 'Second' });
  });

  test('reads every kind of result, and nests', () => {
    const passing = compose(
      () => [],
      () => ({ hasErrors: false }),
      () => '',
      compose(),
    );
    expect(
      detailsFor(
        compose(passing, () => ['One', 'Two']),
        'a',
      ).messages,
    ).toEqual(['One', 'Two']);
  });

  test('passes on what its rules read', () => {
    const form = createForm({ initialState: { a: 'x', b: 'y' }, fields: { b: compose(required(), matches('a')) } });
    form.validateAll();
    form.setValue('a', 'y');
    expect(messages(form)).toEqual({});
  });

  test('skips a rule that a condition has left out, and runs those after it', () => {
    expect(codeFor(compose(undefined, required()), '')).toBe('required');
  });
});

test.each([
  ['Enter text.', string(), 5],
  ['Enter at least 1 character.', string({ min: 1 }), ''],
  ['Enter at most 2 characters.', string({ max: 2 }), 'abc'],
  ['Leave out the spaces.', string({ spaces: false }), 'a b'],
  ['Use only letters and digits.', string({ special_chars: false }), 'a!'],
  ['This is not in the expected format.', string({ pattern: /b/ }), 'a'],
  ['Enter a number.', number(), 'a'],
  ['Enter a whole number.', number({ integer: true }), 0.5],
  ['Enter 2 or more.', number({ min: 2 }), 1],
  ['This must be a list.', list(), 'a'],
  ['Add at least 2 items.', list({ min: 2 }), [1]],
  ['Keep at most 1 item.', list({ max: 1 }), [1, 2]],
])('says "%s"', (message, rule, value) => {
  expect(detailsFor(rule, value).message).toBe(message);
});

test('what is no text is no address, and is not empty', () => {
  expect([email(), url(), required()].map((rule) => codeFor(rule, 5))).toEqual(['email', 'url', undefined]);
});

test.each([
  [['Short'], { message: 'Short' }],
  [['Short', 'Plain'], { message: 'Short', messages: ['Short', 'Plain'] }],
  [undefined, {}],
])('compose gives the issues %j of a schema', (texts, details) => {
  const schema = schemaOf(() => ({ issues: texts?.map((message) => ({ message })) }));
  expect(detailsFor(compose(schema), 'a')).toEqual(details);
});
