import { createForm } from 'keypath-form/core';

/** Lets all promise callbacks run. It works under fake timers too. */
export const settle = () => new Promise(jest.requireActual('node:timers').setImmediate);

/** A mock whose calls the test answers by hand: `await fn.calls[0].resolve(result)`. */
export function slowFunction(onCall) {
  const fn = jest.fn((...args) => {
    onCall?.(...args);
    return new Promise((resolve, reject) => {
      fn.calls.push({
        signal: args.at(-1).signal,
        resolve: (result) => (resolve(result), settle()),
        reject: (error) => (reject(error), settle()),
      });
    });
  });
  fn.calls = [];
  return fn;
}

/** The form's errors as `{ [keypath]: message }`. */
export const messages = (form) => Object.fromEntries(form.state.errors.map((error) => error.details.message));

/** The values that a rule was called with. */
export const valuesOf = (rule) => rule.mock.calls.map(([value]) => value);

export const schemaOf = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } });

/** What a synchronous rule says of a value in a real form: its `details`, which are empty if it passes. */
export function detailsFor(getErrors, value, others) {
  const form = createForm({ initialState: { ...others, value }, fields: { value: getErrors } });
  form.validateAll();
  return form.getErrors('value').details;
}
