/** @jest-environment node */
import { readSubmission } from 'keypath-form/core';

function post(entries, options) {
  const formData = new FormData();
  for (const [name, value] of Array.isArray(entries) ? entries : Object.entries(entries)) formData.append(name, value);
  return readSubmission(formData, options);
}

const postIt = (entries, it, input) =>
  post(
    entries.map((entry) => ['it', entry]),
    { initialState: { it }, inputs: input && { it: input } },
  );

const MOMENT = new Date('2030-05-01T23:30:15.250Z');
const inBerlin = (day) => new Date(`${day}T00:00+02:00`);
const [FILE, NO_FILE] = [new File(['png'], 'a.png'), new File([], '')];

test.each([
  [['2030-05-01'], MOMENT, undefined, MOMENT],
  [['2030-05-01'], MOMENT, { type: 'date', parse: (day) => new Date(day) }, MOMENT],
  [['2030-05-01'], MOMENT, { parse: inBerlin }, inBerlin('2030-05-01')],
  [['2030-05-02'], MOMENT, undefined, new Date('2030-05-02')],
  [['Thu May 02 2030 01:30:15 GMT+0200 (CEST)'], MOMENT, { type: 'hidden' }, MOMENT],
  [['1.23'], 1.2345, { format: (amount) => amount.toFixed(2), parse: Number }, 1.2345],
  [['6'], 5, { type: 'text' }, '6'],
  [[], true, { type: 'radio', value: true }, null],
  [['other'], 'other', { type: 'radio', value: 1 }, 'other'],
  [['null'], 'a', { type: 'radio', value: 'a' }, 'null'],
  [['Map { "id": 1 }'], null, { type: 'radio', value: { id: 1 } }, { id: 1 }],
  [['List [ 1, 2 ]'], [1, 2], { type: 'hidden' }, [1, 2]],
  [['a', 'b'], null, { multiple: true }, ['a', 'b']],
  [['1', '3'], [1], { multiple: true }, [1, 3]],
  [['a', 'b'], '', { multiple: true, parse: (chosen) => chosen.join() }, 'a,b'],
  [[FILE], null, { type: 'file', multiple: true }, [FILE]],
  [[FILE], ['/old.png'], { type: 'file', multiple: true }, [FILE]],
  [[NO_FILE], ['/old.png'], { type: 'file', multiple: true }, ['/old.png']],
  [[''], ['/old.png'], { type: 'file', multiple: true }, ['/old.png']],
  [[FILE], { url: '/old.png' }, { type: 'file' }, FILE],
  [[FILE], null, { type: 'file', parse: (file) => file.name }, 'a.png'],
])('%p over %p with %p is read', async (entries, stored, input, it) => {
  expect(await postIt(entries, stored, input)).toEqual({ status: 'succeeded', values: { it } });
});

test.each([
  [1, { type: 'hidden' }],
  [1, { type: 'radio', value: 1 }],
  [true, { type: 'radio', value: true }],
  [[], { type: 'checkbox', value: 1 }],
])('over %p with %p, a text of another type is an error', async (stored, input) => {
  expect((await postIt(['x'], stored, input)).status).toBe('invalid');
});

test('a key with %22 in it is not taken for one with a quote', async () => {
  const initialState = { 'a"': '', 'a%22': '', 'b%22': '' };
  const { values } = await post({ 'a%22': '1', 'b"': '2' }, { initialState });
  expect(values).toEqual({ 'a"': '', 'a%22': '1', 'b%22': '2' });
});

describe('the ids of rows', () => {
  const lines = [1, 2].map((id) => ({ id, price: id * 10, qty: 1 }));
  const options = { initialState: { lines }, keep: ['lines.*.price'] };

  test.each([
    ['1', '1', []],
    ['1', '01', []],
    ['9', '9', []],
    ['1', '1', ['lines.*.id']],
  ])('%p and %p are one id twice, also with %p kept', async (first, second, keep) => {
    const { errors } = await post(
      { 'lines.0.id': first, 'lines.1.id': second },
      { ...options, keep: [...options.keep, ...keep] },
    );
    expect(errors).toEqual({ 'lines.1.id': 'This row was sent twice.' });
  });

  test('a row without an id does not get the kept values of one that is posted elsewhere', async () => {
    const { values } = await post({ 'lines.0.qty': '5', 'lines.1.id': '1', 'lines.1.qty': '1' }, options);
    expect(values.lines).toEqual([{ id: null, qty: 5 }, lines[0]]);
  });

  test('a row has the kept values of the id that it ends up with', async () => {
    const { values } = await post([...['1', '2'].map((id) => ['lines.0.id', id]), ['lines.0.qty', '1']], options);
    expect(values.lines).toEqual([lines[1]]);
  });

  test('new rows may all be blank, and stored rows may share an id', async () => {
    const twice = (id) => ({ 'lines.0.id': id, 'lines.1.id': id });
    expect((await post(twice(''), options)).status).toBe('succeeded');
    const initialState = { lines: [10, 20].map((price) => ({ id: 1, price })) };
    expect(await post(twice('1'), { ...options, initialState })).toEqual({ status: 'succeeded', values: initialState });
  });
});

describe('maxEntries', () => {
  const entries = (count) => Array.from({ length: count }, () => ['name', 'posted']);
  const initialState = { name: 'stored' };

  test('is 50,000 by default', async () => {
    expect((await post(entries(50_000), { initialState })).status).toBe('succeeded');
    expect(await post(entries(50_001), { initialState })).toEqual({
      status: 'invalid',
      values: initialState,
      errors: { '': 'This form has too many entries to be read.' },
    });
    expect((await post(entries(50_001), { initialState, maxEntries: Infinity })).status).toBe('succeeded');
  });

  test('refuses before any rule runs, with a code to translate', async () => {
    const rule = jest.fn();
    const messages = { tooManyEntries: ({ max }) => `Höchstens ${max}.` };
    const { errors } = await post(entries(3), { initialState, maxEntries: 2, fields: { name: rule }, messages });
    expect(errors).toEqual({ '': 'Höchstens 2.' });
    expect(rule).not.toHaveBeenCalled();
  });
});
