/** @jest-environment node */
import { OrderedMap, Record, Set as ImmutableSet } from 'immutable';
import { validators } from 'keypath-form/core';
import {
  cleanOf,
  conflictPathsOf,
  conflictsOf,
  editingOf,
  errorPathsOf,
  followingForm,
  settle,
  slowFn,
} from '../support/stores';

function merged(base, mine, theirs) {
  const { form, deliver } = followingForm({ id: 1, ...base });
  form.setValue({ id: 1, ...mine });
  deliver({ id: 1, ...theirs });
  return form;
}

describe('the three-way merge', () => {
  test.each([
    ['different keys', { a: 1, b: 1 }, { a: 2, b: 1 }, { a: 1, b: 3 }, { a: 2, b: 3 }],
    ['nested keys', { m: { a: 1, b: 1 } }, { m: { a: 2, b: 1 } }, { m: { a: 1, b: 3 } }, { m: { a: 2, b: 3 } }],
    ['the same change', { a: 1 }, { a: 2 }, { a: 2 }, { a: 2 }],
    ['added keys', {}, { a: 1 }, { b: 2 }, { a: 1, b: 2 }],
    ['removed keys', { a: 1, b: 1, c: 1 }, { b: 1, c: 1 }, { a: 1, c: 1 }, { c: 1 }],
    ['a Map that both add', {}, { m: { a: 1 } }, { m: { b: 2 } }, { m: { a: 1, b: 2 } }],
    ['a cleared value', { a: 'x', b: 1 }, { a: '', b: 1 }, { a: 'x', b: 2 }, { a: '', b: 2 }],
    ['0 and false as edits', {}, { a: 0, b: false }, { c: 1 }, { a: 0, b: false, c: 1 }],
    ['one blank for another, which is no edit', { a: null }, { a: '' }, { a: 'x' }, { a: 'x' }],
    ['one blank for another, which is no news', { a: null }, { a: 'x' }, { a: '' }, { a: 'x' }],
    ['equal Dates', { a: new Date(1) }, { a: new Date(2) }, { a: new Date(1), b: 1 }, { a: new Date(2), b: 1 }],
    ['NaN', { a: NaN }, { a: 1 }, { a: NaN, b: 1 }, { a: 1, b: 1 }],
    ['a List that only they change', { l: [1] }, { l: [1], a: 1 }, { l: [1, 2] }, { l: [1, 2], a: 1 }],
  ])('has no conflict over %s', (_, base, mine, theirs, expected) => {
    const form = merged(base, mine, theirs);
    expect(editingOf(form)).toEqual({ id: 1, ...expected });
    expect(cleanOf(form)).toEqual({ id: 1, ...theirs });
    expect(conflictsOf(form)).toEqual({});
  });

  test.each([
    ['a leaf', 1, 2, 3],
    ['a value that both add', undefined, 2, 3],
    ['a value that I clear', 'x', '', 'y'],
    ['a value that they remove', 'x', 'y', undefined],
    ['a Date', new Date(1), new Date(2), new Date(3)],
    ['a List of leaves', [1], [1, 2], [0, 1]],
    ['a Set', ImmutableSet([1]), ImmutableSet([1, 2]), ImmutableSet([3])],
    ['a Map that they remove', { b: 1 }, { b: 2 }, null],
    ['a Map that they turn into a leaf', { b: 1 }, { b: 2 }, 'text'],
  ])('keeps mine and reports a conflict over %s', (_, base, mine, theirs) => {
    const form = merged({ a: base }, { a: mine }, { a: theirs });
    const expected = followingForm({ base, mine, theirs }).form.getValue();
    expect(form.getValue('a')).toEqual(expected.get('mine'));
    expect(conflictPathsOf(form)).toEqual(['a']);
    expect(form.state.conflicts.get('a')).toEqual(expected.toObject());

    form.resolveConflict('a', 'theirs');
    expect(form.isDirty()).toBe(false);
    expect(conflictPathsOf(form)).toEqual([]);
  });

  test('keeps the kind of Records and OrderedMaps', () => {
    const Point = Record({ x: 0, y: 0 });
    const form = merged(
      { point: Point(), map: OrderedMap({ z: 1, a: 1 }) },
      { point: Point({ x: 1 }), map: OrderedMap({ z: 2, a: 1 }) },
      { point: Point({ y: 2 }), map: OrderedMap({ z: 1, a: 3 }) },
    );
    expect(form.getValue('point').equals(Point({ x: 1, y: 2 }))).toBe(true);
    expect(form.getValue('map').equals(OrderedMap({ z: 2, a: 3 }))).toBe(true);
  });

  test('follows the new order of an OrderedMap in which I only changed a value', () => {
    const form = merged(
      { map: OrderedMap({ a: 1, b: 1 }) },
      { map: OrderedMap({ a: 2, b: 1 }) },
      { map: OrderedMap({ b: 1, a: 1 }) },
    );
    expect([...form.getValue('map')]).toEqual([
      ['b', 1],
      ['a', 2],
    ]);
  });

  test('fills defaults into news, where they are no change', () => {
    const { form, deliver } = followingForm({ id: 1, size: 5 }, { fields: { size: { defaultValue: 1 } } });
    deliver({ id: 1 });
    expect(editingOf(form)).toEqual({ id: 1, size: 1 });
    expect(form.isDirty()).toBe(false);
  });

  test('leaves only my edits in getMutatedValues', () => {
    expect(merged({ a: 1, b: 1 }, { a: 2, b: 1 }, { a: 1, b: 3 }).getMutatedValues().toJS()).toEqual({ id: 1, a: 2 });
  });
});

describe('news from the source', () => {
  const USER = { id: 1, name: 'first', address: { city: 'Oslo' } };

  test('renews and notifies only the fields that it changes', () => {
    const { form, deliver } = followingForm(USER);
    const [name, address] = [form.field('name'), form.field('address')];
    const [onName, onAddress] = [jest.fn(), jest.fn()];
    name.subscribe(onName);
    address.subscribe(onAddress);
    deliver({ id: 1, name: 'second', address: { city: 'Oslo' } });
    expect(onName).toHaveBeenCalledTimes(1);
    expect(onAddress).not.toHaveBeenCalled();
    expect(form.field('address')).toBe(address);
  });

  test('keeps the error and the touched flag of an edit', () => {
    const { form, deliver } = followingForm(USER, { fields: { name: validators.required() } });
    form.setValue('name', '');
    form.field('name').handleBlur();
    deliver({ ...USER, address: { city: 'Lima' } });
    expect(errorPathsOf(form)).toEqual(['name']);
    expect(form.field('name').isTouched()).toBe(true);
  });

  test('clears an error that it mends', () => {
    const { form, deliver } = followingForm({ ...USER, name: '' }, { fields: { name: validators.required() } });
    form.validateAll();
    deliver(USER);
    expect(errorPathsOf(form)).toEqual([]);
  });

  test('outdates a check of the value that it replaces', async () => {
    const check = slowFn();
    const { form, deliver } = followingForm(USER, { fields: { name: check } });
    const verdict = form.validate();
    deliver({ ...USER, name: 'second' });
    check.pending[0].resolve('taken');
    await settle();
    expect(errorPathsOf(form)).toEqual([]);
    expect(check.mock.lastCall[0]).toBe('second');
    check.pending.at(-1).resolve();
    expect(await verdict).toBe(true);
  });

  test('that is refused leaves the form as it was, and later news arrives', () => {
    const { form, deliver } = followingForm(USER);
    const { state } = form;
    expect(() => deliver('text')).toThrow(/plain object/);
    expect(form.state).toBe(state);
    deliver({ ...USER, name: 'second' });
    expect(form.getValue('name')).toBe('second');
  });
});

test('where both sides reorder an OrderedMap, my order stays', () => {
  const ordered = (keys, more) => ({ id: 1, map: OrderedMap([...keys].map((key) => [key, key])).merge(more ?? {}) });
  const { form, deliver } = followingForm(ordered('abc'));
  form.setValue(ordered('cab'));
  deliver(ordered('bca', { a: 'news' }));
  expect([...form.getValue('map').values()]).toEqual(['c', 'news', 'b']);
});

test('news is checked at once, since it is no typing', () => {
  const check = slowFn();
  const { form, deliver } = followingForm(
    { id: 1, name: 'old' },
    { fields: { name: { getErrors: check, debounce: 500 } } },
  );
  form.validate();
  deliver({ id: 1, name: 'news' });
  expect(check.mock.calls.map(([name]) => name)).toEqual(['old', 'news']);
});
