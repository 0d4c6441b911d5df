/** @jest-environment node */
import fc from 'fast-check';
import { createForm, setServerErrors } from 'keypath-form/core';
import { z } from 'zod';
import { messages } from '../../support/rules';

const NAMES = [
  'title',
  'type',
  'message',
  'detail',
  'details',
  'errors',
  'error',
  'properties',
  'items',
  'value',
  'path',
];
const ORDER = {
  email: 'Typed 1',
  address: { zip: 'Typed 2' },
  lines: [{ unitPrice: 1 }, { unitPrice: 0 }],
  tags: ['Typed 3'],
};
const LOOKALIKE = { ...ORDER, ...Object.fromEntries(NAMES.map((name) => [name, `Typed ${name}`])) };
const STACK = 'Error: boom\n    at save (/app/orders.js:20:30)\n    at next (/app/router.js:3:1)';

function refused(body, initialState = LOOKALIKE) {
  const form = createForm({ initialState });
  setServerErrors(form, body);
  return form;
}

const dotted = (path) => path.join('.');
const bracketed = (path) => dotted(path).replace(/\.(\d+)/g, '[$1]');
const zodError = (issues) => new z.ZodError(issues.map((issue) => ({ code: 'custom', ...issue })));
const trpc = (message) => ({ error: { message, code: -32600, data: { httpStatus: 400, stack: STACK, path: 'save' } } });
const byName = (issues, toValue) => Object.fromEntries(issues.map((issue) => [bracketed(issue.path), toValue(issue)]));
const expressIssue = ({ path, message }) => ({
  type: 'field',
  value: path.reduce((value, key) => value[key], LOOKALIKE),
  msg: message,
  path: bracketed(path),
  location: 'body',
});

/** Each writes a list of `{ path, message }` as its framework does. */
const WRITERS = {
  treeifyError: (issues) => z.treeifyError(zodError(issues)),
  'treeifyError, wrapped': (issues) => ({ message: 'Invalid.', errors: z.treeifyError(zodError(issues)) }),
  formatError: (issues) => z.formatError(zodError(issues)),
  'formatError, wrapped': (issues) => ({ error: z.formatError(zodError(issues)) }),
  ZodError: (issues) => JSON.stringify(zodError(issues)),
  safeParse: (issues) => JSON.stringify({ success: false, error: zodError(issues) }),
  tRPC: (issues) => trpc(zodError(issues).message),
  'tRPC, batched with superjson': (issues) => [{ error: { json: trpc(zodError(issues).message).error } }],
  Spring: (issues) => ({
    status: 400,
    error: 'Bad Request',
    path: '/orders',
    trace: STACK,
    errors: issues.map(({ path, message }) => ({
      arguments: [{ defaultMessage: 'Typed argument' }],
      defaultMessage: message,
      field: path.length ? bracketed(path) : undefined,
      rejectedValue: 'Typed 1',
      code: 'Min',
    })),
  }),
  Symfony: (issues) => ({
    type: 'https://symfony.com/errors/validation',
    title: 'Validation Failed',
    violations: issues.map(({ path, message }) => ({ propertyPath: bracketed(path), title: message, type: 'urn:x' })),
  }),
  Ajv: (issues) => ({
    errors: issues.map(({ path, message }) => ({ instancePath: ['', ...path].join('/'), keyword: 'type', message })),
  }),
  'express-validator': (issues) => ({ errors: issues.map(expressIssue) }),
  'express-validator, mapped': (issues) => ({ errors: byName(issues, expressIssue) }),
  'express-validator, mapped and bare': (issues) => byName(issues, expressIssue),
  'FastAPI, through a union': (issues) => ({
    detail: issues.map(({ path, message }) => ({
      loc: ['body', ...path.flatMap((key, index) => (index === 1 ? ['Member', key] : key))],
      msg: message,
      input: LOOKALIKE,
    })),
  }),
  Laravel: (issues) => ({ message: 'Invalid.', errors: byName(issues, ({ message }) => [message]), old: LOOKALIKE }),
  Rails: (issues) => byName(issues, ({ message }) => [message]),
  "Rails' details": (issues) => byName(issues, ({ message }) => [{ error: message, value: 'Typed 1' }]),
};

const PATHS = [
  [],
  ['email'],
  ['address'],
  ['address', 'zip'],
  ['lines'],
  ['lines', 1],
  ['lines', 1, 'unitPrice'],
  ['tags', 0],
];

test.each(Object.keys(WRITERS))('%s: each message reaches its field, and nothing else shows', (name) => {
  const paths = fc.shuffledSubarray([...PATHS, ...NAMES.map((key) => [key])], { minLength: 1, maxLength: 4 });
  const property = fc.property(paths, (chosen) => {
    // A tree that is only its root is also what other frameworks send for a field called `errors`.
    fc.pre(!name.startsWith('treeify') || chosen.some((path) => path.length));
    const issues = chosen.map((path, index) => ({ path, message: `Fault ${index}.` }));
    const form = refused(WRITERS[name](issues));
    const shown = form
      .getAllErrors()
      .map(({ keypath, error: { details } }) => [keypath, details.messages ?? [details.message]]);
    expect(Object.fromEntries(shown)).toEqual(
      Object.fromEntries(issues.map(({ path, message }) => [dotted(path), [message]])),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test.each([
  [
    { error: 'Invalid.', details: { formErrors: ['A.'], fieldErrors: { email: ['B.'] } } },
    { '': 'A.', email: 'B.' },
  ],
  [
    { email: 'A.', title: 'B.', type: 'C.' },
    { email: 'A.', title: 'B.', type: 'C.' },
  ],
  [
    { title: 'Is taken.', type: 'Not sold here.' },
    { title: 'Is taken.', type: 'Not sold here.' },
  ],
  [{ statusCode: 400, error: 'Bad Request', message: ['email must be an email'] }, { '': 'email must be an email' }],
  [{ 'lines.unit_price': ['A.'] }, { lines: 'A.' }],
  [{ detail: [{ error: 'blank' }] }, { detail: 'This value is not valid.' }],
  [
    { errors: [{ instancePath: '/address', params: { missingProperty: 'zip' }, message: 'A.' }] },
    { 'address.zip': 'A.' },
  ],
  [
    {
      statusCode: 400,
      message: [{ property: 'address', children: [{ property: 'zip', value: 'Typed 2', constraints: { min: 'A.' } }] }],
    },
    { 'address.zip': 'A.' },
  ],
  [{ message: 'Invalid.', data: { errors: { email: ['A.'] } } }, { email: 'A.' }],
  [{ error: { msg: 'Invalid.', path: '/orders', errors: { email: ['A.'] } } }, { email: 'A.' }],
  [{ message: LOOKALIKE.message, error: 'A.' }, { '': 'A.' }],
  [{ message: STACK, error: 'A.' }, { '': 'A.' }],
  [
    { email: [STACK], 'address.zip': ['{"code":7}'] },
    { email: 'This value is not valid.', 'address.zip': 'This value is not valid.' },
  ],
  [{ email: ['Use:\n  at least one dot'] }, { email: 'Use:\n  at least one dot' }],
  [{ ...ORDER, errors: { email: ['A.'] } }, { email: 'A.' }],
])('%j gives %j', (body, expected) => {
  expect(messages(refused(body))).toEqual(expected);
});

test('no body shows JSON, a stack trace or a value that was sent', () => {
  const keys = fc.constantFrom(
    ...NAMES,
    'msg',
    'field',
    'loc',
    'data',
    'issues',
    '_errors',
    'email',
    'address',
    'other',
  );
  const { body } = fc.letrec((tie) => ({
    body: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom('A fault.', 'email', STACK, '{"a":1}', '[{"message":"x"}]', '[1]', 400, null),
      fc.array(tie('body'), { maxLength: 3 }),
      fc.dictionary(keys, tie('body'), { maxKeys: 4 }),
    ),
  }));
  const echoes = fc.constantFrom(...['data', 'input', 'old', 'values'].map((key) => ({ [key]: ORDER })), ORDER, {});
  const property = fc.property(body, echoes, fc.boolean(), (given, echo, isLookalike) => {
    const whole = Object(given) === given && !Array.isArray(given) ? { ...echo, ...given } : given;
    const shown = refused(whole, isLookalike ? LOOKALIKE : ORDER)
      .getAllErrors()
      .flatMap(({ error: { details } }) => details.messages ?? details.message);
    expect(shown).not.toEqual([]);
    expect(shown.filter((message) => /Typed|^[[{]|boom/.test(message))).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test.each(Object.keys(WRITERS))('%s: twice the issues take twice the reads', (name) => {
  function countReads(size) {
    const lines = Array.from({ length: size }, () => ({ unitPrice: 1 }));
    const issues = lines.map((_, index) => ({ path: ['lines', index], message: 'Low.' }));
    const written = WRITERS[name](issues);
    let reads = 0;
    const get = (target, key) => (reads++, counting(target[key]));
    const counting = (value) => (typeof value === 'object' && value ? new Proxy(value, { get }) : value);
    const form = refused(counting(typeof written === 'string' ? JSON.parse(written) : written), { lines });
    expect(form.state.errors.size).toBe(size);
    return reads;
  }
  expect(countReads(400)).toBeLessThanOrEqual(2 * countReads(200));
});
