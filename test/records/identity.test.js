/** @jest-environment node */
import { Record } from 'immutable';
import { createForm } from 'keypath-form/core';
import { conflictPathsOf, editingOf, errorPathsOf, followingForm, keysOf, rows, saving } from '../support/stores';

describe('objects with different ids', () => {
  test.each([
    ['payee', (payee) => ({ id: 1, payee })],
    ['terms.bank.payee', (payee) => ({ id: 1, terms: { bank: { payee } } })],
    ['lines.0.payee', (payee) => ({ id: 1, lines: [{ id: 'a', payee }] })],
  ])('are not blended at %s', (keypath, recordWith) => {
    const { form, deliver } = followingForm(recordWith({ id: 10, currency: 'EUR' }));
    form.setValue(keypath, { id: 20, currency: 'EUR' });
    deliver(recordWith({ id: 10, currency: 'USD' }));
    expect(editingOf(form)).toEqual(recordWith({ id: 20, currency: 'EUR' }));
    expect(conflictPathsOf(form)).toEqual([keypath]);
  });

  test.each([
    [
      { name: 'a', currency: 'EUR' },
      { id: 20, name: 'b', currency: 'EUR' },
      { name: 'a', currency: 'USD' },
    ],
    [null, { name: 'New' }, { id: 10, name: 'Acme', currency: 'USD' }],
  ])('are not blended where one has none', (base, mine, theirs) => {
    const { form, deliver } = followingForm({ id: 1, payee: base });
    form.setValue('payee', mine);
    deliver({ id: 1, payee: theirs });
    expect([editingOf(form).payee, conflictPathsOf(form)]).toEqual([mine, ['payee']]);
  });

  test('are not blended when they replace the one that I have edited', () => {
    const { form, deliver } = followingForm({ id: 1, payee: { id: 10, currency: 'EUR' } });
    form.setValue('payee.currency', 'USD');
    deliver({ id: 1, payee: { id: 20, currency: 'EUR' } });
    expect(editingOf(form).payee).toEqual({ id: 10, currency: 'USD' });
    expect(conflictPathsOf(form)).toEqual(['payee']);
  });
});

test('an id that is an object is the same in any order of its keys', () => {
  const { form, deliver } = followingForm({ id: { shop: 1, order: 2 }, name: 'Old', city: 'York' });
  form.setValue('name', 'Typed');
  deliver({ id: { order: 2, shop: 1 }, name: 'Old', city: 'Rome' });
  expect(editingOf(form)).toMatchObject({ name: 'Typed', city: 'Rome' });
});

test('a leaf that is edited, moved, removed and brought back by an undo reverts to where it came from', () => {
  const form = createForm({ initialState: { list: [10, 20, 30, 40] } });
  const list = form.field('list');
  list.field(1).setValue(21);
  list.move(1, 3);
  list.remove(3);
  form.undo();
  list.field(3).revert();
  expect(editingOf(form).list).toEqual([10, 30, 40, 20]);
});

describe.each([
  ['leaves', ['a', 'b', 'c'], 'new', (row) => row.setValue('edited')],
  ['equal leaves', [0, 0, 0], 0, (row) => row.setValue(1)],
  ['empty objects', [{}, {}, {}], {}, (row) => row.field('text').setValue('edited')],
  ['rows without ids', rows(':a', ':b', ':c'), { text: 'b' }, (row) => row.field('text').setValue('edited')],
  ['rows with ids', rows('a', 'b', 'c'), { text: 'b' }, (row) => row.field('text').setValue('edited')],
  ['Lists', [[1], [2], [3]], [2], (row) => row.push(4)],
])("a server's error for the second of three %s", (_, list, newRow, editRow) => {
  test.each([
    ['follows it when it is moved', (field) => field.move(1, 2), ['list.2']],
    ['follows it when it is edited and moved', (field) => (editRow(field.field(1)), field.move(1, 0)), ['list.0']],
    ['follows it when a row is put above', (field) => field.insert(0, newRow), ['list.2']],
    ['shows on none when it is removed', (field) => field.remove(1), []],
    ['shows on none when a new row takes its place', (field) => (field.remove(1), field.insert(1, newRow)), []],
    ['follows it through a removal and an undo', (field, form) => (field.remove(1), form.undo()), ['list.1']],
  ])('%s', async (_, meanwhile, expected) => {
    const { form, succeed } = saving({ id: 1, list });
    meanwhile(form.field('list'), form);
    form.setErrors({ 'list.1': 'Refused.' });
    expect(await succeed()).toMatchObject({ status: 'invalid' });
    expect(errorPathsOf(form)).toEqual(expected);
  });
});

test("a Record that is typed in during a save takes the answer's new key as no change", async () => {
  const User = Record({ id: 1, name: 'Old' });
  const { form, succeed } = saving(User());
  form.setValue('name', 'typed on');
  form.markSaved({ stored: { id: 1, name: 'typed', updatedAt: 5 } });
  await succeed();
  expect(form.getMutatedValues(false).toJS()).toEqual({ name: 'typed on' });
});

test('a leaf whose valueOf throws can be replaced, and is then dirty', () => {
  class Instant {
    valueOf() {
      throw new TypeError('Use compare() or equals().');
    }
  }
  const form = createForm({ initialState: { at: new Instant() } });
  form.setValue('at', new Instant());
  expect(form.isDirty()).toBe(true);
});

test('a row that an undo restores is not normalized again', () => {
  const form = createForm({
    initialState: { list: [] },
    fields: { 'list.*.text': { normalize: (text) => `#${text}` } },
  });
  form.field('list').push({ text: 'a' });
  form.normalize();
  form.field('list').remove(0);
  form.undo();
  form.normalize();
  expect(form.getValue('list.0.text')).toBe('#a');
});

test.each(['before', 'after'])('a row keeps its key when the store brings its id %s markSaved', (when) => {
  const { form, deliver } = followingForm({ id: 1, list: rows('a') });
  form.field('list').push({ text: 'new' });
  const keys = keysOf(form.field('list'));
  const sent = form.getValue();
  const stored = { id: 1, list: rows('a', 'n:new') };
  if (when === 'before') deliver(stored);
  form.markSaved({ sent, stored });
  deliver(stored);
  expect(editingOf(form)).toEqual(stored);
  expect(keysOf(form.field('list'))).toEqual(keys);
});
