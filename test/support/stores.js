import { createStore } from 'zustand/vanilla';
import { createForm, fromStore } from 'keypath-form/core';

/** A form that follows a store, and `deliver`, which puts an entity into that store. */
export function followingForm(entity, options) {
  const store = createStore(() => ({ entity }));
  const form = createForm({ initialStateGetter: fromStore(store, (state) => state.entity), ...options });
  return { form, deliver: (next) => store.setState({ entity: next }) };
}

/** A mock whose calls stay pending until the test settles them, through `pending[n].resolve` or `.reject`. */
export function slowFn() {
  const pending = [];
  const mock = jest.fn(() => new Promise((resolve, reject) => pending.push({ resolve, reject })));
  return Object.assign(mock, { pending });
}

/** A form with an edit, whose `onSubmit` is running. */
export function saving(entity, edit = (form) => form.setValue('name', 'typed'), options) {
  const onSubmit = slowFn();
  const { form, deliver } = followingForm(entity, { onSubmit, onSubmitFail() {}, ...options });
  edit(form);
  const outcome = form.submit();
  const succeed = () => (onSubmit.pending[0].resolve(), outcome);
  const fail = () => (onSubmit.pending[0].reject(new Error('down')), outcome);
  return { form, deliver, onSubmit, succeed, fail };
}

/** Lets every promise that can settle do so. */
export const settle = () => new Promise((resolve) => setTimeout(resolve));

export const editingOf = (form) => form.state.editing.toJS();
export const cleanOf = (form) => form.state.clean.toJS();
export const conflictsOf = (form) => form.state.conflicts.toJS();
export const conflictPathsOf = (form) => [...form.state.conflicts.keys()].sort();
export const errorPathsOf = (form) => [...form.state.errors.keys()].sort();
export const keysOf = (list) => list.items().map((row) => row.key);

/** `rows('a', 'b:edited')` is `[{ id: 'a', text: 'a' }, { id: 'b', text: 'edited' }]`; `':new'` has no id. */
export const rows = (...specs) =>
  specs.map((spec) => {
    const [id, text = id] = spec.split(':');
    return id ? { id, text } : { text };
  });
