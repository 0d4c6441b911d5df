/** @jest-environment node */
import { Set as ImmutableSet } from 'immutable';
import { createForm, fromStore, setServerErrors } from 'keypath-form/core';
import { z } from 'zod';
import { messages } from '../../support/rules';
import { storeOf } from '../../support/submits';

const ORDER = {
  id: 1,
  name: '',
  address: { zipCode: '' },
  lines: [
    { unitPrice: 1, qty: 1 },
    { unitPrice: 0, qty: 0 },
  ],
  words: ['a', 'b'],
  tags: ImmutableSet(['a']),
  prices: { EUR: 1, 'a/b~c': 1, 'a b': 1, 'a.org': 1 },
  pet: { kind: 'cat', lives: 9 },
  author: 7,
};
const ENVELOPE_NAMES = ['title', 'message', 'detail', 'errors', 'type', 'status', 'traceId', 'body', 'data', 'file'];
const LOOKALIKE = { ...ORDER, ...Object.fromEntries(ENVELOPE_NAMES.map((name) => [name, ''])), accounts: [] };

const GENERAL = 'The server did not accept this.';
const INVALID = 'This value is not valid.';
const PROBLEM = { type: 'https://example.org/invalid', title: 'Invalid.', status: 400, traceId: '00-4f-01' };

const fastApi = (...loc) => ({ detail: [{ loc, msg: 'No.', type: 'missing', input: { name: 'Ann' } }] });
const jsonApi = (pointer) => ({ errors: [{ status: '422', title: 'Invalid', detail: 'No.', source: { pointer } }] });
const problem = (pointer) => ({ ...PROBLEM, errors: [{ detail: 'No.', pointer }] });

function refused(body, initialState = ORDER, options = {}) {
  const form = createForm({ initialState, ...options });
  setServerErrors(form, body);
  return form;
}

describe.each([
  ['ordinary fields', ORDER],
  ['fields that are named as envelopes are', LOOKALIKE],
])('with %s, "No." is the only error', (_, data) => {
  test.each([
    ['lines.1.unitPrice', { message: 'No. (and 1 more error)', errors: { 'lines.1.unit_price': ['No.'] } }],
    ['prices["a.org"]', { message: 'Invalid.', errors: { 'prices.a.org': ['No.'] } }],
    ['tags', { message: 'Invalid.', errors: { 'tags.0': ['No.'] } }],
    ['', { message: 'Invalid.', errors: { 'lines.7.qty': ['No.'] } }],
    ['', { message: 'Invalid.', errors: { 'address.planet': ['No.'] } }],
    ['', { message: 'No.' }],
    ['', { message: 'No.', exception: 'Crash', file: '/app/a.php', line: 3, trace: [{ file: '/app/b.php' }] }],

    ['lines.1.unitPrice', { ...PROBLEM, errors: { 'Lines[1].UnitPrice': ['No.'] } }],
    ['lines.0.qty', { ...PROBLEM, errors: { '$.lines[0].qty': ['No.'] } }],
    ['prices.a b', { ...PROBLEM, errors: { "$.prices['a b']": ['No.'] } }],
    ['prices.EUR', { ...PROBLEM, errors: { 'Prices[EUR]': ['No.'] } }],
    ['name', { Title: 'Invalid.', Status: 400, Errors: { Name: ['No.'] } }],
    ['', { ...PROBLEM, errors: { $: ['No.'] } }],
    ['', { ...PROBLEM, errors: { '': ['No.'] } }],
    ['', { ...PROBLEM, errors: { 'a..b': ['No.'] } }],

    ['lines.1.unitPrice', fastApi('body', 'lines', 1, 'unit_price')],
    ['name', { ...fastApi('body', 'name'), body: { name: 'Ann' } }],
    ['name', fastApi('query', 'name')],
    ['name', fastApi('body', 'name', 'int')],
    ['pet.lives', fastApi('body', 'pet', 'cat', 'lives')],
    ['', fastApi('path', 'id')],
    ['', fastApi('body')],
    ['', fastApi('body', 17)],
    ['', { detail: 'No.' }],

    ['lines.1.qty', { lines: [{}, { qty: ['No.'] }] }],
    ['lines.1.qty', { lines: [{}, { qty: [{ message: 'No.', code: 'min_value' }] }] }],
    ['lines.1', { lines: [{}, { non_field_errors: ['No.'] }] }],
    ['lines', { lines: { non_field_errors: ['No.'] } }],
    ['lines', { lines: ['No.'] }],
    ['words.1', { words: { 1: ['No.'] } }],
    ['address.zipCode', { address: { zip_code: ['No.'] } }],
    ['name', { name: 'No.' }],
    ['', { non_field_errors: ['No.'] }],
    ['', { nickname: ['No.'] }],
    ['', { detail: 'No.', code: 'expired' }],
    ['', ['No.']],

    ['lines.1.unitPrice', { 'lines[1].unit_price': ['No.'] }],
    ['lines.0', { errors: { 'lines[0].base': ['No.'] } }],
    ['name', { errors: { name: ['No.'] } }],
    ['', { base: ['No.'] }],
    ['', { errors: { base: [{ error: 'No.' }] } }],
    ['', { status: 500, error: 'No.' }],

    ['address.zipCode', jsonApi('/data/attributes/address/zip-code')],
    ['author', jsonApi('/data/relationships/author/data/id')],
    ['words.1', jsonApi('/data/relationships/words/data/1')],
    ['', jsonApi('/data')],
    ['', jsonApi('/data/type')],
    ['', { errors: [{ title: 'No.', source: { parameter: 'name' } }], meta: { took: '3 ms' } }],

    ['lines.1.qty', problem('#/lines/1/qty')],
    ['prices.a/b~c', problem('/prices/a~1b~0c')],
    ['prices.a b', problem('#/prices/a%20b')],
    ['name', { ...PROBLEM, 'invalid-params': [{ name: 'name', reason: 'No.' }] }],
    ['', problem('#/%')],
    ['', problem('#')],
    ['', { ...PROBLEM, detail: 'No.', instance: '/orders/1', accounts: ['/accounts/1'] }],
    ['', { ...PROBLEM, title: 'No.' }],

    ['name', { formErrors: [], fieldErrors: { name: ['No.'] } }],
    ['name', { errors: { formErrors: [], fieldErrors: { name: ['No.'] } } }],
    ['', { formErrors: ['No.'], fieldErrors: {} }],

    ['name', JSON.stringify({ message: 'Invalid.', errors: { name: ['No.'] } })],
    ['', 'No.\n'],
    ['', '{"__proto__":["No."]}'],
    ['', { status: 'error', message: 'No.', name: 'ValidationError' }],
    ['', { error: { message: 'No.', code: 'closed' } }],
  ])('at "%s" for %j', (keypath, body) => {
    expect(messages(refused(body, data))).toEqual({ [keypath]: 'No.' });
  });
});

test.each(ENVELOPE_NAMES)('a field that is called %s gets its own messages', (name) => {
  const errors = { [name]: ['No.'] };
  const bodies = [
    errors,
    { errors },
    { message: 'Invalid.', errors },
    { ...PROBLEM, errors },
    { formErrors: [], fieldErrors: errors },
    fastApi('body', name),
    jsonApi(`/data/attributes/${name}`),
    problem(`#/${name}`),
  ];
  for (const body of bodies) expect(messages(refused(body, LOOKALIKE))).toEqual({ [name]: 'No.' });
  const two = { ...errors, name: ['Taken.'] };
  expect(messages(refused(two, LOOKALIKE))).toEqual({ [name]: 'No.', name: 'Taken.' });
  expect(messages(refused(two))).toEqual({ '': 'No.', name: 'Taken.' });
});

test.each([
  ['errors.0.title', { errors: [{ title: '' }] }, { errors: [{ title: ['No.'] }] }],
  ['detail.note', { detail: { note: '' } }, { detail: { note: ['No.'] } }],
  ['name', { errors: { note: '' }, name: '' }, { errors: { name: ['No.'] } }],
  ['gift.message', { gift: { message: '' } }, { gift: { message: 'No.' } }],
  ['base', { base: '' }, { base: ['No.'] }],
  ['unit_price', { unitPrice: 1, unit_price: 1 }, { unit_price: ['No.'] }],
  ['unit_price', { unit_price: 1 }, { UnitPrice: ['No.'] }],
  ['lines_attributes.0.qty', { lines_attributes: [{ qty: 1 }] }, { 'lines[0].qty': ['No.'] }],
  ['data.attributes.name', { data: { attributes: { name: '' } } }, jsonApi('/data/attributes/name')],
])('the data decides for %s in %j', (keypath, data, body) => {
  expect(messages(refused(body, data))).toEqual({ [keypath]: 'No.' });
});

test('a field without a value is known by its input or its rule', () => {
  const form = createForm({ fields: { 'billing.vatId': () => {} } });
  form.field('nickName').inputProps();
  form.field('onlyRead');
  setServerErrors(form, { nick_name: ['A.'], billing: { vat_id: ['B.'] }, onlyRead: ['C.'] });
  expect(messages(form)).toEqual({ nickName: 'A.', 'billing.vatId': 'B.', '': 'C.' });
});

test("Zod's flatten, with several messages for a field", () => {
  const schema = z.strictObject({ name: z.string().min(2, 'Short.').regex(/^A/, 'No A.') });
  const form = refused(z.flattenError(schema.safeParse({ name: 'b', extra: 1 }).error));
  expect(form.getErrors('name').details.messages).toEqual(['Short.', 'No A.']);
  expect(form.getErrors().details.message).toMatch('extra');
});

test.each([
  [{ name: [{ error: 'too_short', count: 3 }] }, { code: 'too_short', count: 3, message: INVALID }],
  [{ name: [{ message: 'No.', code: 'blank' }] }, { code: 'blank', message: 'No.' }],
  [fastApi('body', 'name'), { code: 'missing', message: 'No.' }],
  [{ errors: [{ code: 'taken', source: { pointer: '/data/attributes/name' } }] }, { code: 'taken', message: INVALID }],
])('the code of %j is kept', (body, details) => {
  expect(refused(body).getErrors('name').details).toEqual(details);
});

const cyclic = {};
cyclic.errors = cyclic.error = cyclic;

test.each(
  [
    undefined,
    null,
    '',
    ' ',
    422,
    true,
    {},
    [],
    { errors: {} },
    { errors: [{ status: '500' }] },
    { name: [], lines: [{}, null] },
    { status: 500, traceId: '00-4f-01' },
    { formErrors: [], fieldErrors: {} },
    '<!DOCTYPE html><title>502 Bad Gateway</title>',
    '{"errors":{"na',
    'at Handler.run\n'.repeat(100),
    new TypeError('Failed to fetch'),
    cyclic,
  ].map((body) => [body]),
)('a body without a message is a refusal: %#', async (body) => {
  for (const initialState of [ORDER, LOOKALIKE]) {
    const form = createForm({ initialState, onSubmit: (_, context) => setServerErrors(context.form, body) });
    expect(await form.submit()).toMatchObject({ status: 'invalid' });
    expect(messages(form)).toEqual({ '': GENERAL });
  }
});

test('the general message can be translated', () => {
  expect(messages(refused(null, ORDER, { messages: { refused: 'Abgelehnt.' } }))).toEqual({ '': 'Abgelehnt.' });
});

test('what is too deep goes to the form itself', () => {
  const deep = Array.from({ length: 20_000 }).reduce((a) => ({ a: [a] }), 'No.');
  expect(messages(refused({ deep, name: ['Taken.'] }))).toEqual({ '': 'No.', name: 'Taken.' });
  expect(messages(refused(problem('/a'.repeat(20_000))))).toEqual({ '': 'No.' });
});

describe("given the context's form", () => {
  function submitting(options) {
    let refuse;
    const onSubmit = (_, { form }) =>
      new Promise((resolve) => (refuse = (body) => resolve(setServerErrors(form, body))));
    const form = createForm({ onSubmit, ...options });
    const outcome = form.submit();
    return { form, outcome, refuse };
  }

  test('an index means the row as it was sent', async () => {
    const { form, outcome, refuse } = submitting({ initialState: ORDER });
    form.field('lines').remove(0);
    refuse({ 'lines.1.unit_price': ['No.'] });
    expect(await outcome).toMatchObject({ status: 'invalid' });
    expect(messages(form)).toEqual({ 'lines.0.unitPrice': 'No.' });
  });

  test('a late answer is read against its own record, and leaves the next one and its submit alone', async () => {
    const store = storeOf({ id: 1, unitPrice: 1 });
    const { form, outcome, refuse } = submitting({ initialStateGetter: fromStore(store) });
    form.subscribe(() => {});
    store.set({ id: 2, unit_price: 1 });
    form.field('unit_price').inputProps();
    form.submit();
    refuse({ unit_price: ['No.'] });
    expect([...(await outcome).errors.keys()]).toEqual(['unitPrice']);
    expect(messages(form)).toEqual({});
  });
});
