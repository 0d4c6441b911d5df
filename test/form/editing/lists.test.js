/** @jest-environment node */
import { createForm, validators } from 'keypath-form/core';
import { editingOf, errorPathsOf, keysOf, rows, settle, slowFn } from '../../support/stores';

function listForm(value, options) {
  const form = createForm({ initialState: { list: value }, ...options });
  return { form, list: form.field('list') };
}

describe('list operations', () => {
  test.each([
    ['push', ['x'], 'abcx'],
    ['insert', [0, 'x'], 'xabc'],
    ['insert', [2, 'x'], 'abxc'],
    ['insert', [3, 'x'], 'abcx'],
    ['remove', [0], 'bc'],
    ['remove', [2], 'ab'],
    ['move', [0, 2], 'bca'],
    ['move', [2, 0], 'cab'],
    ['swap', [0, 2], 'cba'],
  ])('%s%j gives %s, notifies once and can be undone', (operation, args, expected) => {
    const { form, list } = listForm([...'abc']);
    const keyOf = new Map(list.items().map((row) => [row.getValue(), row.key]));
    const listener = jest.fn();
    form.subscribe(listener);
    list[operation](...args);
    expect(list.getValue().join('')).toBe(expected);
    expect(keysOf(list)).toEqual([...expected].map((letter) => keyOf.get(letter) ?? expect.any(String)));
    expect(new Set(keysOf(list)).size).toBe(expected.length);
    expect(listener).toHaveBeenCalledTimes(1);
    expect(form.isDirty()).toBe(true);
    form.undo();
    expect(form.isDirty()).toBe(false);
  });

  test.each([
    ['insert', [3, 'x']],
    ['insert', [-1, 'x']],
    ['remove', [2]],
    ['remove', [-1]],
    ['remove', [0.5]],
    ['remove', []],
    ['move', [0, 2]],
    ['move', [NaN, 0]],
    ['swap', [2, 0]],
  ])('%s%j is refused as out of range', (operation, args) => {
    const { form, list } = listForm([...'ab']);
    const { state } = form;
    expect(() => list[operation](...args)).toThrow(/list.*out of range/);
    expect(form.state).toBe(state);
  });

  test('are refused on what is no List', () => {
    expect(() => listForm('text').list.push(1)).toThrow(/list.*no List/);
    expect(() => listForm({ a: 1 }).list.push(1)).toThrow(/list.*no List/);
  });

  test.each(['move', 'swap'])('%s onto itself changes nothing', (operation) => {
    const { form, list } = listForm([...'ab']);
    const { state } = form;
    list[operation](1, 1);
    expect(form.state).toBe(state);
  });

  test.each([undefined, null])('take %s for a List without rows', (blank) => {
    const { form, list } = listForm(blank);
    expect(list.items()).toEqual([]);
    list.push({ tags: ['a'] });
    expect(list.getValue('0.tags').toArray()).toEqual(['a']);
    list.remove(0);
    expect(form.isDirty()).toBe(false);
  });

  test.each([undefined, null, '', {}])('an added blank row (%j) is a change, which revert removes', (blank) => {
    const { form, list } = listForm(['a']);
    list.push(blank);
    expect([form.isDirty(), list.items()[1].isDirty()]).toEqual([true, true]);
    list.items()[1].revert();
    expect(editingOf(form)).toEqual({ list: ['a'] });
  });

  test('a new row gets the defaults and the rules of `fields`', () => {
    const fields = { 'list.*.size': { defaultValue: 1 }, 'list.*.text': validators.required() };
    const { form, list } = listForm(rows('a'), { fields });
    list.insert(0, {});
    list.push({ size: 2 });
    form.validateAll();
    expect(editingOf(form).list).toEqual([{ size: 1 }, { id: 'a', text: 'a', size: 1 }, { size: 2 }]);
    expect(errorPathsOf(form)).toEqual(['list.0.text', 'list.2.text']);
  });

  test("count as a change for the List's own rule", () => {
    const { form, list } = listForm([], { fields: { list: validators.list({ min: 1 }) } });
    expect(form.validateAll()).toBe(false);
    list.push('a');
    expect(form.isFormValid()).toBe(true);
  });
});

describe.each([
  ['moved', (list) => list.move(1, 2), 2],
  ['swapped', (list) => list.swap(0, 1), 0],
  ['moved up by a removal', (list) => list.remove(0), 0],
  ['moved down by an insert', (list) => list.insert(0, { text: 'x' }), 2],
])('a row that is %s', (_, shift, index) => {
  // Equal rows without ids, so that nothing but the operation can tell them apart.
  function setUp(options) {
    const { form, list } = listForm(rows(':same', ':same', ':same'), options);
    return { form, list, row: list.items()[1] };
  }

  test('keeps its key and its handle', () => {
    const { form, list, row } = setUp();
    const text = row.field('text');
    shift(list);
    text.setValue('mine');
    expect(editingOf(form).list.findIndex(({ text }) => text === 'mine')).toBe(index);
    expect(text.keypath).toBe(`list.${index}.text`);
    expect(keysOf(list)[index]).toBe(row.key);
    expect(list.items()[index].setValue).toBe(row.setValue);
  });

  test('keeps its errors, its touched flag and its added rules', () => {
    const { form, list, row } = setUp();
    const getErrors = jest.fn(() => 'wrong');
    row.field('text').addValidationFn({ getErrors });
    row.field('text').handleBlur();
    form.setErrors({ 'list.1.note': 'refused' });
    shift(list);
    expect(errorPathsOf(form)).toEqual([`list.${index}.note`, `list.${index}.text`]);
    expect([...form.state.touched]).toEqual([`list.${index}.text`]);
    form.validateAll();
    expect(getErrors.mock.lastCall[2].path).toEqual(['list', index, 'text']);
  });

  test('keeps its pending check, which is not asked again', async () => {
    const check = slowFn();
    const { form, list, row } = setUp({ fields: { 'list.*.text': check } });
    const verdict = row.validate();
    shift(list);
    expect(list.items().findIndex((item) => item.isValidating())).toBe(index);
    check.pending[0].resolve('taken');
    expect(await verdict).toBe(false);
    expect(errorPathsOf(form)).toEqual([`list.${index}.text`]);
    expect(check).toHaveBeenCalledTimes(1);
  });

  test('keeps a pending check that reads a sibling, and follows that sibling', async () => {
    const check = slowFn();
    const rule = (text, data, { path }) => check(data.getIn([...path.slice(0, -1), 'note']));
    const { form, list, row } = setUp({ fields: { 'list.*.text': rule } });
    row.validate();
    shift(list);
    check.pending[0].resolve('taken');
    await settle();
    expect(errorPathsOf(form)).toEqual([`list.${index}.text`]);
    row.field('note').setValue('changed');
    expect(check.mock.calls).toEqual([[undefined], ['changed']]);
  });

  test('compares with, and reverts to, the clean row that it came from', () => {
    const { list } = listForm(rows(':a', ':b', ':c'));
    const row = list.items()[1];
    shift(list);
    expect(row.isDirty()).toBe(false);
    row.field('text').setValue('mine');
    row.revert();
    expect(list.getValue([index, 'text'])).toBe('b');
  });
});

describe('a removed row', () => {
  test('takes its errors, touched flag, rules and check with it', async () => {
    const check = slowFn();
    const { form, list } = listForm(rows('a', 'b'));
    const row = list.items()[0];
    row.addValidationFn({ keypath: 'id', getErrors: () => 'wrong' });
    row.addValidationFn({ keypath: 'text', getErrors: check });
    row.handleBlur();
    list.remove(0);
    expect(check.mock.calls[0][2].signal.aborted).toBe(true);
    check.pending[0].resolve('taken');
    await settle();
    expect([form.state.errors.size, form.state.touched.size, form.isValidating()]).toEqual([0, 0, false]);
    expect(form.validateAll()).toBe(true);
  });

  test('lets a submit that waited for its check end', async () => {
    const { form, list } = listForm(rows('a'), { fields: { 'list.*.text': slowFn() } });
    const outcome = form.submit();
    list.remove(0);
    expect(await outcome).toEqual({ status: 'canceled' });
  });

  test("has a handle that reads no neighbour's value and writes nothing", () => {
    const { form, list } = listForm([{ text: 'a', tags: [1, 2] }, { text: 'b' }]);
    const row = list.items()[0];
    const text = row.field('text');
    list.remove(0);
    const { state } = form;
    expect(text.getValue()).not.toBe('b');
    text.setValue('lost');
    text.handleBlur();
    text.inputProps().onChange('lost');
    row.setValue({ text: 'lost' });
    row.field('never.asked').setValue('lost');
    row.field('tags').push(3);
    row.field('tags').remove(0);
    row.revert();
    row.addValidationFn({ getErrors: () => 'wrong' });
    expect(form.state).toEqual(state);
    expect(form.validateAll()).toBe(true);
  });
});

describe('a rule that names a position', () => {
  test('in `fields` stays at the position', () => {
    const { form, list } = listForm(['', 'b'], { fields: { 'list.0': validators.required() } });
    expect(form.validateAll()).toBe(false);
    list.swap(0, 1);
    expect(form.validateAll()).toBe(true);
    list.remove(0);
    form.validateAll();
    expect(errorPathsOf(form)).toEqual(['list.0']);
  });

  test('in what it reads runs again when another row comes there', () => {
    const fields = { first: (_, data) => data.getIn(['list', 0]) !== 'b' && 'b must lead' };
    const { form, list } = listForm(['a', 'b'], { fields });
    expect(form.validateAll()).toBe(false);
    list.swap(0, 1);
    expect(form.isFormValid()).toBe(true);
  });
});

describe('a handle past the end', () => {
  test('stands for the row to come, though the others move', () => {
    const { list } = listForm(['a', 'b']);
    const next = list.field(2);
    list.swap(0, 1);
    list.push('c');
    expect(next.getValue()).toBe('c');
  });

  test('never reads an old row that is pushed into its place', () => {
    const { list } = listForm(['a', 'b']);
    const [last, next] = [list.field(1), list.field(2)];
    list.insert(0, 'new');
    expect([last.getValue(), last.keypath, next.getValue()]).toEqual(['b', 'list.2', undefined]);
    last.setValue('edited');
    expect(list.getValue().toJS()).toEqual(['new', 'a', 'edited']);
  });
});

test.each([
  [[], /"list".*index 1.*empty/],
  [['a'], /"list".*index 1.*from 0 to 0/],
])('an index out of the range of %j is told what there is', (value, message) => {
  expect(() => listForm(value).list.remove(1)).toThrow(message);
});

test('a rule that reads the row above is checked again when its own row moves', () => {
  const getErrors = (value, data, { path: [, index] }) => index > 0 && value < data.getIn(['list', index - 1]) && 'Low';
  const { form, list } = listForm([5, 3, 1], { fields: { 'list.*': getErrors }, validateOnChange: true });
  form.validateAll();
  list.move(1, 2);
  expect(errorPathsOf(form)).toEqual(['list.1']);
});
