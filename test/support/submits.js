import { createForm } from 'keypath-form/core';
import { slowFunction } from './rules';

/** A stored entity with one edit, and an `onSubmit` that waits for the test. */
export function setUp(options) {
  const callbacks = { onSubmit: slowFunction(), onSubmitSuccess: jest.fn(), onSubmitFail: jest.fn() };
  const form = createForm({ initialState: { id: 1, name: 'Stored' }, ...callbacks, ...options });
  form.setValue('name', 'Edited');
  return { form, ...callbacks };
}

/** The least that `fromStore` follows. */
export function storeOf(state) {
  let listener;
  return {
    getState: () => state,
    subscribe: (given) => ((listener = given), () => {}),
    set: (next) => ((state = next), listener()),
  };
}
