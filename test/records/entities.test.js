/** @jest-environment node */
import { createStore } from 'zustand/vanilla';
import { createForm, fromStore, validators } from 'keypath-form/core';
import {
  cleanOf,
  conflictPathsOf,
  conflictsOf,
  editingOf,
  followingForm,
  rows,
  saving,
  settle,
  slowFn,
} from '../support/stores';

const FIRST = { id: 1, name: 'first', city: 'Oslo' };
const SECOND = { id: 2, name: 'second', city: 'Oslo' };
const BLANK = { name: '', city: '' };

function edited(entity, options) {
  const following = followingForm(entity, options);
  following.form.setValue('city', 'Rome');
  return following;
}

describe('another entity', () => {
  test.each([
    ['id', undefined, { id: 1 }, { id: 2 }],
    ['_id', undefined, { _id: 'a' }, { _id: 'b' }],
    ['uuid', undefined, { uuid: 'a' }, { uuid: 'b' }],
    ['an id of 0', undefined, { id: 0 }, { id: 1 }],
    ['an id that is an object', undefined, { _id: { $oid: 'a' } }, { _id: { $oid: 'b' } }],
    ['idKey', 'slug', { id: 1, slug: 'a' }, { id: 1, slug: 'b' }],
    ['the second of several keys', ['sku', 'slug'], { slug: 'a' }, { slug: 'b' }],
    ['gaining an id', undefined, {}, { id: 1 }],
    ['losing an id', undefined, { id: 1 }, {}],
    ['losing an id of 0', undefined, { id: 0 }, { id: null }],
  ])('told by %s, gets no edit of the first', (_, idKey, first, second) => {
    const { form, deliver } = edited({ ...first, city: 'Oslo' }, { idKey });
    deliver({ ...second, city: 'Oslo' });
    expect(editingOf(form)).toEqual({ ...second, city: 'Oslo' });
    form.undo();
    expect(form.isDirty()).toBe(false);
  });

  test('starts with no errors, touched fields, conflicts, checks, history or submit status', async () => {
    const check = slowFn();
    const { form, deliver } = edited(FIRST, { fields: { city: () => 'wrong', name: check } });
    deliver({ ...FIRST, city: 'Lima' });
    form.field('city').handleBlur();
    form.submit();
    deliver(SECOND);
    expect(check.mock.calls[0][2].signal.aborted).toBe(true);
    check.pending[0].resolve('taken');
    await settle();
    expect(form.state).toEqual(followingForm(SECOND).form.state);
  });

  test('is still checked by the rules that were added', () => {
    const { form, deliver } = followingForm(FIRST);
    form.field('name').addValidationFn({ getErrors: validators.required() });
    deliver({ id: 2, name: '' });
    expect(form.validateAll()).toBe(false);
  });

  test('is announced once, and never half way', () => {
    const { form, deliver } = edited(FIRST);
    const seen = [];
    form.subscribe(() => seen.push(editingOf(form)));
    deliver(SECOND);
    expect(seen).toEqual([SECOND]);
  });

  test('leaves no edits to come back to', () => {
    const { form, deliver } = edited(FIRST);
    deliver(SECOND);
    deliver(FIRST);
    expect(editingOf(form)).toEqual(FIRST);
  });
});

describe('the same entity', () => {
  test.each([
    ['an id that turns into a string', undefined, { id: 7 }, { id: '7' }],
    ['a later key, when an earlier one has the id', undefined, { id: 1, uuid: 'a' }, { id: 1, uuid: 'b' }],
    ['any id, when idKey is []', [], { id: 1 }, { id: 2 }],
  ])('is not switched by %s', (_, idKey, first, second) => {
    const { form, deliver } = edited(first, { idKey });
    deliver(second);
    expect(editingOf(form)).toEqual({ ...second, city: 'Rome' });
  });

  test('is not switched by an edit to the id', () => {
    const { form, deliver } = followingForm(FIRST);
    form.setValue('id', 9);
    deliver({ ...FIRST, name: 'renamed' });
    expect(editingOf(form)).toEqual({ ...FIRST, id: 9, name: 'renamed' });
  });

  test('may get its first id with the first delivery', () => {
    const { form, deliver } = edited(undefined, { initialState: BLANK });
    expect(cleanOf(form)).toEqual(BLANK);
    deliver({ id: 1, name: 'first', city: '' });
    expect(editingOf(form)).toEqual({ id: 1, name: 'first', city: 'Rome' });
  });

  test('is not assumed when the first delivery has another id than initialState', () => {
    const { form, deliver } = edited(undefined, { initialState: FIRST });
    deliver(SECOND);
    expect(editingOf(form)).toEqual(SECOND);
  });
});

describe('a source that goes empty', () => {
  test.each([null, undefined])('with %s starts again from initialState', (nothing) => {
    const { form, deliver } = edited(FIRST, { initialState: BLANK });
    deliver(nothing);
    expect(editingOf(form)).toEqual(BLANK);
    expect(form.state).toMatchObject({ isDirty: false, canUndo: false });
  });

  test('brings the edits back with the entity, merged with its news', () => {
    const { form, deliver } = edited(FIRST);
    deliver(null);
    deliver(undefined);
    deliver({ ...FIRST, name: 'renamed' });
    expect(editingOf(form)).toEqual({ id: 1, name: 'renamed', city: 'Rome' });
    expect(cleanOf(form)).toEqual({ ...FIRST, name: 'renamed' });
  });

  test('brings back the edits of a form that only ever edits one record', () => {
    const { form, deliver } = edited({ city: 'Oslo' }, { idKey: [] });
    deliver(null);
    deliver({ city: 'Oslo' });
    expect(editingOf(form)).toEqual({ city: 'Rome' });
  });

  test('brings back an open conflict with the edit that it is about', () => {
    const { form, deliver } = edited(FIRST);
    deliver({ ...FIRST, city: 'Lima' });
    deliver(null);
    deliver({ ...FIRST, city: 'Lima' });
    expect(conflictsOf(form)).toEqual({ city: { base: 'Oslo', mine: 'Rome', theirs: 'Lima' } });
  });

  test('does not roll a save back when it returns with the old value', () => {
    const { form, deliver } = edited(FIRST);
    form.markSaved();
    deliver(null);
    deliver(FIRST);
    expect(cleanOf(form)).toEqual({ ...FIRST, city: 'Rome' });
  });

  test('forgets the edits when another entity comes next', () => {
    const { form, deliver } = edited(FIRST);
    deliver(null);
    deliver(SECOND);
    expect(editingOf(form)).toEqual(SECOND);
    deliver(FIRST);
    expect(editingOf(form)).toEqual(FIRST);
  });

  test('gives what was typed meanwhile to no stored entity', () => {
    const { form, deliver } = followingForm(FIRST);
    deliver(null);
    form.setValue('city', 'Rome');
    deliver(SECOND);
    expect(editingOf(form)).toEqual(SECOND);
  });

  test('does not wipe what is typed while it stays empty', () => {
    const { form, deliver } = edited(null);
    deliver(undefined);
    expect(editingOf(form)).toEqual({ city: 'Rome' });
  });
});

describe('data with no id', () => {
  test('warns when it is merged into a dirty form', () => {
    const { form, deliver } = edited({ name: 'first' });
    deliver({ name: 'second' });
    expect(editingOf(form)).toEqual({ name: 'second', city: 'Rome' });
    expect(takeWarnings()).toEqual([expect.stringContaining('idKey')]);
  });

  test('does not warn in a clean form, when it is repeated, or when idKey was given', () => {
    followingForm({ name: 'first' }).deliver({ name: 'second' });
    edited({ name: 'first' }).deliver({ name: 'first' });
    edited({ name: 'first' }, { idKey: [] }).deliver({ name: 'second' });
    edited({ name: 'first' }, { idKey: 'id' }).deliver({ name: 'second' });
    expect(takeWarnings()).toEqual([]);
  });
});

describe('reset', () => {
  test('starts again from what the source has now', () => {
    const { form, deliver } = edited(FIRST, { initialState: BLANK });
    deliver({ ...FIRST, city: 'Lima' });
    form.reset();
    expect(editingOf(form)).toEqual({ ...FIRST, city: 'Lima' });
    expect(conflictPathsOf(form)).toEqual([]);
  });

  test('to other data holds until the source changes', () => {
    const { form, deliver } = followingForm({ ...FIRST, rows: rows('a') });
    form.reset({ id: 1, name: 'given', city: 'Rome' });
    deliver({ ...FIRST, rows: rows('a') });
    expect(editingOf(form)).toEqual({ id: 1, name: 'given', city: 'Rome' });
    deliver({ ...FIRST, name: 'renamed', rows: rows('a') });
    expect(editingOf(form)).toEqual({ id: 1, name: 'renamed', city: 'Rome' });
  });

  test("to another entity never mixes it with the source's", () => {
    const { form, deliver } = followingForm(FIRST);
    form.reset(SECOND);
    deliver({ ...FIRST, city: 'Lima' });
    expect(editingOf(form)).toEqual({ ...FIRST, city: 'Lima' });
  });

  test("to a blank record never mixes it with the source's, also once it is saved", () => {
    const { form, deliver } = followingForm(FIRST);
    form.reset(BLANK);
    form.setValue('name', 'a new record');
    form.markSaved();
    deliver({ ...FIRST, city: 'Lima' });
    expect(editingOf(form)).not.toMatchObject({ name: 'a new record', city: 'Lima' });
  });
});

describe('a source without ids', () => {
  const options = { idKey: 'id' };

  test('is still the same entity after a save has brought one', () => {
    const { form, deliver } = followingForm(BLANK, options);
    form.markSaved({ stored: { ...BLANK, id: 7 } });
    form.setValue('city', 'Rome');
    deliver({ ...BLANK, name: 'news' });
    expect(editingOf(form)).toEqual({ id: 7, name: 'news', city: 'Rome' });
  });

  test('is another entity than a stored one that a reset has put in', () => {
    const { form, deliver } = followingForm(BLANK, options);
    form.reset(FIRST);
    form.setValue('city', 'Rome');
    deliver({ ...BLANK, name: 'news' });
    expect(editingOf(form)).toEqual({ ...BLANK, name: 'news' });
  });

  test.each([
    ['merges with what was typed into a blank form', BLANK, 'Rome'],
    ['replaces a stored initialState', FIRST, ''],
  ])('%s, at its first delivery', (_, initialState, city) => {
    const { form, deliver } = edited(undefined, { ...options, initialState });
    deliver({ ...BLANK, name: 'news' });
    expect(editingOf(form)).toEqual({ name: 'news', city });
  });
});

describe('an id that comes during a save', () => {
  async function during(entity, edit, ...deliveries) {
    const { form, deliver, succeed } = saving(entity, (form) => form.setValue(...edit));
    form.setValue('city', 'Rome');
    deliveries.forEach(deliver);
    await succeed();
    return editingOf(form);
  }

  test('is the same entity if the user has typed that id', async () => {
    expect(await during(FIRST, ['id', 5], { ...FIRST, id: 5 })).toEqual({ ...FIRST, id: 5, city: 'Rome' });
  });

  test.each([
    ['twice', [FIRST, { ...FIRST, name: 'news' }]],
    [
      'after news without one',
      [
        { ...BLANK, name: 'typed' },
        { ...FIRST, name: 'news' },
      ],
    ],
  ])("is the new record's also if it comes %s", async (_, deliveries) => {
    expect(await during(BLANK, ['name', 'typed'], ...deliveries)).toEqual({ id: 1, name: 'news', city: 'Rome' });
  });
});

describe('a selector that throws', () => {
  function breakable() {
    const store = createStore(() => FIRST);
    const select = jest.fn((state) => state);
    const form = createForm({ initialStateGetter: fromStore(store, select) });
    const fail = () => {
      throw new Error('No such record');
    };
    return { form, select, fail, deliver: () => store.setState(SECOND) };
  }

  test('is asked again a moment later', async () => {
    const { form, select, fail, deliver } = breakable();
    select.mockImplementationOnce(fail);
    deliver();
    expect(editingOf(form)).toEqual(FIRST);
    await settle();
    expect(editingOf(form)).toEqual(SECOND);
  });

  test('is logged the second time, and the form keeps its values', async () => {
    const { form, select, fail, deliver } = breakable();
    select.mockImplementation(fail);
    deliver();
    await settle();
    expect([editingOf(form), takeWarnings()]).toEqual([FIRST, [expect.stringMatching(/threw.*No such record/)]]);
  });
});

test('a disposed form no longer reads its source, even for a reset', () => {
  const { form, deliver } = edited(FIRST);
  form.dispose();
  deliver(SECOND);
  form.reset();
  expect(editingOf(form)).toEqual(FIRST);
});
