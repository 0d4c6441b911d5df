/** @jest-environment node */
import { conflictPathsOf, conflictsOf, editingOf, followingForm } from '../support/stores';

const BASE = { id: 1, name: 'base', address: { city: 'base' }, note: 'base' };
const THEIRS = { ...BASE, name: 'theirs', address: { city: 'theirs' } };
const CONFLICT = { base: 'base', mine: 'mine', theirs: 'theirs' };

function clashing(options) {
  const following = followingForm(BASE, options);
  following.form.setValue('name', 'mine');
  following.form.setValue('address.city', 'mine');
  following.deliver(THEIRS);
  return following;
}

test('a conflict has the three values, under the keypath of the leaf', () => {
  expect(conflictsOf(clashing().form)).toEqual({ name: CONFLICT, 'address.city': CONFLICT });
});

test('the keypath of a conflict can be handed back, whatever is in the key', () => {
  const { form, deliver } = followingForm({ id: 1, roles: { 'a@b.org': 'base' } });
  form.setValue(['roles', 'a@b.org'], 'mine');
  deliver({ id: 1, roles: { 'a@b.org': 'theirs' } });
  expect(conflictPathsOf(form)).toEqual(['roles["a@b.org"]']);
  form.resolveConflict('roles["a@b.org"]', 'theirs');
  expect(form.isDirty()).toBe(false);
});

describe('resolveConflict', () => {
  test("'mine' keeps my value as an edit, for good", () => {
    const { form, deliver } = clashing();
    form.resolveConflict('name', 'mine');
    deliver({ ...THEIRS, note: 'news' });
    expect(form.getValue('name')).toBe('mine');
    expect(form.field('name').isDirty()).toBe(true);
    expect(conflictPathsOf(form)).toEqual(['address.city']);
  });

  test("'mine' does not cover their next change", () => {
    const { form, deliver } = clashing();
    form.resolveConflict('name', 'mine');
    deliver({ ...THEIRS, name: 'later' });
    expect(conflictsOf(form).name).toEqual({ base: 'theirs', mine: 'mine', theirs: 'later' });
  });

  test("'theirs' takes their value there and nowhere else, and can be undone", () => {
    const { form } = clashing();
    form.resolveConflict(['address', 'city'], 'theirs');
    expect(editingOf(form)).toEqual({ ...THEIRS, name: 'mine' });
    expect(conflictPathsOf(form)).toEqual(['name']);
    form.undo();
    expect(form.getValue('address.city')).toBe('mine');
  });

  test.each(['mine', 'theirs'])("'%s' notifies once", (side) => {
    const { form } = clashing();
    const listener = jest.fn();
    form.subscribe(listener);
    form.resolveConflict('name', side);
    expect(listener).toHaveBeenCalledTimes(1);
  });

  test('drops no edit where there is no conflict', () => {
    const { form } = clashing();
    form.setValue('note', 'mine');
    const { state } = form;
    form.resolveConflict('note', 'theirs');
    expect(form.state).toBe(state);
  });

  test('refuses an unknown side', () => {
    const { form } = clashing();
    expect(() => form.resolveConflict('name', 'ours')).toThrow(/name.*'mine' or 'theirs'/);
    expect(conflictsOf(form).name).toEqual(CONFLICT);
  });
});

describe('a conflict lasts', () => {
  test('through other edits and other news, as the same Map', () => {
    const { form, deliver } = clashing();
    const { conflicts } = form.state;
    form.setValue('extra', 1);
    deliver({ ...THEIRS, note: 'news' });
    expect(form.state.conflicts).toBe(conflicts);
  });

  test('through further changes on both sides, which it shows', () => {
    const { form, deliver } = clashing();
    form.setValue('name', 'mine again');
    deliver({ ...THEIRS, name: 'theirs again' });
    expect(conflictsOf(form).name).toEqual({ base: 'base', mine: 'mine again', theirs: 'theirs again' });
  });

  test('through a submit that fails', async () => {
    const { form } = clashing({ onSubmit: () => Promise.reject(new Error('down')), onSubmitFail() {} });
    await form.submit();
    expect(conflictPathsOf(form)).toEqual(['address.city', 'name']);
  });
});

describe('a conflict ends', () => {
  test('with a revert at or above it', () => {
    const { form } = clashing();
    form.field('address').revert();
    expect(conflictPathsOf(form)).toEqual(['name']);
    form.revert();
    expect(conflictPathsOf(form)).toEqual([]);
    expect(editingOf(form)).toEqual(THEIRS);
  });

  test('with markSaved', () => {
    const { form } = clashing();
    form.markSaved();
    expect(conflictPathsOf(form)).toEqual([]);
  });

  test('with a submit, which it does not block', async () => {
    const { form } = clashing({ onSubmit() {} });
    expect(form.state.isValid).toBe(true);
    expect(await form.submit()).toMatchObject({ status: 'succeeded', values: { name: 'mine' } });
    expect(conflictPathsOf(form)).toEqual([]);
  });

  test('when the two sides come to agree', () => {
    const { form, deliver } = clashing();
    form.setValue('name', 'theirs');
    deliver({ ...THEIRS, address: { city: 'mine' } });
    expect(conflictPathsOf(form)).toEqual([]);
  });

  test('when they take their change back', () => {
    const { form, deliver } = clashing();
    deliver(BASE);
    expect(form.getValue('name')).toBe('mine');
    expect(conflictPathsOf(form)).toEqual([]);
  });
});

test('a save ends a conflict, though typing has gone on', () => {
  const { form } = clashing();
  const sent = form.getValue();
  form.setValue('name', 'typed on');
  form.markSaved({ sent });
  expect([conflictsOf(form), form.getValue('name')]).toEqual([{}, 'typed on']);
});

test('a blur leaves the conflicts the same object', () => {
  const { form } = clashing();
  const { conflicts } = form.state;
  form.field('name').handleBlur();
  expect(form.state.conflicts).toBe(conflicts);
});

test('one blank in the place of another is no conflict with my edit', () => {
  const { form, deliver } = followingForm({ id: 1, name: null });
  form.setValue('name', 'mine');
  deliver({ id: 1, name: '' });
  expect([form.getValue('name'), conflictsOf(form)]).toEqual(['mine', {}]);
});

test.each([
  ['my text and their List', 'mine', [{ id: 'b' }]],
  ['my List and their text', [{ id: 'b' }], 'theirs'],
])('%s conflict as whole values', (_, mine, theirs) => {
  const { form, deliver } = followingForm({ id: 1, value: [{ id: 'a' }] });
  form.setValue('value', mine);
  deliver({ id: 1, value: theirs });
  expect([editingOf(form).value, conflictPathsOf(form)]).toEqual([mine, ['value']]);
});
