/** @jest-environment node */
import { validators } from 'keypath-form/core';
import { detailsFor } from '../../support/rules';

const { required, string, number, email, url, oneOf, matches } = validators;
const [COMPOSED, COMBINING] = ['caf\u00e9', 'cafe\u0301'];

function judges(rule, { passes = [], fails = [] }, others) {
  if (passes.length) test.each(passes)('passes %j', (text) => expect(detailsFor(rule, text, others)).toEqual({}));
  if (fails.length)
    test.each(fails)('fails %j', (text) => expect(detailsFor(rule, text, others)).toHaveProperty('code'));
}

describe('required', () => {
  judges(required(), {
    passes: [' a ', '.', '名', '👍', '❤️'],
    fails: [' ', '\t\r\n', '\u00a0', '\u3000', '\u200b', '\ufeff', '\u3164'],
  });
});

describe('length', () => {
  test.each([
    ['a composed accent', COMPOSED, 4],
    ['a combining accent', COMBINING, 4],
    ['an emoji with a skin tone', '👍🏽', 1],
    ['a family', '👨‍👩‍👧‍👦', 1],
    ['two flags', '🇳🇴🇯🇵', 2],
    ['a rare Han character', '𠮷田', 2],
    ['Hangul in parts', '한글'.normalize('NFD'), 2],
    ['Thai', 'ที่นี่', 2],
    ['a Windows line break', 'a\r\nb', 3],
    ['a pasted zero-width space', 'a\u200bb', 2],
    ['a pasted direction mark', '\u202a123\u202c', 3],
  ])('%s counts as people see it', (_, text, length) => {
    const codes = [{ min: length, max: length }, { min: length + 1 }, { max: length - 1 }].map(
      (limits) => detailsFor(string(limits), text).code,
    );
    expect(codes).toEqual([undefined, 'min', 'max']);
  });

  describe('spaces around a text count for max but not for min', () => {
    judges(string({ min: 3, max: 5 }), { passes: [' abc ', 'a b'], fails: [' ab ', '    ', ' abcd '] });
  });
});

describe('spaces: false', () => {
  judges(string({ spaces: false }), {
    passes: ['a_b'],
    fails: ['a b', ' a', 'a\t', 'a\nb', 'a\u00a0b', '山田\u3000太郎'],
  });
});

describe('special_chars: false', () => {
  judges(string({ special_chars: false }), {
    passes: [
      COMPOSED,
      COMBINING,
      'Straße 5',
      'ΑΘΗΝΑ',
      'Київ',
      '東京タワー',
      'नमस्ते',
      'שָׁלוֹם',
      'مرحبا ١٢٣',
      'می\u200cخواهم',
      'a\u00a0b',
    ],
    fails: ['a!', 'a_b', 'a-b', "d'or", 'd’or', '<b>', '5€', '👍', '❤️', '1️⃣', 'a\u200bb'],
  });
});

describe('a pattern with an accent', () => {
  judges(string({ pattern: /^[a-z\u00e9]+$/ }), { passes: [COMPOSED, COMBINING], fails: ['caf\u00e8'] });
});

describe('number', () => {
  judges(number(), {
    passes: ['5', ' 5 ', '5\u00a0', '+5', '-5', '.5', '5.', '1.50', '007', '1e3', '1E-3', '  '],
    // A comma may mark decimals or thousands, so it is refused and not guessed at.
    fails: ['1,5', '1,234', '1.234,5', '1 234', '5 kg', '$5', '5%', '-', '.', '1.2.3', '0x10', 'Infinity', '1e999'],
  });
});

describe('email', () => {
  judges(email(), {
    passes: [
      'name@example.com',
      'NAME@EXAMPLE.COM',
      ' name@example.com\n',
      'name@example.com\u00a0',
      'first.last+tag@mail.example.co.uk',
      "o'name@example.com",
      'o’name@example.com',
      `${COMBINING}@example.com`,
      'info@bücher.example',
      '用户@例子.测试',
      'почта@пример.испытание',
      'a@xn--bcher-kva.example',
      '1@2-3.example',
    ],
    fails: [
      'name',
      'name@',
      '@example.com',
      'name@example',
      'name@example.',
      'name@example.c',
      'name@example,com',
      'name@example..com',
      'name@.example.com',
      'name@@example.com',
      'na me@example.com',
      'name@ example.com',
      '.name@example.com',
      'na..me@example.com',
      'name@example.com.',
      'name@-example.com',
      'a@example.com, b@example.com',
      'Name <name@example.com>',
      'mailto:name@example.com',
      'name＠example.com',
      'na\u200bme@example.com',
    ],
  });
});

describe('url', () => {
  judges(url(), {
    passes: [
      'https://example.com',
      'http://example.com/a?b=c#d',
      'HTTPS://EXAMPLE.COM',
      'Https://example.com',
      ' https://example.com\n',
      'https://bücher.example/straße',
      'https://例子.测试',
      'http://localhost:3000',
      'http://[::1]:3000',
      'https://example.com/a_(b),c',
    ],
    fails: [
      'example.com',
      'www.example.com',
      '//example.com',
      'https://',
      'https:/example.com',
      'https//example.com',
      'https:example.com',
      'https://exa mple.com',
      'https://example..com',
      'https://.example.com',
      'https://example,com',
      'https://https://example.com',
      'https://example.com:port',
      'ftp://example.com',
      'mailto:name@example.com',
      'javascript:void(0)',
    ],
  });
});

describe('oneOf', () => judges(oneOf([COMPOSED]), { passes: [COMBINING], fails: ['cafe'] }));

describe('matches', () => {
  judges(
    matches('other'),
    { passes: [COMBINING], fails: ['cafe', `${COMPOSED} `, COMPOSED.toUpperCase()] },
    { other: COMPOSED },
  );
});

describe('the ending of an e-mail address', () => {
  judges(email(), { passes: ['a@example.1a'], fails: ['a@example.123', 'a@example.c', 'a@10.0.0.12'] });
});

describe('a pattern that matches only the accent as it was typed', () => {
  judges(string({ pattern: /^cafe\u0301$/ }), { passes: [COMBINING] });
});

test('without Intl.Segmenter, a combining accent still counts with its letter', () => {
  const { Segmenter } = Intl;
  delete Intl.Segmenter;
  try {
    expect([4, 3].map((max) => detailsFor(string({ max }), COMBINING).code)).toEqual([undefined, 'max']);
  } finally {
    Intl.Segmenter = Segmenter;
  }
});

test('oneOf without its choices says what it needs', () => {
  expect(() => validators.oneOf()).toThrow("oneOf needs its choices, not undefined. Write oneOf(['a', 'b']).");
});
