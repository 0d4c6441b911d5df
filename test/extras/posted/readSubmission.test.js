/** @jest-environment node */
import fc from 'fast-check';
import { z } from 'zod';
import { createForm, decimal, instant, readSubmission, validators } from 'keypath-form/core';

function post(entries, options) {
  const formData = new FormData();
  for (const [name, value] of Array.isArray(entries) ? entries : Object.entries(entries)) formData.append(name, value);
  return readSubmission(formData, options);
}

const ORDER = {
  id: 7,
  code: '',
  note: '',
  size: 1,
  isGift: true,
  tags: ['a'],
  lines: [{ id: 1, qty: 1, isFree: false }],
};

test('reads into the shape and the types of initialState, and ignores other names', async () => {
  const entries = [
    ['code', '007'],
    ['note', 'One\r\nTwo'],
    ['size', '1.5'],
    ['tags', 'b'],
    ['tags', 'c'],
    ['lines.0.id', '1'],
    ['lines.0.qty', ''],
    ['lines[1].qty', '3'],
    ['lines.1.isFree', 'on'],
    ['lines.2.other', 'x'],
    ['isAdmin', 'true'],
    ['$ACTION_ID', 'x'],
  ];
  expect(await post(entries, { initialState: ORDER })).toEqual({
    status: 'succeeded',
    values: {
      id: 7,
      code: '007',
      note: 'One\nTwo',
      size: 1.5,
      isGift: false,
      tags: ['b', 'c'],
      lines: [
        { id: 1, qty: null, isFree: false },
        { id: null, qty: 3, isFree: true },
      ],
    },
  });
});

test("normalizes, checks `fields` and `schema`, and gives the schema's output", async () => {
  const options = {
    initialState: { name: '', age: 0 },
    fields: { name: { getErrors: validators.required(), normalize: (name) => name.trim() } },
    schema: z.object({ name: z.string().toUpperCase(), age: z.number().min(18, 'Too young.') }),
    messages: { required: 'Pflichtfeld.' },
  };
  expect(await post({ name: ' ann ', age: '20' }, options)).toEqual({
    status: 'succeeded',
    values: { name: 'ann', age: 20 },
    parsed: { name: 'ANN', age: 20 },
  });
  const { errors } = await post({ age: '3' }, options);
  expect(errors).toEqual({ name: 'Pflichtfeld.', age: 'Too young.' });
  const form = createForm();
  form.setErrors(errors);
  expect(form.getErrors('age').details.message).toBe('Too young.');
});

test.each([
  [0, '1,5', /comma/],
  [0, '12345678901234567', /digits/],
  [new Date(0), '2024-02-31', /date/],
  [new Date(0), '2024-02-01T10:00', /how to read/],
  [null, '5', /how to read/],
])('over %p, %j is an error, and comes back as it was typed', async (it, text, message) => {
  expect(await post({ it: text }, { initialState: { it } })).toEqual({
    status: 'invalid',
    values: { it: text },
    errors: { it: expect.stringMatching(message) },
  });
});

test('what initialState cannot tell is an error, until `inputs` tells it', async () => {
  const initialState = { price: null, owner: null, lines: [], ids: [] };
  const entries = { price: '1.234,5', 'owner.age': '3', 'lines.0.qty': '2', ids: '4' };
  expect(Object.keys((await post(entries, { initialState })).errors).sort()).toEqual([
    'ids.0',
    'lines.0',
    'owner',
    'price',
  ]);
  const inputs = {
    price: decimal({ locale: 'de' }),
    owner: { shape: { age: 0 } },
    'lines.*': { shape: { qty: 0 } },
    'ids.*': { type: 'number' },
  };
  const { values } = await post(entries, { initialState, inputs });
  expect(values).toEqual({ price: 1234.5, owner: { age: 3 }, lines: [{ qty: 2 }], ids: [4] });
  expect((await post({ price: '' }, { initialState, inputs })).values).toEqual(initialState);
});

test('a file is read, no file keeps the stored one, and a text field takes none', async () => {
  const [file, none] = [new File(['png'], 'a.png'), new File([], '')];
  const options = {
    initialState: { name: '', logo: '/old.png', scan: null, more: [] },
    inputs: { logo: { type: 'file' } },
  };
  const { values } = await post(
    [
      ['logo', none],
      ['scan', file],
      ['more', file],
      ['more', file],
    ],
    options,
  );
  expect([values.logo, values.scan.name, values.more.length]).toEqual(['/old.png', 'a.png', 2]);
  expect((await post({ logo: file, name: file }, options)).errors).toEqual({ name: 'This field takes no file.' });
});

test('`keep` holds stored values whatever is posted, and finds a row by its id', async () => {
  const initialState = { role: 'user', lines: [1, 2].map((id) => ({ id, price: id * 10 })) };
  const entries = { role: 'admin', 'lines.0.id': '2', 'lines.0.price': '0' };
  const { values } = await post(entries, { initialState, keep: ['role', 'lines.*.price'] });
  expect(values).toEqual({ role: 'user', lines: [{ id: 2, price: 20 }] });
});

test('far indexes, deep paths and prototype keys are ignored', async () => {
  const names = [
    'lines.999999999.qty',
    'lines.5000.qty',
    `lines${'.0'.repeat(20_000)}`,
    '__proto__.x',
    'constructor.prototype.x',
    'a..b',
  ];
  const result = await post([['lines.0.qty', '1'], ...names.map((name) => [name, '1'])], {
    initialState: { lines: [{ qty: 0 }] },
  });
  expect(result).toEqual({ status: 'succeeded', values: { lines: [{ qty: 1 }] } });
  expect({}.x).toBeUndefined();
});

test('never throws on what was posted', async () => {
  const segment = fc.constantFrom(
    ...Object.keys(ORDER),
    'qty',
    '0',
    '1',
    '9',
    '-1',
    '*',
    '__proto__',
    '',
    '[',
    'none',
    'empty',
  );
  const name = fc.array(segment, { maxLength: 4 }).map((segments) => segments.join('.'));
  const value = fc.oneof(fc.string(), fc.constant(new File(['x'], 'x')));
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(name, value)), async (entries) => {
      const { values } = await post(entries, { initialState: { ...ORDER, none: null, empty: [] } });
      expect(Object.keys(values)).toEqual([...Object.keys(ORDER), 'none', 'empty']);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('each stored row has its own types', async () => {
  const initialState = { answers: [5, '007', true, 'x'].map((value) => ({ value })) };
  const entries = ['5', '007', 'on', 'x'].map((text, index) => [`answers.${index}.value`, text]);
  expect((await post(entries, { initialState })).values).toEqual(initialState);
});

test.each([
  [{ initialState: { it: [{ label: '' }] } }],
  [{ initialState: { it: [] }, inputs: { it: { parse: Number } } }],
])('several texts that would be dropped are an error', async (options) => {
  expect(
    (
      await post(
        [
          ['it', '1'],
          ['it', '2'],
        ],
        options,
      )
    ).errors,
  ).toHaveProperty('it');
});

test("instant() does not read a posted time in the server's zone", async () => {
  const { errors } = await post({ at: '2030-05-01T10:00' }, { initialState: { at: null }, inputs: { at: instant() } });
  expect(errors).toEqual({ at: expect.stringContaining('how to read') });
});
