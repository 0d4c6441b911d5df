/** @jest-environment node */
import fc from 'fast-check';
import { decimal, instant } from 'keypath-form/core';

test.each([
  ['de', '1.234,50', 1234.5],
  ['de', '1234,5', 1234.5],
  ['de', '1 234,5', 1234.5],
  ['de', ',5', 0.5],
  ['de-CH', "1'234.5", 1234.5],
  ['de-CH', '1’234.5', 1234.5],
  ['fr', '1 234,5', 1234.5],
  ['fr', '1\u00a0234,5', 1234.5],
  ['fr', '1\u202f234\u2009567', 1234567],
  ['en-IN', '1,00,000', 100000],
  ['en-IN', '100,000', 100000],
  ['en', '1,234,567.89', 1234567.89],
  ['en', '\u22125', -5],
  ['en', ' \u200e12\u200b ', 12],
  ['en', '-0', 0],
  ['ja', '１，２３４．５', 1234.5],
  ['hi', '१२३', 123],
  ['ar-EG', '١٬٢٣٤٫٥', 1234.5],
  ['ar-EG', '1234.5', 1234.5],
  ['fa', '۱۲٫۵', 12.5],
  ['en', '  ', null],
])('in %s, %j is %s', (locale, text, amount) => {
  expect(decimal({ locale }).parse(text)).toBe(amount);
});

test.each([
  [
    'en',
    ['1,5', '1,23', '0,123', '1,2345', '1.234,5', '1,00,000', '1.2.3', '1 5', '1e3', '10²', '-', '.', '$5'],
    '1,234.5',
  ],
  ['de', ['1.5', '1,234.5', '12.34', '0.500', '1.234 567'], '1.234,5'],
  ['fr', ['1.5', '1.234'], '1\u202f234,5'],
])('in %s, what could be misread is refused with the expected form', (locale, texts, example) => {
  for (const text of texts) expect(() => decimal({ locale }).parse(text)).toThrow(example);
});

test('nothing is rounded', () => {
  const { parse, format } = decimal({ locale: 'en', minimumFractionDigits: 2, maximumFractionDigits: 2 });
  expect(() => parse('1.234')).toThrow('at most 2 decimal places');
  expect(() => parse('12345678901234567')).toThrow('too many digits');
  expect([parse('1.230'), format(1.234), format(1)]).toEqual([1.23, '1.234', '1.00']);
});

test('what it shows, it reads back', () => {
  const locales = [
    'en',
    'de',
    'de-AT',
    'de-CH',
    'fr',
    'es',
    'pt',
    'sv',
    'pl',
    'en-IN',
    'ar-EG',
    'fa',
    'he',
    'bn',
    'zh-u-nu-hanidec',
  ];
  fc.assert(
    fc.property(fc.constantFrom(...locales), fc.integer(), fc.constantFrom(1, 100, 1000), (locale, count, unit) => {
      const { parse, format } = decimal({ locale });
      expect(parse(format(count / unit))).toBe(count / unit);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('an instant is an ISO string, a Date if that is asked for, or null', () => {
  const moment = new Date(2024, 5, 1, 12, 30, 15);
  expect(instant().parse('2024-06-01T12:30:15')).toBe(moment.toISOString());
  expect(instant({ as: 'date' }).parse('2024-06-01T12:30:15')).toEqual(moment);
  expect(instant().parse('')).toBeNull();
  expect(instant().format(moment)).toBe('2024-06-01T12:30');
  expect(instant({ seconds: true }).format(moment.toISOString())).toBe('2024-06-01T12:30:15');
});
