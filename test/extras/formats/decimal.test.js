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

test("another locale's thousand is not taken for a whole one", () => {
  expect(() => decimal({ locale: 'en', maximumFractionDigits: 0 }).parse('1.000')).toThrow('whole number');
  expect(() => decimal({ locale: 'de', maximumFractionDigits: 0 }).parse('12,000')).toThrow('whole number');
  expect(decimal({ locale: 'en', maximumFractionDigits: 0 }).parse('1.00')).toBe(1);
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

test.each([
  ['de', '19.99', '19,99'],
  ['de', '-1234.5', '-1.234,5'],
  ['de', '1.250', '1,25'],
  ['de', '0E-8', '0'],
  ['de', '0.1999e2', '19,99'],
  ['fr', '0.5', '0,5'],
  ['ar-EG', '19.99', '١٩٫٩٩'],
])("in %s, a server's %j is shown as %j", (locale, text, shown) => {
  const { parse, format } = decimal({ locale });
  expect([format(text), parse(shown)]).toEqual([shown, Number(text)]);
});

test.each(['1,5', '1.2.3', '1e3', 'ten', ''])('%j is no decimal of a server, and is shown as it is', (text) => {
  expect(decimal({ locale: 'en' }).format(text)).toBe(text);
});

describe('in a locale that the runtime lacks', () => {
  // ISO 639 keeps `qaa` to `qtz` for private use, so no runtime has them.
  function lacking(options) {
    console.warn.mockImplementation(() => {});
    return decimal({ locale: 'qaa', ...options });
  }

  test('development warns once', () => {
    lacking({ locale: 'qab' });
    lacking({ locale: 'qab' });
    expect(console.warn.mock.calls).toEqual([[expect.stringContaining('lacks the locale "qab"')]]);
  });

  test.each(['1,250', '1.250', '-12,500', '１２３．４５６'])('%j is refused', (text) => {
    expect(() => lacking().parse(text)).toThrow('two ways');
  });

  test.each([
    ['1250', 1250],
    ['1,25', 1.25],
    ['1.25', 1.25],
    ['0,125', 0.125],
    ['1,2500', 1.25],
    ['1 250', 1250],
    ['1.250,5', 1250.5],
    ['1,250.5', 1250.5],
    ['1.250.000', 1250000],
  ])('%j can only be %s', (text, amount) => {
    expect(lacking().parse(text)).toBe(amount);
  });

  test.each([{}, { useGrouping: true }, { minimumFractionDigits: 3, maximumFractionDigits: 3 }])(
    'what it shows with %j, it reads back',
    (options) => {
      const { parse, format } = lacking(options);
      for (const amount of [1250, 1.25, -1.125, 0.125, 1234567.125]) expect(parse(format(amount))).toBe(amount);
    },
  );

  test('a later locale of the list serves, with no warning', () => {
    expect(decimal({ locale: ['qaa', 'de'] }).parse('1,250')).toBe(1.25);
  });
});

test('a malformed locale is named in the error', () => {
  expect(() => decimal({ locale: 'en_US' })).toThrow('cannot read the locale "en_US". Write a tag such as "en-US".');
});
