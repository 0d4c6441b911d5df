/** @jest-environment node */
// Which row continues which, where no id says so.
import { createForm } from 'keypath-form/core';
import { cleanOf, editingOf, followingForm, keysOf, rows } from '../support/stores';

describe('a List that is set whole', () => {
  /** For each new row, the index of the old row whose key it has, or -1. */
  function pairs(before, replace) {
    const list = createForm({ initialState: { list: before } }).field('list');
    const keys = keysOf(list);
    list.setValue(typeof replace === 'function' ? replace(list.getValue()) : replace);
    return keysOf(list).map((key) => keys.indexOf(key));
  }

  test.each([
    ['equal leaves that stay in place', ['a', 'a', 'a'], ['b', 'a', 'a'], [0, 1, 2]],
    ['equal leaves that shift, in their order', ['x', 'y', 'a', 'a'], ['a', 'a'], [2, 3]],
    ['the same objects in another order', rows(':a', ':b'), (list) => list.reverse(), [1, 0]],
    ['rows that gain ids and move', rows(':a', ':b'), rows('x:other', 'm:b', 'n:a'), [-1, 1, 0]],
    ['a row whose blank id is filled', [{ id: null, text: 'a' }], rows('x:other', 'n:a'), [-1, 0]],
    [
      'a row that gains an id among stored ones',
      [{ id: 's', n: 1 }, { text: 'a' }],
      rows('x:other', 'y:more', 'n:a'),
      [-1, -1, 1],
    ],
    ['a row that gains an id and other text, in place', rows(':a'), rows('n:b'), [0]],
    ['a row that loses its id, in place', rows('n:a'), rows(':b'), [0]],
    ['two rows with ids, which differ', rows('m:a'), rows('n:a'), [-1]],
  ])('pairs %s', (_, before, after, expected) => {
    expect(pairs(before, after)).toEqual(expected);
  });
});

describe('a row that was sent without an id', () => {
  /** Sends `list`, adds a note to its last row, and gives the rows after the answer. */
  function answered(list, stored) {
    const form = createForm({ initialState: { id: 1, list: [] } });
    list.forEach((row) => form.field('list').push(row));
    const sent = form.getValue();
    form.setValue(['list', list.length - 1, 'note'], 'later');
    form.markSaved({ sent, stored: { id: 1, list: stored } });
    return editingOf(form).list;
  }
  const later = (row) => ({ ...row, note: 'later' });

  test('is the one new row of the answer, whatever the server made of it', () => {
    expect(answered(rows('a', ':new'), rows('a', 'n:rewritten'))).toEqual([
      ...rows('a'),
      later(rows('n:rewritten')[0]),
    ]);
  });

  test('is the row that has all its text, and not one that only begins with it', () => {
    const stored = rows('x:other', 'm:ROW 10', 'n:ROW 1');
    const list = answered(rows(':row 1', ':row 10'), stored);
    expect(list.filter((row) => row.note)).toEqual([later(stored[1])]);
    expect(list).toHaveLength(3);
  });

  test('is not a stored row that the answer has lost', () => {
    expect(answered(rows('a:same', ':same.'), rows('n:same'))).toEqual([later({ id: 'n', text: 'same' })]);
  });

  test.each([
    ['case and punctuation', { text: 'new-row' }, { text: 'New row!' }],
    ['half of its values', { text: 'new', unit: 'kilo' }, { text: 'new', unit: 'kg' }],
    ['its blanks', { text: 'New', a: '', b: null }, { text: 'new', a: 'x', b: 'y' }],
  ])('is told from another new row though the server changed %s', (_, sent, stored) => {
    const other = { id: 'x', text: 'other' };
    expect(answered([sent], [other, { id: 'n', ...stored }])).toEqual([other, later({ id: 'n', ...stored })]);
  });

  test('is told from another new row by its digits', () => {
    expect(answered(rows(':room-2'), rows('x:Room 1', 'n:Room 2'))).toEqual([
      { id: 'x', text: 'Room 1' },
      later({ id: 'n', text: 'Room 2' }),
    ]);
  });

  test('keeps what is typed into it as a whole new object', () => {
    const form = createForm({ initialState: { id: 1, list: rows(':new') } });
    const sent = form.getValue();
    form.setValue('list.0', { text: 'replaced' });
    form.markSaved({ sent, stored: { id: 1, list: rows('n:new') } });
    expect(editingOf(form).list).toEqual(rows('n:replaced'));
  });

  test('began as an empty object, and hands its id to no other that did', () => {
    const form = createForm({ initialState: { id: 1, list: [] } });
    const list = form.field('list');
    list.push({});
    list.field('0.text').setValue('first');
    const sent = form.getValue();
    list.remove(0);
    list.push({});
    list.field('0.text').setValue('second');
    form.markSaved({ sent, stored: { id: 1, list: rows('n:first') } });
    expect(editingOf(form).list).toEqual(rows(':second'));
  });

  test('is not taken for an old row of the source that looks like it', () => {
    const { form, deliver } = followingForm({ id: 1, list: rows('a:same', 'b') });
    form.field('list').push({ text: 'same' });
    form.markSaved();
    deliver({ id: 1, list: rows('a:same', 'b:news') });
    expect(cleanOf(form).list).toEqual(rows('a:same', 'b:news', ':same'));
  });
});
