/** @jest-environment node */
import { validators } from 'keypath-form/core';

const { email, number, required, url } = validators;

test.each([
  [email, 'ann@example.com\u200b', /invisible/],
  [email, '\ufeffann@example.com', /invisible/],
  [email, 'ann\ufe0f@example.com', /invisible/],
  [email, '•ann@example.com', /•/],
  [email, '“ann@example.com”', /“/],
  [email, '‘ann@example.com', /‘/],
  [url, 'https://exam\u00adple.com', /invisible/],
  [url, 'https://example.com/a\u200e', /invisible/],
  [url, 'https://example.com/a”', /”/],
  [url, '• https://example.com', /•/],
  [number, '\u202a12\u202c', /invisible/],
  [number, '• 12', /•/],
  [number, '1,5', /comma/],
  [number, '１２', /0 to 9/],
  [number, '\u22125', /minus/],
  [number, '1 234', /spaces/],
])('%#: the message names what is in the way', (rule, text, cause) => {
  expect(rule()(text).details.message).toMatch(cause);
});

test.each([
  [email, ' ann@example.com\u00a0\n'],
  [email, "o'brien@example.com"],
  [email, 'o’brien@example.com'],
  [url, 'https://fr.wikipedia.org/wiki/L’Express '],
  [url, 'https://fa.wikipedia.org/wiki/می\u200cرود'],
  [number, '12345678901234567'],
])('%#: still passes', (rule, text) => {
  expect(rule()(text)).toBeUndefined();
});

test.each([
  [{ max: 10 }, '10.00000000000000001'],
  [{ min: 0 }, '-1e-400'],
  [{ max: 2 ** 53 }, '9007199254740993'],
  [{ integer: true }, '1.0000000000000000001'],
])('%j is not passed by rounding %s', (limits, text) => {
  expect(number(limits)(text).hasError).toBe(true);
});

test.each([NaN, new Date(NaN)])('%s does not meet `required`', (value) => {
  expect(required()(value).hasError).toBe(true);
});
