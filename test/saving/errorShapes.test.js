/** @jest-environment node */
import { Set as ImmutableSet } from 'immutable';
import { createForm } from 'keypath-form/core';
import { messages } from '../validation/support';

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

test('a keypath of 20,000 segments, and errors that are nested without end, are refused', () => {
  const form = createForm();
  const cyclic = {};
  cyclic.a = cyclic;
  expect(() => form.setErrors(cyclic)).toThrow('over 100 deep');
  for (const keypath of [Array(20_000).fill('a'), `a${'.a'.repeat(20_000)}`]) {
    const calls = [
      () => form.field(keypath),
      () => form.getValue(keypath),
      () => form.getErrors(keypath),
      () => form.setValue(keypath, 1),
      () => form.setErrors([{ path: keypath, message: 'No.' }]),
      () => form.validateAll({ only: [keypath] }),
      () => form.resolveConflict(keypath, 'mine'),
      () => form.getMutatedValues([keypath]),
      () => form.addValidationFn({ keypath, getErrors() {} }),
    ];
    for (const call of calls) expect(call).toThrow('over 100 deep');
  }
});
