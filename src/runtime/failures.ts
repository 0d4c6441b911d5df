import { isPromise } from './timing';

export const warn = (message: string, ...causes: unknown[]): void =>
  console.warn(`keypath-form: ${message}`, ...causes);

const warnings = /* @__PURE__ */ new WeakMap<object, Set<string>>();

/** In the place of the form, for a mistake that is made outside of any. */
export const ANY_FORM = {};

/** Speaks of each `subject` once for each `form`. */
export function warnOnce(form: object, message: string, subject = message): void {
  const given = warnings.get(form) ?? new Set();
  if (!given.has(subject)) warn(message);
  warnings.set(form, given.add(subject));
}

// The tag also knows the errors of another realm, such as an iframe's or a test runner's.
export const isError = (value: unknown): value is Error =>
  value instanceof Error || /Error|Exception/.test(Object.prototype.toString.call(value));

/** Calls the user's code where a throw would leave the form's own work half done. */
export function attempt(callback: () => unknown): void {
  const report = (error: unknown) => warn('a listener or callback threw.', error);
  try {
    const result = callback();
    if (isPromise(result)) result.then(undefined, report);
  } catch (error) {
    report(error);
  }
}
