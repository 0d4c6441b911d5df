import { isSet } from 'immutable';
import { describe, isList } from '../../data/containers';
import { toImmutable } from '../../data/convert';
import { isBlank, isNoValue, isSame } from '../../data/equality';
import { parseKeypath } from '../../data/keypath';
import { warnOfOptions } from '../../form/validation/advice';
import { TOO_PRECISE, hasFraction, isRounded, readNumber, whyNoNumber } from '../../form/validation/numbers';
import { failure, toError, withUnlisted, wordedByApp } from '../../form/validation/results';
import { callSchema, errorOfIssues, isSchema } from '../../form/validation/schema';
import {
  hasSpecialCharacter,
  isEmail,
  isInvisible,
  isWebAddress,
  strayMarkInEmail,
  strayMarkInWebAddress,
  visibleLength,
} from '../../form/validation/text';
import { isPromise } from '../../runtime/timing';
import type { Keypath } from '../../types/keypaths';
import type { ErrorDetails, ErrorObject, GetErrors, RuleResult, SchemaResult, Validator } from '../../types/validation';
import type { Untyped } from '../../types/values';
import { spelledOut } from './spelledOut';
import { hasTwin } from './twins';

interface MessageOption {
  /** Replaces the English message. A function gets the `code` and the limits. */
  message?: string | ((details: ErrorDetails) => string);
}

interface Limits extends MessageOption {
  min?: number;
  max?: number;
}

interface StringOptions extends Limits {
  /** `false` refuses any white space. */
  spaces?: boolean;
  /** `false` refuses all but spaces and the letters, marks and digits of any script. */
  special_chars?: boolean;
  pattern?: RegExp;
}

interface NumberOptions extends Limits {
  integer?: boolean;
}

/** A built-in rule that needs only the value. */
type Check = (value: unknown) => ErrorObject | undefined;

/** `kind` tells a text's `min` and `max` from a number's or a list's. */
function fail(code: string, english: string, { message, ...limits }: MessageOption, kind?: string): ErrorObject {
  const text = typeof message === 'function' ? message({ code, ...limits }) : (message ?? english);
  const details = withUnlisted({ code, ...limits, message: text }, 'kind', kind);
  if (message !== undefined) wordedByApp.add(details);
  return failure(details);
}

const failWith = ({ code, message, ...cause }: ErrorDetails, options: MessageOption): ErrorObject =>
  fail(code!, message!, { ...cause, ...options });

const isEmpty = (value: unknown): boolean => isBlank(value) || (typeof value === 'string' && isInvisible(value));

const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`;

/** An accent may be typed as one character or as two, and looks the same. */
const looksSame = (first: unknown, second: unknown): boolean =>
  typeof first === 'string' && typeof second === 'string'
    ? first.normalize() === second.normalize()
    : isSame(first, second);

function required(options: MessageOption = {}): Check {
  if (process.env.NODE_ENV !== 'production') warnOfOptions('required', options);
  return (value) =>
    isEmpty(value) || isNoValue(value) ? fail('required', 'This field is required.', options) : undefined;
}

const accepted =
  (options: MessageOption = {}): Check =>
  (value) =>
    value === true ? undefined : fail('accepted', 'This must be accepted.', options);

function string(options: StringOptions = {}): Check {
  if (process.env.NODE_ENV !== 'production') warnOfOptions('string', options);
  return (value) => {
    const { min, max, spaces, special_chars, pattern } = options;
    const text = isBlank(value) ? '' : value;
    if (typeof text !== 'string') return fail('string', 'Enter text.', options);
    // Spaces around a text make it no more complete, but they are stored, so they do count against `max`.
    if (min !== undefined && visibleLength(text.trim()) < min) {
      return fail('min', `Enter at least ${count(min, 'character')}.`, options, 'string');
    }
    if (!text) return undefined;
    if (max !== undefined && text.length > max && visibleLength(text) > max) {
      return fail('max', `Enter at most ${count(max, 'character')}.`, options, 'string');
    }
    if (spaces === false && /\s/.test(text)) return fail('spaces', 'Leave out the spaces.', options);
    if (special_chars === false && hasSpecialCharacter(text)) {
      return fail('special_chars', 'Use only letters and digits.', options);
    }
    // `search` ignores `lastIndex`, so a pattern with the `g` flag gives the same answer twice.
    if (pattern && text.search(pattern) < 0 && text.normalize().search(pattern) < 0) {
      return fail('pattern', 'This is not in the expected format.', options);
    }
    return undefined;
  };
}

function number(options: NumberOptions = {}): Check {
  if (process.env.NODE_ENV !== 'production') warnOfOptions('number', options);
  return (value) => {
    const { min, max, integer } = options;
    if (isEmpty(value)) return undefined;
    const text = typeof value === 'string' ? value : '';
    const amount = text ? readNumber(text) : value;
    if (typeof amount !== 'number' || !Number.isFinite(amount)) return failWith(whyNoNumber(text).details, options);
    if (integer && (text ? hasFraction(text) : !Number.isInteger(amount))) {
      return fail('integer', 'Enter a whole number.', options);
    }
    // Rounding may bring a text up to a limit, but never across it.
    if ((amount === min || amount === max) && isRounded(text, amount)) return failWith(TOO_PRECISE.details, options);
    if (min !== undefined && amount < min) return fail('min', `Enter ${min} or more.`, options, 'number');
    if (max !== undefined && amount > max) return fail('max', `Enter ${max} or less.`, options, 'number');
    return undefined;
  };
}

const address =
  (code: string, english: string, isValid: (text: string) => boolean, findStrayMark: typeof strayMarkInEmail) =>
  (options: MessageOption = {}): Check =>
  (value) => {
    if (isBlank(value)) return undefined;
    if (typeof value !== 'string') return fail(code, english, options);
    const stray = findStrayMark(value);
    if (stray) return failWith({ code, ...stray }, options);
    return isEmpty(value) || isValid(value.trim()) ? undefined : fail(code, english, options);
  };

const email = /* @__PURE__ */ address(
  'email',
  'Enter an e-mail address, such as name@example.com.',
  isEmail,
  strayMarkInEmail,
);

const url = /* @__PURE__ */ address(
  'url',
  'Enter a web address, such as https://example.com.',
  isWebAddress,
  strayMarkInWebAddress,
);

function oneOf(values: Iterable<unknown>, options: MessageOption = {}): Check {
  if (!(Symbol.iterator in Object(values))) {
    throw new Error(`keypath-form: oneOf needs its choices, not ${describe(values)}. Write oneOf(['a', 'b']).`);
  }
  const limits = { ...options, values: [...values] };
  const choices = limits.values.map((choice) => toImmutable(choice));
  return (value) =>
    isBlank(value) || choices.some((choice) => looksSame(choice, value))
      ? undefined
      : fail('oneOf', 'Choose one of the options.', limits);
}

function list(options: Limits = {}): Check {
  if (process.env.NODE_ENV !== 'production') warnOfOptions('list', options);
  return (value) => {
    const { min, max } = options;
    if (!isList(value) && !isSet(value) && !isBlank(value)) return fail('list', 'This must be a list.', options);
    const size = isList(value) || isSet(value) ? value.size : 0;
    if (min !== undefined && size < min) return fail('min', `Add at least ${count(min, 'item')}.`, options, 'list');
    if (max !== undefined && size > max) return fail('max', `Keep at most ${count(max, 'item')}.`, options, 'list');
    return undefined;
  };
}

function matches(keypath: Keypath, options: MessageOption = {}): GetErrors {
  const path = parseKeypath(keypath);
  const limits = { ...options, keypath };
  return (value, formData) =>
    looksSame(value, formData.getIn(path)) ? undefined : fail('matches', 'This does not match.', limits);
}

const errorOfAnswer = ({ issues }: SchemaResult): RuleResult => issues && errorOfIssues(issues);

const unique =
  (options: MessageOption = {}): GetErrors =>
  (value, formData, { path }) =>
    !isEmpty(value) && hasTwin(value, formData, path)
      ? fail('unique', 'This is already in the list.', options)
      : undefined;

function compose<Value = Untyped>(...given: (Validator<Value> | false | null | undefined)[]): GetErrors<Value> {
  const rules = given.filter((rule) => !!rule);
  return (value, formData, context) => {
    function runFrom(index: number): RuleResult | PromiseLike<RuleResult> {
      const rule = rules[index];
      if (!rule) return undefined;
      const answer = isSchema(rule) ? callSchema(rule, value) : rule(value, formData, context);
      const errorIn = (result: unknown) => toError(isSchema(rule) ? errorOfAnswer(result as SchemaResult) : result);
      if (!isPromise(answer)) return errorIn(answer) ?? runFrom(index + 1);
      return Promise.resolve<unknown>(answer).then(
        (result) => errorIn(result) ?? (context.signal.aborted ? undefined : runFrom(index + 1)),
      );
    }
    return runFrom(0);
  };
}

/**
 * Factories of the built-in rules. A failure has `details: { code, message, ...limits }`.
 *
 * @example
 * const getErrors = validators.compose(validators.required(), validators.string({ max: 40 }));
 */
export const validators = {
  /** Fails a blank value, one that is only white space, `NaN` and an invalid date. `0` and `false` pass. */
  required: /* @__PURE__ */ spelledOut(required),
  /** Passes only `true`. */
  accepted: /* @__PURE__ */ spelledOut(accepted),
  /** Text, whose length is counted in characters as people see them. */
  string: /* @__PURE__ */ spelledOut(string),
  /** A finite number, or text that reads as one. */
  number: /* @__PURE__ */ spelledOut(number),
  /** An e-mail address in any script. Spaces around it are ignored. */
  email: /* @__PURE__ */ spelledOut(email),
  /** An http or https address. Spaces around it are ignored. */
  url: /* @__PURE__ */ spelledOut(url),
  /** One of the given values. */
  oneOf: /* @__PURE__ */ spelledOut(oneOf),
  /** A List or Set of a certain size. */
  list: /* @__PURE__ */ spelledOut(list),
  /** The same value as the field at `keypath`, which starts at the root. */
  matches: /* @__PURE__ */ spelledOut(matches),
  /** For a pattern such as `'rows.*.name'`: no other row has the same value. Blanks pass. */
  unique: /* @__PURE__ */ spelledOut(unique),
  /** Runs rules in order and stops at the first failure, so that a cheap rule can guard a call to a server. */
  compose: /* @__PURE__ */ spelledOut(compose),
};
