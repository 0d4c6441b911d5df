/** @jest-environment node */
import fc from 'fast-check';
import { OrderedMap, Record, Set } from 'immutable';
import { createForm } from 'keypath-form/core';

class Money {
  constructor(cents) {
    this.cents = cents;
  }
  equals(other) {
    return this.cents === other.cents;
  }
}
class Moment {
  constructor(time) {
    this.time = time;
  }
  valueOf() {
    return this.time;
  }
}
class Opaque {}
const Point = Record({ x: 0 });
const file = () => new File(['text'], 'cv.pdf', { lastModified: 0 });

function changed(before, after) {
  const form = createForm({ initialState: { box: { value: before } } });
  form.setValue('box.value', after);
  return form;
}

const verdicts = (form) => [
  form.field('box.value').isDirty(),
  form.field('box').isDirty(),
  form.isDirty(),
  form.state.isDirty,
];

test.each([
  ['a Date of the same time', new Date(5), new Date(5)],
  ['an invalid Date', new Date(NaN), new Date(NaN)],
  ['NaN', NaN, NaN],
  ['-0 for 0', 0, -0],
  ['an object that `equals`', new Money(1), new Money(1)],
  ['an object of the same `valueOf`', new Moment(1), new Moment(1)],
  ['a Map in another order', { a: 1, b: 2 }, { b: 2, a: 1 }],
  ['a Map with a blank key more', { a: 1 }, { a: 1, b: '' }],
  ['a List with other blanks', [{ a: null }], [{ a: '' }]],
  ['a Set in another order', Set([1, 2]), Set([2, 1])],
  ['an equal Record', Point({ x: 1 }), Point({ x: 1 })],
])('%s is clean', (_, before, after) => {
  expect(verdicts(changed(before, after))).toEqual([false, false, false, false]);
});

test.each([
  ['0 for null', null, 0],
  ['false for nothing', undefined, false],
  ['false for 0', 0, false],
  ['NaN for null', null, NaN],
  ["a space for ''", '', ' '],
  ["'1' for 1", 1, '1'],
  ['a later Date', new Date(5), new Date(6)],
  ['a number for the Date of that time', new Date(5), 5],
  ['null for an object with `equals`', new Money(1), null],
  ['an object with `equals` for null', null, new Money(1)],
  ['an object that does not `equals`', new Money(1), new Money(2)],
  ['another instance', new Opaque(), new Opaque()],
  ['a second file with the same name', file(), file()],
  ['an added blank row', [], [{}]],
  ['a blank row where there was no List', undefined, ['']],
  ['a List in another order', [1, 2], [2, 1]],
  ['a removed key', { a: 1 }, {}],
  ['a Map for a List', ['a'], { 0: 'a' }],
  ['an OrderedMap in another order', OrderedMap({ a: 1, b: 2 }), OrderedMap({ b: 2, a: 1 })],
])('%s is dirty', (_, before, after) => {
  expect(verdicts(changed(before, after))).toEqual([true, true, true, true]);
});

const blanks = [[undefined], [null], [''], [[]], [{}], [{ a: '', b: { c: [] } }]];

test.each(blanks)('every blank equals %j, and is stored as written', (before) => {
  for (const [after] of blanks) {
    const form = changed(before, after);
    expect(verdicts(form)).toEqual([false, false, false, false]);
    expect(form.getValue('box').toJS().value).toEqual(after);
  }
});

test.each([
  ['text', 'Sale', 'Sales', 'Sale'],
  ['text typed into null and erased', null, 'a', ''],
  ['a date', new Date(5), new Date(6), new Date(5)],
  ['NaN', NaN, 1, NaN],
  ['a List', [1], [1, 2], [1]],
])('%s is clean again when changed back', (_, before, between, after) => {
  const form = changed(before, between);
  expect(form.state.isDirty).toBe(true);
  form.setValue('box.value', after);
  expect(verdicts(form)).toEqual([false, false, false, false]);
});

test('text typed under missing containers and erased is clean', () => {
  const form = createForm();
  form.setValue('a.b.c', 'x');
  expect(form.isDirty()).toBe(true);
  form.setValue('a.b.c', '');
  expect(form.isDirty()).toBe(false);
});

test('the form stays dirty until its last change is taken back, and siblings stay clean', () => {
  const form = createForm({ initialState: { a: 1, b: 1, c: 1 } });
  form.setValue('a', 2);
  form.setValue('b', 2);
  form.setValue('a', 1);
  expect(['a', 'b', 'c', ''].map((keypath) => form.field(keypath).isDirty())).toEqual([false, true, false, true]);
});

test('an equal instance is stored, since it may hold more than `equals` looks at', () => {
  const after = new Money(1);
  expect(changed(new Money(1), after).getValue('box.value')).toBe(after);
});

test('moved rows are clean in a dirty List', () => {
  const rows = createForm({ initialState: { rows: [{ n: 1 }, { n: 2 }] } }).field('rows');
  rows.swap(0, 1);
  expect([rows, ...rows.items()].map((field) => field.isDirty())).toEqual([true, false, false]);
  rows.swap(0, 1);
  expect(rows.isDirty()).toBe(false);
});

test('after any edits, dirty is what a comparison from scratch says', () => {
  const isMapLike = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
  function essence(value) {
    if (Array.isArray(value)) return value.length ? value.map(essence) : null;
    if (!isMapLike(value)) return value === '' ? null : (value ?? null);
    const entries = Object.keys(value)
      .sort()
      .map((key) => [key, essence(value[key])])
      .filter(([, child]) => child !== null);
    return entries.length ? Object.fromEntries(entries) : null;
  }

  const leaf = fc.constantFrom(undefined, null, '', 0, 'x');
  const row = fc.record({ a: leaf, b: leaf }, { requiredKeys: [] });
  const entity = fc.record({ box: fc.option(row), rows: fc.array(row, { maxLength: 2 }) }, { requiredKeys: [] });
  const step = fc.oneof(
    fc.tuple(fc.constant('set'), fc.constantFrom('box.a', 'box.b', 'rows.0.a', 'rows.1.b'), leaf),
    fc.tuple(fc.constant('set'), fc.constantFrom('box', 'rows.0'), fc.option(row)),
    fc.tuple(fc.constant('set'), fc.constant(''), entity),
    fc.tuple(fc.constant('revert'), fc.constantFrom('box', 'box.a', 'rows', 'rows.0', 'rows.1.b')),
    fc.tuple(fc.constantFrom('insert', 'remove', 'swap', 'save'), fc.constant('rows'), row),
  );
  const actions = {
    set: (field, value) => field.setValue(value),
    revert: (field) => field.revert(),
    insert: (field, value) => field.insert(0, value),
    remove: (field) => field.items().length > 0 && field.remove(0),
    swap: (field) => field.items().length > 1 && field.swap(0, 1),
    save: (_field, _value, form) => form.markSaved(),
  };

  const property = fc.property(entity, fc.array(step, { maxLength: 8 }), (initialState, steps) => {
    const form = createForm({ initialState });
    for (const [action, keypath, value] of steps) {
      actions[action](form.field(keypath), value, form);
      const [clean, editing] = [form.state.clean, form.getValue()].map((data) => JSON.stringify(essence(data.toJS())));
      expect(form.state.isDirty).toBe(clean !== editing);
      expect(form.getMutatedValues().size > 0).toBe(clean !== editing);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('an OrderedMap is in the same order whatever blanks are added', () => {
  const form = createForm({ initialState: { map: OrderedMap({ a: 1, b: 2 }) } });
  form.setValue('map', OrderedMap({ blank: '', a: 1, b: 2 }));
  expect(form.isDirty()).toBe(false);
});

test('an OrderedMap in the place of a Map has no order to differ from', () => {
  const form = createForm({ initialState: { map: { a: 1, b: 2 } } });
  form.setValue('map', OrderedMap({ b: 2, a: 1 }));
  expect(form.isDirty()).toBe(false);
});

test('`equals` is not asked about an object of a kind that has none', () => {
  const form = createForm({ initialState: { price: new Money(5) } });
  form.setValue('price', Object.assign(new Date(0), { cents: 5 }));
  expect(form.isDirty()).toBe(true);
});
