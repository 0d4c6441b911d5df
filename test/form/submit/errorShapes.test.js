/** @jest-environment node */
import { Set as ImmutableSet } from 'immutable';
import { createForm } from 'keypath-form/core';
import { messages } from '../../support/rules';

const ORDER = {
  name: '',
  code: '',
  address: { zip: '' },
  gift: { message: '' },
  lines: [{ qty: 1 }, { qty: 0 }],
  words: ['a', 'b'],
  tags: ImmutableSet(['a']),
};

function refused(answer) {
  const form = createForm({ initialState: ORDER });
  form.setErrors(answer);
  return form;
}

test.each([
  [
    { address: { zip: ['Unknown.'] }, lines: [{}, { qty: ['Few.'] }] },
    { 'address.zip': 'Unknown.', 'lines.1.qty': 'Few.' },
  ],
  [{ lines: { 1: { qty: 'Few.' } } }, { 'lines.1.qty': 'Few.' }],
  [{ lines: ['Too many.', 'Too dear.'] }, { lines: 'Too many.' }],
  [{ lines: [{ message: 'Too many.', code: 'max' }] }, { lines: 'Too many.' }],
  [{ lines: [null, { qty: [{ message: 'Few.', code: 'min' }] }] }, { 'lines.1.qty': 'Few.' }],
  [{ words: [[], ['Rude.']] }, { 'words.1': 'Rude.' }],
  [{ address: { message: 'Unknown.' } }, { address: 'Unknown.' }],
  [{ gift: { message: 'Too long.' } }, { 'gift.message': 'Too long.' }],
  [{ message: 'Try later.', code: 503 }, { '': 'Try later.' }],
  [
    { message: 'Invalid.', name: 'Taken.' },
    { '': 'Invalid.', name: 'Taken.' },
  ],
  [{ 'tags.0': 'Unknown.' }, { tags: 'Unknown.' }],
  [
    [{ path: ['lines', 1, 'qty'], message: 'Few.' }, { path: 'address.zip', message: 'Unknown.' }, { message: 'No.' }],
    { 'lines.1.qty': 'Few.', 'address.zip': 'Unknown.', '': 'No.' },
  ],
  [
    { message: 'No.', 'address.zip': 'Unknown.', nickname: 'Taken.', code: 'Wrong.' },
    { '': 'No.', 'address.zip': 'Unknown.', nickname: 'Taken.', code: 'Wrong.' },
  ],
  [{ lines: [null, { message: 'Bad row.' }] }, { 'lines.1': 'Bad row.' }],
  ['Try later.', { '': 'Try later.' }],
  [{ address: {}, lines: [{}, {}], name: [] }, {}],
  [[], {}],
])('%j', (answer, expected) => {
  expect(messages(refused(answer))).toEqual(expected);
});

test('a code is kept, and so is each of several messages for one field', () => {
  const form = refused([
    { path: 'name', message: 'Taken.', code: 'taken' },
    { path: 'name', message: 'Short.' },
  ]);
  expect(form.getErrors('name').details).toEqual({ code: 'taken', message: 'Taken.', messages: ['Taken.', 'Short.'] });
});

test('an empty map is no refusal', async () => {
  const form = createForm({ onSubmit: (_, context) => context.form.setErrors({}) });
  expect(await form.submit()).toMatchObject({ status: 'succeeded' });
});

const nested = (wrap, levels) => Array.from({ length: levels }).reduce(wrap, 'No.');

test.each([
  [{ 'prices[EUR]': 'Low.' }, { 'prices.EUR': 'Low.' }],
  [{ 'lines[1][qty]': 'Few.' }, { 'lines.1.qty': 'Few.' }],
  [{ 'hosts[a.org].port': 'Shut.' }, { 'hosts["a.org"].port': 'Shut.' }],
  [[{ path: 'address[zip]', message: 'Unknown.' }], { 'address.zip': 'Unknown.' }],
  [
    { 'a..b': 'No.', name: 'Taken.' },
    { '': 'No.', name: 'Taken.' },
  ],
  [{ 'a[0': { name: 'No.' } }, { '': 'No.' }],
  [{ address: { 'zip]': 'No.' } }, { '': 'No.' }],
  [[{ path: ['lines', -1], message: 'No.' }], { '': 'No.' }],
  [[{ path: [null], message: 'No.' }], { '': 'No.' }],
  [[{ path: {}, message: 'No.' }], { '': 'No.' }],
])('a name that is no keypath: %j', (answer, expected) => {
  expect(messages(refused(answer))).toEqual(expected);
});

test.each([
  ['a long keypath', { [`a${'.a'.repeat(20_000)}`]: 'No.' }],
  ['101 objects', { a: nested((a) => ({ a }), 100) }],
  ['20,000 objects', nested((a) => ({ a }), 20_000)],
  ['20,000 empty keys', nested((inner) => ({ '': inner }), 20_000)],
  ['20,000 arrays', { a: nested((inner) => [inner], 20_000) }],
  ['a long path', { a: [{ path: Array(20_000).fill('a'), message: 'No.' }] }],
])('what is too deep goes to the form itself: %s', (_, answer) => {
  expect(messages(refused({ ...answer, name: 'Taken.' }))).toEqual({ '': 'No.', name: 'Taken.' });
});

test('an answer without end is a refusal', () => {
  const cyclic = {};
  cyclic.a = cyclic.b = cyclic;
  expect(refused(cyclic).getErrors().details.code).toBe('refused');
});

test('malformed details do not throw', () => {
  const form = createForm({ initialState: ORDER, messages: {} });
  form.setErrors({ name: { message: 'No.', messages: 'No.' }, code: { hasError: true, details: { messages: 'x' } } });
  expect(messages(form)).toEqual({ '': 'No.' });
  const answer = () => ({ name: { message: 'Taken.', input: nested((a) => ({ a }), 20_000) } });
  form.setErrors(answer());
  form.setErrors(answer());
  expect(messages(form).name).toBe('Taken.');
});

test('a keypath of 20,000 segments is refused', () => {
  const form = createForm();
  for (const keypath of [Array(20_000).fill('a'), `a${'.a'.repeat(20_000)}`]) {
    const calls = [
      () => form.field(keypath),
      () => form.getValue(keypath),
      () => form.getErrors(keypath),
      () => form.setValue(keypath, 1),
      () => form.validateAll({ only: [keypath] }),
      () => form.resolveConflict(keypath, 'mine'),
      () => form.getMutatedValues([keypath]),
      () => form.addValidationFn({ keypath, getErrors() {} }),
    ];
    for (const call of calls) expect(call).toThrow('over 100 deep');
  }
});
