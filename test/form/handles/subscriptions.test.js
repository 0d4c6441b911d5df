/** @jest-environment node */
import { createForm, validators } from 'keypath-form/core';

test('a listener hears at once, and sees the value together with its error', () => {
  const form = createForm({ fields: { name: validators.email() }, validateOnChange: true });
  const seen = [];
  form.subscribe(() => seen.push([form.getValue('name'), form.state.isDirty, form.state.isValid]));
  form.setValue('name', 'x');
  expect(seen).toEqual([['x', true, false]]);
});

test('unsubscribing ends one subscription, however often it is called', () => {
  const form = createForm();
  const listener = jest.fn();
  const unsubscribe = form.subscribe(listener);
  form.subscribe(listener);
  unsubscribe();
  unsubscribe();
  form.setValue('a', 1);
  expect(listener).toHaveBeenCalledTimes(1);
});

test('a listener that another unsubscribes is not called any more', () => {
  const form = createForm();
  const second = jest.fn();
  form.subscribe(() => unsubscribe());
  const unsubscribe = form.subscribe(second);
  form.setValue('a', 1);
  expect(second).not.toHaveBeenCalled();
});

test('a listener may write, and the others end up with the last state', () => {
  const form = createForm();
  let seen;
  form.field('name').subscribe(() => form.setValue('slug', form.getValue('name').toLowerCase()));
  form.subscribe(() => (seen = form.state.editing.toJS()));
  form.setValue('name', 'Sale');
  expect(seen).toEqual({ name: 'Sale', slug: 'sale' });
});

test('two forms that mirror each other come to rest', () => {
  const [first, second] = [createForm(), createForm()];
  first.subscribe(() => second.setValue(first.getValue()));
  second.subscribe(() => first.setValue(second.getValue()));
  first.setValue('a', 1);
  expect([first.getValue('a'), second.getValue('a')]).toEqual([1, 1]);
});

test('a listener that throws is logged, and stops neither the write nor the other listeners', () => {
  const form = createForm();
  const second = jest.fn();
  form.subscribe(() => {
    throw new Error('Broken listener');
  });
  form.subscribe(second);
  form.setValue('a', 1);
  expect(second).toHaveBeenCalledTimes(1);
  expect(takeWarnings()).toEqual([expect.stringContaining('Broken listener')]);
});

test('a field that does not exist yet can be listened to', () => {
  const form = createForm();
  const listener = jest.fn();
  form.field('rows.0.name').subscribe(listener);
  form.field('rows').push({ name: 'A' });
  expect(listener).toHaveBeenCalledTimes(1);
});
