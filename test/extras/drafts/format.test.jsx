import { List, Map, OrderedMap, OrderedSet, Record, Set, is } from 'immutable';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { leaveDraft, openPage, storedKeys, storedText } from './support';

const file = new File(['file content'], 'file-name.png');

// v1.json stands for the drafts that are in users' browsers. Never change it: a new format gets a sample of its own.
describe('the stored sample of version 1', () => {
  const include = ['name', 'added', 'removed', ['owners', 'a@b.org'], 'weights.1', 'variations', 'kinds'];
  const entity = {
    id: 7,
    name: 'Checkout',
    removed: 'only in the entity',
    owners: { 'a@b.org': 'viewer' },
    weights: [50, 50],
    variations: [{ id: 1, name: 'Original', image: file }],
    kinds: null,
  };

  function expectSample({ form, onError, values }) {
    const { kinds, ...rest } = values();
    expect(onError).not.toHaveBeenCalled();
    expect(form.state.conflicts.size).toBe(0);
    expect(rest).toStrictEqual({
      id: 7,
      name: 'Basket 🧺',
      added: 'only in the draft',
      owners: { 'a@b.org': 'editor' },
      weights: [50, 40.5],
      variations: [{ name: 'New' }, { id: 1, name: 'Control', image: file }],
    });
    expect(kinds.invalidDate.getTime()).toBeNaN();
    const expected = Map({
      plain: List([true, false, null, 0, '']),
      date: new Date('2024-02-29T09:30:00.123Z'),
      invalidDate: kinds.invalidDate,
      set: Set(['a', 1]),
      orderedSet: OrderedSet(['z', 'a']),
      map: Map().set(7, 'a number as a key').set('$', 'a dollar as a key'),
      orderedMap: OrderedMap({ z: 1, a: new Date(0) }),
      undefined: undefined,
      bigint: 9007199254740993n,
      numbers: List([NaN, Infinity, -Infinity]),
    });
    const actual = form.getValue('kinds');
    expect([...actual.keys()].sort()).toEqual([...expected.keys()].sort());
    expect([...expected.filterNot((value, key) => is(value, actual.get(key))).keys()]).toEqual([]);
    expect(kinds.date).toBeInstanceOf(Date);
  }

  beforeEach(() => localStorage.setItem('item:7', readFileSync(join(__dirname, 'v1.json'), 'utf8')));

  test('opens', () => {
    expectSample(openPage(entity, { include }));
  });

  test('means the same after this release has written it again', () => {
    const original = storedText();
    leaveDraft(entity, { name: 'Basket 🧺!' }, { include });
    leaveDraft(entity, { name: 'Basket 🧺' }, { include });
    expect(storedText()).not.toBe(original);
    expectSample(openPage(entity, { include }));
  });
});

function reload(clean, value) {
  const entity = { id: 7, note: clean };
  leaveDraft(entity, { note: value });
  return openPage(entity).form.getValue('note');
}

test('a Date survives, at any depth', () => {
  const date = new Date('2024-02-29T09:30:00.123Z');
  expect(reload(null, { rows: [{ at: date }] }).toJS()).toEqual({ rows: [{ at: date }] });
});

test.each([
  ['text that looks like a date', '2024-02-29T09:30:00.123Z'],
  ['a lone surrogate', '\ud83e'],
  ['an emptied text', ''],
  ['null', null],
  ['false', false],
])('%s comes back as it was', (_, value) => {
  expect(reload('Blue', value)).toBe(value);
});

test('a Map that looks like a tag stays a Map', () => {
  const value = { $: 'date', value: '2024-02-29' };
  expect(reload(null, value).toJS()).toEqual(value);
});

test('a Record stays a Record', () => {
  const Point = Record({ x: 0, y: 0 });
  expect(Point({ x: 2 }).equals(reload(Point({ x: 1 }), Point({ x: 2 })))).toBe(true);
});

describe('a File', () => {
  test('is left out, and what is around it is kept', () => {
    const entity = { id: 7, note: { text: 'Blue', image: '/7.png' } };
    leaveDraft(entity, { 'note.text': 'Black', 'note.image': file });
    expect(storedText()).not.toContain('file-name');
    const page = openPage(entity);
    expect(page.values().note).toEqual({ text: 'Black', image: '/7.png' });
    expect(page.form.state.conflicts.size).toBe(0);
  });

  test('that was the only change leaves a clean form and no draft', () => {
    const entity = { id: 7, note: null };
    leaveDraft(entity, { note: file });
    expect(openPage(entity).form.state.isDirty).toBe(false);
    expect(storedKeys()).toEqual([]);
  });

  test('leaves no hole in a List', () => {
    expect(reload(['/1.png'], ['/1.png', file, file]).toJS()).toEqual(['/1.png']);
  });

  test('put before a stored row does not double that row', () => {
    expect(reload(['/1.png'], [file, '/1.png']).toJS()).toEqual(['/1.png']);
  });
});
