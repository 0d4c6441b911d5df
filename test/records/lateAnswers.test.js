/** @jest-environment node */
// An answer that comes when the form has moved on must reach its own entity, or none.
import { createForm } from 'keypath-form/core';
import { cleanOf, editingOf, errorPathsOf, followingForm, saving, slowFn } from '../support/stores';

const FIRST = { id: 1, name: 'first' };
const SECOND = { id: 2, name: 'second' };

describe('with two saves under way', () => {
  function twoSaves(first, second) {
    const onSubmit = slowFn();
    const form = createForm({ initialState: first, onSubmit });
    const outcomes = [form.submit()];
    form.reset(second);
    form.setValue('name', 'typed');
    outcomes.push(form.submit());
    async function finish() {
      onSubmit.pending.forEach(({ resolve }) => resolve());
      return (await Promise.all(outcomes)).map(({ status }) => status);
    }
    return { form, finish, contexts: onSubmit.mock.calls.map(([, context]) => context) };
  }

  test("markSaved with the first one's id leaves the second entity alone", () => {
    const { form } = twoSaves(FIRST, { name: '' });
    form.markSaved({ stored: { ...FIRST, name: 'First' } });
    expect([cleanOf(form), editingOf(form)]).toEqual([{ name: '' }, { name: 'typed' }]);
  });

  test.each([
    ['its own id', SECOND, { id: 2, name: 'Typed' }],
    ['a new id', { name: '' }, { id: 9, name: 'Typed' }],
    ['no id', { name: '' }, { name: 'Typed' }],
  ])('markSaved with %s answers the second', async (_, second, stored) => {
    const { form, finish } = twoSaves(FIRST, second);
    form.markSaved({ stored });
    await finish();
    expect([cleanOf(form), editingOf(form)]).toEqual([stored, stored]);
  });

  test('setErrors refuses the second', async () => {
    const { form, finish } = twoSaves(FIRST, SECOND);
    form.setErrors({ name: 'Taken' });
    expect(await finish()).toEqual(['succeeded', 'invalid']);
  });

  test("the first one's own handle speaks for the first, even of the same entity", async () => {
    const { form, finish, contexts } = twoSaves(FIRST, FIRST);
    contexts[0].form.markSaved({ stored: { ...FIRST, name: 'late' } });
    contexts[0].form.setErrors({ name: 'Taken' });
    expect([cleanOf(form), errorPathsOf(form)]).toEqual([FIRST, []]);
    expect(await finish()).toEqual(['invalid', 'succeeded']);
  });
});

test('a save that was left behind takes no answer that is meant for the entity in the form', () => {
  const form = createForm({ initialState: FIRST, onSubmit: slowFn() });
  form.submit();
  form.reset(SECOND);
  form.markSaved({ stored: { id: 2, name: 'Stored' } });
  expect(cleanOf(form)).toEqual({ id: 2, name: 'Stored' });
});

test("a save that was left behind lists the server's errors in its outcome", async () => {
  const onSubmit = slowFn();
  const form = createForm({ initialState: FIRST, onSubmit });
  const outcome = form.submit();
  form.reset(SECOND);
  form.setErrors({ 'tags[0]': 'Unknown' });
  onSubmit.pending[0].resolve();
  expect([...(await outcome).errors.keys()]).toEqual(['tags.0']);
});

describe('while the source is empty', () => {
  test("another entity's answer is not kept for the one that comes back", () => {
    const { form, deliver } = followingForm(FIRST);
    form.setValue('name', 'typed');
    deliver(undefined);
    form.markSaved({ sent: SECOND, stored: SECOND });
    deliver(FIRST);
    expect([cleanOf(form), editingOf(form)]).toEqual([FIRST, { id: 1, name: 'typed' }]);
  });

  test('a new entity that is typed and saved meanwhile becomes clean', async () => {
    const onSubmit = (values, { form }) => form.markSaved({ stored: { id: 9, ...values } });
    const { form, deliver } = followingForm(FIRST, { onSubmit });
    deliver(undefined);
    form.setValue('name', 'new');
    await form.submit();
    expect(cleanOf(form)).toEqual({ id: 9, name: 'new' });
  });

  test('an answer counts even if its save then fails', async () => {
    const { form, deliver, fail } = saving(FIRST);
    deliver(undefined);
    form.markSaved({ stored: { id: 1, name: 'Typed' } });
    await fail();
    deliver(FIRST);
    expect([cleanOf(form), form.isDirty()]).toEqual([{ id: 1, name: 'Typed' }, false]);
  });

  test('a save goes on, and its errors show once the entity is back', () => {
    const { form, deliver } = saving(FIRST);
    deliver(undefined);
    deliver(FIRST);
    form.setErrors({ name: 'Taken' });
    expect(errorPathsOf(form)).toEqual(['name']);
  });
});

describe('a save by hand', () => {
  test('of a new entity is ignored, without an id, once the source has brought a stored one', () => {
    const { form, deliver } = followingForm({ name: '' });
    form.setValue('name', 'typed');
    const sent = form.getValue();
    deliver(SECOND);
    form.markSaved({ sent });
    expect([cleanOf(form), editingOf(form)]).toEqual([SECOND, SECOND]);
  });

  test('of a stored entity is taken, though a new one was in the form before', () => {
    const { form, deliver } = followingForm({ name: '' });
    form.setValue('note', 'of the new one');
    deliver(SECOND);
    form.setValue('name', 'typed');
    form.markSaved({ sent: form.getValue() });
    expect([editingOf(form), form.isDirty()]).toEqual([{ id: 2, name: 'typed' }, false]);
  });

  test('may leave the id out of what it reports', () => {
    const form = createForm({ initialState: FIRST });
    form.setValue('name', 'typed');
    form.markSaved({ sent: { name: 'typed' } });
    expect(form.getMutatedValues(false).has('name')).toBe(false);
  });

  test('is taken though the id has been edited since', () => {
    const form = createForm({ initialState: FIRST });
    form.setValue('name', 'typed');
    const sent = form.getValue();
    form.setValue('id', 5);
    form.markSaved({ sent });
    expect(form.getMutatedValues(false).toJS()).toEqual({ id: 5 });
  });
});

describe('markSaved with an id that no running save has sent', () => {
  test('is no answer for a new entity that a reset has put in', () => {
    const { form } = saving(FIRST);
    form.reset({ name: '' });
    form.markSaved({ stored: { id: 9, name: 'copy' } });
    expect(cleanOf(form)).toEqual({ name: '' });
  });

  test('keeps what was typed since, if the server has kept the id that the user changed', () => {
    const { form } = saving(FIRST, (form) => form.setValue('id', 5));
    form.setValue('name', 'typed on');
    form.markSaved({ stored: FIRST });
    expect(editingOf(form)).toEqual({ id: 1, name: 'typed on' });
  });
});
