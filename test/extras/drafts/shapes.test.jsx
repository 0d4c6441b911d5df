// Drafts of Lists, of parts of Maps, and of values that are not stored.
import { act } from '@testing-library/react';
import { Record, Set as ImmutableSet } from 'immutable';
import { rows } from '../../support/stores';
import { ink, leaveDraft, openPage, storedKeys, storedText } from './support';

const file = (name) => new File([''], name);

describe('an open conflict in a List is met again after a reload', () => {
  const draft = { include: ['list'] };
  const entity = (...specs) => ({ id: 7, list: rows(...specs) });

  function reloaded(edit, theirs) {
    const page = openPage(entity('a', 'b', 'c'), draft);
    act(() => edit(page.form.field('list')));
    page.deliver(theirs);
    page.unmount();
    const next = openPage(theirs, draft);
    return [next.values().list, [...next.form.state.conflicts.keys()]];
  }

  test('on a row that I have moved', () => {
    const edit = (list) => (list.field('0.text').setValue('mine'), list.move(0, 2));
    expect(reloaded(edit, entity('a:theirs', 'b', 'c'))).toEqual([rows('b', 'c', 'a:mine'), ['list.2.text']]);
  });

  test('on a row that they have deleted', () => {
    const edit = (list) => list.field('1.text').setValue('mine');
    expect(reloaded(edit, entity('a', 'c'))).toEqual([rows('a', 'b:mine', 'c'), ['list.1']]);
  });
});

describe('a File is filled in from the stored entity', () => {
  const [first, second] = [file('first.png'), file('second.png')];
  const draft = { include: ['list'] };

  test.each([
    [
      'by the id of its row',
      [
        { id: 1, photo: first },
        { id: 2, photo: second },
      ],
      (list) => list.swap(0, 1),
      [second, first],
    ],
    ['by position in rows without ids', [{ photo: first }], (list) => list.field('0.text').setValue('a'), [first]],
    [
      'but not from the stored row under a new one',
      [{ id: 1, photo: first }],
      (list) => list.insert(0, { photo: second }),
      [undefined, first],
    ],
  ])('%s', (_, list, edit, photos) => {
    const page = openPage({ id: 7, list }, draft);
    act(() => edit(page.form.field('list')));
    page.unmount();
    const restored = openPage({ id: 7, list }, draft).values().list;
    expect(restored.map((row) => row.photo?.name)).toEqual(photos.map((photo) => photo?.name));
  });

  test('as a row of its own', () => {
    leaveDraft({ id: 7, list: [first] }, { 'list.1': 'caption' }, draft);
    const { list } = openPage({ id: 7, list: [first] }, draft).values();
    expect([list[0].name, list[1]]).toEqual(['first.png', 'caption']);
  });
});

test('a File in a Set is left out', () => {
  leaveDraft(ink, { name: ImmutableSet(['a', file('a.png')]) });
  expect(openPage(ink).values().name).toEqual(['a']);
});

test('a key that a Record no longer has is skipped', () => {
  leaveDraft({ id: 7, name: { first: 'a', middle: '' } }, { 'name.first': 'b', 'name.middle': 'c' });
  const page = openPage({ id: 7, name: Record({ first: 'a' })() });
  expect([page.values().name, page.onError.mock.calls]).toEqual([{ first: 'b' }, []]);
});

test('a Map is stored as a plain object, and a key that was not there has no base', () => {
  leaveDraft(ink, { address: { city: 'Oslo' } }, { include: ['address'] });
  expect(JSON.parse(storedText()).entries).toEqual([{ path: ['address'], value: { city: 'Oslo' } }]);
});

test('a part of a Map is restored once `include` names the whole', () => {
  const entity = { id: 7, address: { city: 'Oslo' } };
  leaveDraft(entity, { 'address.city': 'Rome' }, { include: [['address', 'city']] });
  expect(openPage(entity, { include: ['name', 'address'] }).values().address).toEqual({ city: 'Rome' });
});

test('an entity without an id is kept under the bare key', () => {
  leaveDraft({ name: '' }, { name: 'Paper' });
  expect(storedKeys()).toEqual(['item']);
});

test.each([
  ['`include` that is no array', { include: 'name' }, undefined, /restored: `include` must be an array/],
  ['a * in `include`', { include: ['list.*'] }, undefined, /restored: "list\.\*".*whole List/],
  ['an older version', {}, { version: 0, entries: [] }, /restored: it is no draft/],
  ['an entry that is null', {}, { version: 1, entries: [null] }, /it is no draft/],
  ['a path with a gap', {}, { version: 1, entries: [{ path: ['name', null] }] }, /it is no draft/],
  ['an unknown tag', {}, { version: 1, entries: [{ path: ['name'], value: { $: 'blob' } }] }, /unknown tag, "blob"/],
])('%s is named to onError', (_, draftProps, stored, message) => {
  if (stored) localStorage.setItem('item:7', JSON.stringify(stored));
  expect(openPage(ink, draftProps).onError.mock.calls[0][0].message).toMatch(message);
});
