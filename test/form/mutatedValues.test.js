/** @jest-environment node */
import { OrderedMap, Set, isMap } from 'immutable';
import { createForm } from 'keypath-form/core';

const initialState = {
  id: 7,
  project_id: 3,
  name: 'Sale',
  note: null,
  address: { city: 'Oslo', zip: '0150' },
  rows: [{ name: 'A' }, { name: 'B' }],
};

function mutated(edits, ...include) {
  const form = createForm({ initialState });
  for (const [keypath, value] of Object.entries(edits)) form.setValue(keypath, value);
  return form.getMutatedValues(...include).toJS();
}

test('it is a Map, with only the id while nothing has changed', () => {
  expect(isMap(createForm().getMutatedValues())).toBe(true);
  expect(mutated({})).toEqual({ id: 7 });
});

test.each([
  ['a leaf', { name: 'New' }, { name: 'New' }],
  ['a nested Map, pruned', { 'address.zip': '0151' }, { address: { zip: '0151' } }],
  ['a changed List, whole', { 'rows.1.name': 'C' }, { rows: [{ name: 'A' }, { name: 'C' }] }],
  ['an erased text', { name: '' }, { name: '' }],
  ['an emptied List', { rows: [] }, { rows: [] }],
  ['a removed key, as null', { address: { city: 'Oslo' } }, { address: { zip: null } }],
  ['undefined, as null', { name: undefined }, { name: null }],
  ['a Map that became null', { address: null }, { address: null }],
  ['0 and false', { note: 0, isOn: false }, { note: 0, isOn: false }],
  ['a new Map', { 'a.b.c': 1 }, { a: { b: { c: 1 } } }],
  ['a Map in the place of a leaf', { name: { en: 'Sale' } }, { name: { en: 'Sale' } }],
  ['a Set, whole', { tags: Set(['a']) }, { tags: ['a'] }],
  ['nothing for another blank', { note: '', 'a.b': '' }, {}],
])('it carries %s', (_, edits, expected) => {
  expect(mutated(edits, false)).toStrictEqual(expected);
});

test('it carries an OrderedMap whose order alone has changed', () => {
  const form = createForm({ initialState: { columns: OrderedMap({ a: 1, b: 2 }) } });
  form.setValue('columns', OrderedMap({ b: 2, a: 1 }));
  expect([...form.getMutatedValues().get('columns').keys()]).toEqual(['b', 'a']);
});

describe('include', () => {
  test('true adds the id', () => {
    expect(mutated({ name: 'New' }, true)).toEqual({ id: 7, name: 'New' });
  });

  test.each([
    [undefined, { _id: 'x', uuid: 'y' }, { _id: 'x' }],
    [undefined, { uuid: 'y' }, { uuid: 'y' }],
    [undefined, { id: 0 }, { id: 0 }],
    [undefined, { name: 'New' }, {}],
    ['sku', { id: 1, sku: 'x' }, { sku: 'x' }],
    [['slug', 'sku'], { sku: 'x' }, { sku: 'x' }],
    [[], { id: 1 }, {}],
  ])('with idKey %j, the id of %j is %j', (idKey, initialState, expected) => {
    expect(createForm({ idKey, initialState }).getMutatedValues().toJS()).toStrictEqual(expected);
  });

  test('an array adds those keypaths, and no others', () => {
    expect(mutated({ name: 'New' }, ['id', 'project_id'])).toEqual({ id: 7, project_id: 3, name: 'New' });
    expect(mutated({}, ['project_id'])).toEqual({ project_id: 3 });
  });

  test('a nested keypath joins the changes beside it', () => {
    expect(mutated({ 'address.zip': '0151' }, ['address.city'])).toEqual({ address: { city: 'Oslo', zip: '0151' } });
  });

  test('a keypath into a List brings the whole List', () => {
    expect(mutated({}, ['rows.1.name'])).toEqual({ rows: initialState.rows });
  });

  test('a keypath that is missing adds nothing', () => {
    expect(mutated({}, ['missing', 'address.missing'])).toStrictEqual({});
  });

  test('an included Map still tells of its removed key', () => {
    expect(mutated({ address: { city: 'Oslo' } }, ['address'])).toStrictEqual({ address: { city: 'Oslo', zip: null } });
  });
});
