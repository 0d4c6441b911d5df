/** @jest-environment node */
import { runInNewContext } from 'node:vm';
import {
  List,
  Map,
  OrderedMap,
  OrderedSet,
  Record,
  Set,
  fromJS,
  is,
  isOrderedMap,
  isOrderedSet,
  isRecord,
} from 'immutable';
import { Immutable as Immutable3, toImmutable } from 'nuclear-js';
import { createForm } from 'keypath-form/core';

class Money {
  cents = { amount: 100 };
}
const Point = Record({ x: 0, tags: null });

const ways = {
  initialState: (value) => createForm({ initialState: { value } }),
  setValue: (value) => after((form) => form.setValue('value', value)),
  'setValue of the form': (value) => after((form) => form.setValue({ value })),
  reset: (value) => after((form) => form.reset({ value })),
  markSaved: (value) => after((form) => form.markSaved({ stored: { value } })),
};

function after(change) {
  const form = createForm();
  change(form);
  return form;
}

describe.each(Object.entries(ways))('data that comes by %s', (_, formWith) => {
  const stored = (value) => formWith(value).getValue('value');

  test('becomes Maps and Lists at any depth, also inside Immutable collections', () => {
    const value = stored({ a: [{ b: [1] }], c: Map({ d: List([{ e: [2] }]) }) });
    expect(is(value, fromJS({ a: [{ b: [1] }], c: { d: [{ e: [2] }] } }))).toBe(true);
  });

  test('keeps Dates, Files and instances as the same object', () => {
    const leaves = [
      new Date(0),
      new File(['x'], 'a.txt'),
      new Money(),
      new globalThis.Map([[1, 2]]),
      new globalThis.Set([1]),
      new Uint8Array(2),
      /x/,
      () => {},
    ];
    const value = stored(leaves);
    leaves.forEach((leaf, index) => expect(value.get(index)).toBe(leaf));
  });

  test('keeps the kind of Sets, OrderedMaps and Records, and converts what they hold', () => {
    const value = stored({
      set: Set([[1]]),
      ordered: OrderedSet([2, 1]),
      map: OrderedMap({ b: [1], a: 2 }),
      point: Point({ tags: ['a'] }),
    });
    expect(is(value.get('set'), Set([List([1])]))).toBe(true);
    expect(is(value.get('ordered'), OrderedSet([2, 1]))).toBe(true);
    expect(is(value.get('map'), OrderedMap({ b: List([1]), a: 2 }))).toBe(true);
    expect(value.get('point')).toBeInstanceOf(Point);
    expect(is(value.get('point').tags, List(['a']))).toBe(true);
  });
});

test("the caller's data is neither changed nor frozen, and its later changes do not get in", () => {
  const data = { rows: [{ name: 'A' }] };
  const form = createForm({ initialState: data, fields: { 'rows.*.weight': { defaultValue: 1 } } });
  form.setValue('rows.0.name', 'B');
  form.field('rows').push({});
  expect(data).toStrictEqual({ rows: [{ name: 'A' }] });
  data.rows[0].name = 'C';
  form.revert();
  expect(form.getValue('rows.0.name')).toBe('A');
});

test('an array that is changed and written again is read again', () => {
  const tags = ['a'];
  const form = createForm({ initialState: { tags } });
  tags.push('b');
  form.setValue('tags', tags);
  expect(form.getValue('tags').toJS()).toEqual(['a', 'b']);
});

test.each([
  ['without a prototype', Object.assign(Object.create(null), { a: [1] })],
  ['of another realm', runInNewContext('({ a: [1] })')],
  ['frozen', Object.freeze({ a: Object.freeze([1]) })],
])('a plain object %s is converted', (_, initialState) => {
  expect(is(createForm({ initialState }).getValue(), fromJS({ a: [1] }))).toBe(true);
});

test('keys that collections also have are only keys', () => {
  const initialState = { box: { size: 3, length: 2, get: 'x', equals: 1, valueOf: 'y', then: 'z' } };
  expect(createForm({ initialState }).getValue().toJS()).toEqual(initialState);
});

test('an object that is used twice is no cycle, and each use is edited alone', () => {
  const address = { city: 'Oslo' };
  const form = createForm({ initialState: { billing: address, shipping: address } });
  form.setValue('billing.city', 'Bergen');
  expect(form.getValue('shipping.city')).toBe('Oslo');
});

test('a write keeps the kind of the containers on its way, and the identity of those beside it', () => {
  const form = createForm({ initialState: { point: Point(), map: OrderedMap({ b: 1, a: 2 }), other: { c: [] } } });
  const other = form.getValue('other');
  form.setValue('point.x', 1);
  form.setValue('map.b', 3);
  expect(form.getValue('point')).toBeInstanceOf(Point);
  expect(is(form.getValue('map'), OrderedMap({ b: 3, a: 2 }))).toBe(true);
  expect(form.getValue('other')).toBe(other);
});

test.each([
  ['an OrderedMap over a Map', Map({ x: 1 }), OrderedMap({ x: 1 }), isOrderedMap],
  ['an OrderedSet over a Set', Set([1]), OrderedSet([1]), isOrderedSet],
  ['a Record over a Map', Map({ x: 0, tags: null }), Point(), isRecord],
])('%s with the same content keeps its kind', (_, before, written, isItsKind) => {
  const form = createForm({ initialState: { value: before } });
  form.setValue('value', written);
  expect(isItsKind(form.getValue('value'))).toBe(true);
});

describe('values of Immutable 3', () => {
  const data = { id: 1, variations: [{ name: 'A', tags: ['x'] }] };

  test("become this copy's collections, at any depth", () => {
    const form = createForm({ initialState: toImmutable(data) });
    expect(form.getValue()).toBeInstanceOf(Map);
    expect(form.getValue('variations.0.tags')).toBeInstanceOf(List);
    expect(is(form.getValue(), fromJS(data))).toBe(true);
  });

  test('are found inside plain data and inside newer collections', () => {
    const form = createForm({ initialState: { box: List([Immutable3.Map({ plain: [toImmutable(data)] })]) } });
    expect(is(form.getValue('box.0.plain.0'), fromJS(data))).toBe(true);
  });

  test('equal the same data once both have cached a hash', () => {
    const form = createForm({ initialState: data });
    const foreign = toImmutable(data);
    [foreign, form.getValue()].forEach((value) => value.hashCode());
    form.setValue(foreign);
    expect(form.isDirty()).toBe(false);
  });

  test('keep their kind', () => {
    const OldPoint = Immutable3.Record({ x: 0, y: 0 });
    const form = createForm({
      initialState: {
        set: Immutable3.Set([1]),
        ordered: Immutable3.OrderedSet([2, 1]),
        map: Immutable3.OrderedMap({ b: 1, a: 2 }),
        point: new OldPoint({ x: 1 }),
      },
    });
    expect(is(form.getValue('set'), Set([1]))).toBe(true);
    expect(is(form.getValue('ordered'), OrderedSet([2, 1]))).toBe(true);
    expect(is(form.getValue('map'), OrderedMap({ b: 1, a: 2 }))).toBe(true);
    expect(isRecord(form.getValue('point'))).toBe(true);
    expect(form.getValue('point').toJS()).toEqual({ x: 1, y: 0 });

    form.setValue('point', new OldPoint({ x: 1 }));
    expect(form.isDirty()).toBe(false);
  });
});

test('a Record with more keys is a change, though the shared keys agree', () => {
  const [Cash, Card] = [Record({ amount: 0 }), Record({ amount: 0, number: '' })];
  const form = createForm({ initialState: { payment: Cash({ amount: 5 }) } });
  form.setValue('payment', Card({ amount: 5, number: '4242' }));
  expect([form.getValue('payment.number'), form.isDirty()]).toEqual(['4242', true]);
});

test("a Record's field that is set to undefined reads, and is checked as, the default that the Record holds", () => {
  const getErrors = jest.fn();
  const form = createForm({ initialState: Record({ size: 'M' })({ size: 'L' }), fields: { size: getErrors } });
  form.setValue('size', undefined);
  form.validateAll();
  expect([form.field('size').getValue(), getErrors.mock.calls[0][0]]).toEqual(['M', 'M']);
});

test('a Set keeps its identity unless a member needs converting', () => {
  const [leaves, mixed] = [Set([1, 2]), Set([1, { a: 1 }])];
  const form = createForm({ initialState: { leaves, mixed } });
  expect(form.getValue('leaves')).toBe(leaves);
  expect(is(form.getValue('mixed'), Set([1, Map({ a: 1 })]))).toBe(true);
});
