// From whatever a rule gives or throws to an ErrorObject.
import { isError } from '../runtime/failures';
import type { ErrorDetails, ErrorObject } from '../types/validation';

const GENERAL_MESSAGE = 'This value could not be checked.';

export const NO_ERROR: ErrorObject = /* @__PURE__ */ Object.freeze({
  hasError: false,
  hasErrors: false,
  details: /* @__PURE__ */ Object.freeze({}),
});

export const failure = (details: ErrorDetails): ErrorObject => ({ hasError: true, hasErrors: true, details });

export const NOT_A_NUMBER = /* @__PURE__ */ failure({ code: 'number', message: 'Enter a number.' });

export const NOT_A_DATE = /* @__PURE__ */ failure({ code: 'date', message: 'Enter a complete date that exists.' });

/** For a `parse` of the library's own to throw. */
export const parseError = (error: ErrorObject): Error => Object.assign(new Error(error.details.message), error);

export const messageOf = ({ details }: ErrorObject): string | undefined => details.message ?? details.msg;

/** A bug or a failed `fetch`, whose message means nothing to the user. */
export const isCrash = (thrown: unknown): boolean => isError(thrown) && /^(Type|Reference)Error$/.test(thrown.name);

export function toError(result: unknown): ErrorObject | undefined {
  if (result == null || result === false || result === '') return undefined;
  if (typeof result === 'string') return failure({ message: result });
  if (isError(result)) return failure({ message: result.message || GENERAL_MESSAGE, cause: result });
  if (Array.isArray(result)) {
    const errors = result.flatMap((member) => toError(member) ?? []);
    const messages = errors.flatMap((error) => error.details.messages ?? messageOf(error) ?? []);
    return errors[0] && { ...errors[0], details: { ...errors[0].details, messages } };
  }
  if (typeof result === 'object' && ('hasError' in result || 'hasErrors' in result)) {
    const { hasError, hasErrors, details } = result as Partial<ErrorObject>;
    return hasError || hasErrors ? { ...result, ...failure(details ?? {}) } : undefined;
  }
  const kind = typeof result === 'boolean' ? result : `a value of type ${typeof result}`;
  return failure({ message: `A rule returned ${kind}. Return undefined if the value is valid, else a message.` });
}

/** Whatever was thrown, the field is invalid. */
export function thrownToError(thrown: unknown): ErrorObject {
  const { hasError, details } = Object(thrown) as Partial<ErrorObject>;
  if (hasError && details?.code) return failure(details);
  const message = typeof thrown === 'string' ? thrown : !isCrash(thrown) && (thrown as Error | undefined)?.message;
  return failure({ message: (typeof message === 'string' && message) || GENERAL_MESSAGE, cause: thrown });
}
