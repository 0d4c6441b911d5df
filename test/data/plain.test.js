/** @jest-environment node */
import { Set as ImmutableSet, isOrderedMap } from 'immutable';
import { createForm } from 'keypath-form/core';
import { followingForm, keysOf } from '../support/stores';

describe('value', () => {
  const newForm = () => createForm({ initialState: { owner: { name: 'Ann' }, lines: [{ qty: 1 }, { qty: 2 }] } });

  test('is plain and frozen, and after an edit only the changed path is new', () => {
    const form = newForm();
    const before = form.value;
    form.setValue('lines.1.qty', 3);
    expect(form.value).toStrictEqual({ owner: { name: 'Ann' }, lines: [{ qty: 1 }, { qty: 3 }] });
    expect(form.value.owner).toBe(before.owner);
    expect(form.field('lines.0').value).toBe(before.lines[0]);
    expect(before.lines[1]).toEqual({ qty: 2 });
    expect(() => form.value.lines.push({})).toThrow();
  });

  test('written back in another order, its rows keep their keys', () => {
    const lines = newForm().field('lines');
    const keys = keysOf(lines);
    lines.setValue([...lines.value].reverse());
    expect(keysOf(lines)).toEqual(keys.reverse());
  });

  test('gives a Set as an array, and controlProps keeps it a Set', () => {
    const tags = createForm({ initialState: { tags: ImmutableSet(['a']) } }).field('tags');
    tags.controlProps().onChange([...tags.value, 'b']);
    expect(tags.getValue().equals(ImmutableSet(['a', 'b']))).toBe(true);
  });
});

describe.each([4, 8, 20])('an object with %i keys keeps their order', (size) => {
  const names = Array.from({ length: size }, (_, index) => `key${(index * 7) % 23}`);
  const wide = (value = '') => Object.fromEntries(names.map((name) => [name, value]));

  test('through edits, an undo, a delivery and a save', async () => {
    const onSubmit = jest.fn();
    const { form, deliver } = followingForm({ ...wide(), id: 1, rows: [wide()] }, { onSubmit });
    form.setValue(names[1], 'typed');
    form.setValue(['rows', 0, 'added'], 1);
    form.setValue(['rows', 0, 'gone'], 1);
    form.undo();
    deliver({ ...wide(), [names[2]]: 'theirs', id: 1, rows: [wide()] });
    await form.submit();
    const [values] = onSubmit.mock.lastCall;
    expect(Object.keys(values)).toEqual([...names, 'id', 'rows']);
    expect(Object.keys(values.rows[0])).toEqual([...names, 'added']);
    expect(Object.keys(form.value)).toEqual(Object.keys(values));
  });

  test('in an ordinary Map, in which another order is no change', () => {
    const form = createForm({ initialState: { it: wide('x') } });
    form.setValue('it', Object.fromEntries(Object.entries(wide('x')).reverse()));
    expect([isOrderedMap(form.getValue('it')), form.isDirty()]).toEqual([false, false]);
  });
});

describe('a server action that redirects', () => {
  const redirect = Object.assign(new Error('NEXT_REDIRECT'), { digest: 'NEXT_REDIRECT;push;/list;307;' });

  test.each([
    ['is no failure, and marks nothing saved', () => {}, 'canceled', true],
    ['is a save if the app says so', (form) => form.markSaved(), 'succeeded', false],
  ])('%s', async (_, meanwhile, status, isDirty) => {
    const form = createForm({ onSubmit: (_, context) => (meanwhile(context.form), Promise.reject(redirect)) });
    form.setValue('name', 'typed');
    expect(await form.submit()).toMatchObject({ status });
    expect(form.state).toMatchObject({ isDirty, submitError: undefined });
  });
});
