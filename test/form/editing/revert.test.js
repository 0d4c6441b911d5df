/** @jest-environment node */
import { Record } from 'immutable';
import { createForm, validators } from 'keypath-form/core';

const initialState = { name: 'Sale', address: { city: 'Oslo' }, rows: [{ name: 'A' }, { name: 'B' }] };
const names = (form) =>
  form
    .getValue('rows')
    .toJS()
    .map((row) => row.name);

function spoiled(options) {
  const fields = { name: validators.required(), 'address.city': validators.required() };
  const form = createForm({ initialState, fields, ...options });
  for (const keypath of Object.keys(fields)) {
    form.setValue(keypath, '');
    form.field(keypath).handleBlur();
  }
  return form;
}

describe('revert', () => {
  test('takes the form back to clean, without errors or touched fields', () => {
    const form = spoiled();
    form.revert();
    expect(form.getValue().toJS()).toEqual(initialState);
    expect([form.state.isDirty, form.state.errors.size, form.state.touched.size]).toEqual([false, 0, 0]);
  });

  test('on a field leaves the others alone', () => {
    const form = spoiled();
    form.field('address').revert();
    expect([form.getValue('name'), form.getValue('address.city')]).toEqual(['', 'Oslo']);
    expect([...form.state.errors.keys()]).toEqual(['name']);
    expect([...form.state.touched]).toEqual(['name']);
  });

  test('clears the error of a field that has not changed', () => {
    const form = createForm({ fields: { name: validators.required() } });
    form.field('name').handleBlur();
    form.field('name').revert();
    expect([form.getErrors('name').hasError, form.isTouched()]).toEqual([false, false]);
  });

  test.each([true, 'afterError'])(
    'shows no error for an invalid clean value, with validateOnChange %p',
    (validateOnChange) => {
      const form = createForm({ fields: { name: validators.string({ min: 3 }) }, validateOnChange });
      form.setValue('name', 'a');
      form.validateAll();
      form.revert();
      expect(form.state.errors.size).toBe(0);
      expect(form.validateAll()).toBe(false);
    },
  );

  test('removes a key, and the containers, that only the edit had made', () => {
    const form = createForm({ initialState: { empty: null } });
    form.setValue('a.b.c', 1);
    form.setValue('empty.d', 1);
    form.field('a.b.c').revert();
    form.field('empty.d').revert();
    expect(form.getValue().toJS()).toStrictEqual({ empty: null });
  });

  test('brings back null where erased text had left an empty string', () => {
    const form = createForm({ initialState: { note: null } });
    form.setValue('note', '');
    form.revert();
    expect(form.getValue('note')).toBeNull();
  });

  test('brings back a value whose parent was emptied', () => {
    const form = createForm({ initialState });
    form.setValue('address', null);
    form.field('address.city').revert();
    expect(form.getValue().toJS()).toEqual(initialState);
  });

  test('works inside a Record', () => {
    const form = createForm({ initialState: { point: Record({ x: 0 })({ x: 1 }) } });
    form.setValue('point.x', 2);
    form.field('point.x').revert();
    expect(form.getValue('point').x).toBe(1);
  });

  test('goes back to the last save', () => {
    const form = createForm({ initialState });
    form.setValue('name', 'Saved');
    form.markSaved();
    form.setValue('name', 'Later');
    form.revert();
    expect(form.getValue('name')).toBe('Saved');
  });
});

describe('a row', () => {
  test.each(['rows.0', 'rows.0.name'])(
    'reverts by %s to the clean row that it came from, where it is now',
    (keypath) => {
      const form = createForm({ initialState });
      form.setValue('rows.1.name', 'Edited');
      form.field('rows').move(1, 0);
      form.field(keypath).revert();
      expect(names(form)).toEqual(['B', 'A']);
    },
  );

  test('that was added is removed, also in the place of a removed one', () => {
    const form = createForm({ initialState });
    form.field('rows').remove(0);
    form.field('rows').insert(0, { name: 'New' });
    form.field('rows.0').revert();
    expect(names(form)).toEqual(['B']);
  });

  test('that was added and saved is reverted, not removed', () => {
    const form = createForm({ initialState });
    form.field('rows').insert(0, { name: 'New' });
    form.markSaved();
    form.setValue('rows.0.name', 'Newer');
    form.field('rows.0').revert();
    expect(names(form)).toEqual(['New', 'A', 'B']);
  });

  test('that was removed and typed in again is clean once the form is reverted', () => {
    const form = createForm({ initialState });
    form.field('rows').remove(1);
    form.field('rows').push({ name: 'B' });
    form.setValue('name', 'Other');
    form.revert();
    expect(form.field('rows.1').isDirty()).toBe(false);
  });

  test('that was edited while it moved during a save still knows its clean row', () => {
    const form = createForm({ initialState });
    const sent = form.getValue();
    form.setValue('rows.1.name', 'Edited');
    form.field('rows').insert(0, { name: 'New' });
    form.markSaved({ sent, stored: sent.toJS() });
    form.field('rows.2').revert();
    expect(names(form)).toEqual(['New', 'A', 'B']);
  });
});

describe('reset', () => {
  test('starts again from the given data', async () => {
    const form = spoiled();
    await form.submit();
    form.reset({ name: 'Other' });
    expect(form.state.clean.toJS()).toEqual({ name: 'Other' });
    expect(form.getValue().toJS()).toEqual({ name: 'Other' });
    expect(form.state).toMatchObject({ isDirty: false, isValid: true, submitCount: 0, canUndo: false });
    expect(form.isTouched()).toBe(false);
  });

  test('without data starts from initialState, not from a save or an earlier reset', () => {
    const form = spoiled();
    form.markSaved();
    form.reset({ name: 'Other' });
    form.reset();
    expect(form.getValue().toJS()).toEqual(initialState);
  });

  test('without data prefers what the source gives now', () => {
    let stored = { name: 'First' };
    const form = spoiled({ initialStateGetter: () => stored, idKey: [] });
    stored = { name: 'Second' };
    form.reset();
    expect(form.getValue().toJS()).toEqual({ name: 'Second' });
  });

  test('warns of no merge, since it keeps no edit', () => {
    let stored = { name: 'First' };
    const form = spoiled({ initialStateGetter: () => stored });
    stored = { name: 'Second' };
    form.reset();
    expect(takeWarnings()).toEqual([]);
  });

  test('keeps rules, subscriptions and handles', () => {
    const form = createForm({ initialState });
    const name = form.field('name');
    const listener = jest.fn();
    name.addValidationFn({ getErrors: validators.required() });
    name.subscribe(listener);
    form.reset({ name: '' });
    expect(listener).toHaveBeenCalledTimes(1);
    expect(name.getValue()).toBe('');
    expect(form.validateAll()).toBe(false);
  });
});

test('an added row is removed from the middle, and the rows after it keep their handles', () => {
  const form = createForm({ initialState: { tags: ['a', 'a'] } });
  const last = form.field('tags.1');
  form.field('tags').insert(1, 'a');
  form.field('tags.1').revert();
  expect([form.getValue('tags').toJS(), last.keypath, last.getValue()]).toEqual([['a', 'a'], 'tags.1', 'a']);
});

test('a stored Map that an edit has emptied stays when a key of mine is reverted', () => {
  const form = createForm({ initialState });
  form.setValue('address', { zip: '0150' });
  form.field('address.zip').revert();
  expect(form.getValue('address').toJS()).toEqual({});
});

test('a revert of a field that was only touched shows in formState', () => {
  const form = createForm({ initialState });
  form.field('name').handleBlur();
  expect([...form.state.touched]).toEqual(['name']);
  form.field('name').revert();
  expect([...form.state.touched]).toEqual([]);
});

test('a reset that changes nothing notifies nobody', () => {
  const [form, listener] = [createForm({ initialState }), jest.fn()];
  form.subscribe(listener);
  form.reset();
  expect(listener).not.toHaveBeenCalled();
});

describe('a row without an id that is set along with its List', () => {
  test('reverts to the clean row in its place', () => {
    const form = createForm({ initialState });
    form.setValue('rows', [{ name: 'A' }]);
    form.setValue('rows', [{ name: 'A' }, { name: 'Other' }]);
    form.field('rows.1').revert();
    expect(names(form)).toEqual(['A', 'B']);
  });

  test('stays an added row if it was one', () => {
    const form = createForm({ initialState });
    form.field('rows').remove(1);
    form.field('rows').push({ name: 'Added' });
    form.setValue('rows', [{ name: 'A' }, { name: 'Edited' }]);
    form.field('rows.1').revert();
    expect(names(form)).toEqual(['A']);
  });
});
