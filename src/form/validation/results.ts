// From whatever a rule gives or throws to an ErrorObject.
import { isError } from '../../runtime/failures';
import type { ErrorDetails, ErrorObject } from '../../types/validation';

/** Adds a key for `messages` to go by, and keeps it out of the details that programs compare and serialize. */
export const withUnlisted = (details: object, key: string, value: unknown): ErrorDetails =>
  value === undefined ? (details as ErrorDetails) : Object.defineProperty(details, key, { value });

export const withAllKeys = (details: ErrorDetails): ErrorDetails =>
  Object.fromEntries(Reflect.ownKeys(details).map((key) => [key, details[key as string]]));

/** The details whose text was given to a built-in rule, which a table of `messages` leaves alone. */
export const wordedByApp = /* @__PURE__ */ new WeakSet<ErrorDetails>();

/** For an error that joins several: the details of each. */
const parts = /* @__PURE__ */ new WeakMap<ErrorDetails, ErrorDetails[]>();

export const partsOf = (details: ErrorDetails): ErrorDetails[] =>
  parts.get(details) ??
  (details.messages?.length ? details.messages.map((message, index) => (index ? { message } : details)) : [details]);

export const NO_ERROR: ErrorObject = /* @__PURE__ */ Object.freeze({
  hasError: false,
  hasErrors: false,
  details: /* @__PURE__ */ Object.freeze({}),
});

export const failure = (details: ErrorDetails): ErrorObject => ({ hasError: true, hasErrors: true, details });

export const NOT_VALID = /* @__PURE__ */ failure({ code: 'invalid', message: 'This value is not valid.' });
export const NOT_A_NUMBER = /* @__PURE__ */ failure({ code: 'number', message: 'Enter a number.' });

export const NOT_A_DATE = /* @__PURE__ */ failure({ code: 'date', message: 'Enter a complete date that exists.' });

/** For a `parse` of the library's own to throw. */
export const parseError = (error: ErrorObject): Error => Object.assign(new Error(error.details.message), error);

export const messageOf = ({ details }: ErrorObject): string | undefined => details.message ?? details.msg;

/** A bug or a failed `fetch`, whose message means nothing to the user. */
export const isCrash = (thrown: unknown): boolean => isError(thrown) && /^(Type|Reference)Error$/.test(thrown.name);

const worded = (message: unknown, cause: unknown): ErrorObject =>
  typeof message === 'string' && message
    ? failure({ message, cause })
    : failure(withUnlisted({ message: 'This value could not be checked.', cause }, 'code', 'unchecked'));

export function toError(result: unknown): ErrorObject | undefined {
  if (result == null || result === false || result === '') return undefined;
  if (typeof result === 'string') return failure({ message: result });
  if (isError(result)) return worded(result.message, result);
  if (Array.isArray(result)) {
    const errors = result.flatMap((member) => toError(member) ?? []);
    const messages = errors.flatMap((error) => error.details.messages ?? messageOf(error) ?? []);
    if (!errors[0]) return undefined;
    const details = { ...errors[0].details, messages };
    parts.set(
      details,
      errors.flatMap((error) => partsOf(error.details)),
    );
    return { ...errors[0], details };
  }
  if (typeof result === 'object' && ('hasError' in result || 'hasErrors' in result)) {
    const { hasError, hasErrors, details } = result as Partial<ErrorObject>;
    return hasError || hasErrors ? { ...result, ...failure(details ?? {}) } : undefined;
  }
  const kind = typeof result === 'boolean' ? result : `a value of type ${typeof result}`;
  const remedy =
    process.env.NODE_ENV === 'production' ? '' : ' Return undefined if the value is valid, else a message.';
  return failure({ code: 'result', message: `A rule returned ${kind}.${remedy}` });
}

/** Whatever was thrown, the field is invalid. */
export function thrownToError(thrown: unknown): ErrorObject {
  const { hasError, details } = Object(thrown) as Partial<ErrorObject>;
  if (hasError && details?.code) return failure(details);
  const message = typeof thrown === 'string' ? thrown : !isCrash(thrown) && (thrown as Error | undefined)?.message;
  return worded(message, thrown);
}
