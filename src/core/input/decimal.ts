// Numbers as the people of one locale write them.
import { TOO_PRECISE, isRounded, readNumber } from '../validation/numbers';
import { failure, parseError } from '../validation/results';

export interface DecimalOptions {
  /** By default the runtime's own. Name it on a page that a server renders. */
  locale?: string | readonly string[];
  /** Pads what is shown with zeros. */
  minimumFractionDigits?: number;
  /** More decimals than this are an error. Nothing is ever rounded. */
  maximumFractionDigits?: number;
  /** Whether thousands are marked in what is shown. They are read either way. */
  useGrouping?: boolean;
}

/** How one numbering system of a locale writes a number. */
interface Notation {
  point: string;
  /** The mark between groups of digits, and the size of all groups but the last. */
  mark: string;
  groupSize: number;
  digits: string[];
}

const EXAMPLE = 1234.5;
const SPACE = ' ';

/** Building a NumberFormat is slow, and `decimal` is called in every render. */
const made = /* @__PURE__ */ new Map<string, ReturnType<typeof createDecimal>>();

/**
 * Options for `inputProps` that store a number, or `null` for an empty input. What could be misread is an error.
 *
 * @example
 * <input inputMode="decimal" {...price.inputProps(decimal({ locale: 'de', minimumFractionDigits: 2 }))} />
 */
export function decimal(options: DecimalOptions = {}): {
  parse: (text: string) => number | null;
  format: (amount: number) => string;
} {
  const key = JSON.stringify(options);
  if (!made.has(key)) made.set(key, createDecimal(options));
  return made.get(key)!;
}

function createDecimal({ locale, minimumFractionDigits, maximumFractionDigits: max, useGrouping }: DecimalOptions) {
  const locales = locale as string | string[] | undefined;
  const formatter = new Intl.NumberFormat(locales, { minimumFractionDigits, maximumFractionDigits: 20, useGrouping });
  // People whose locale has digits of its own also type on Latin keyboards.
  const notations = [notationOf(locales), notationOf(locales, 'latn')];
  const example = new Intl.NumberFormat(locales).format(max === 0 ? 12345 : EXAMPLE);

  const plainDigitsOf = (text: string) => notations.map((notation) => toPlainDigits(text, notation)).find(Boolean);

  function parse(given: string): number | null {
    const text = tidy(String(given ?? ''));
    if (!text) return null;
    const plain = plainDigitsOf(text);
    if (!plain) throw parseError(failure({ code: 'decimal', example, message: `Enter a number such as ${example}.` }));
    const amount = Number(plain);
    if (!Number.isFinite(amount) || isRounded(plain, amount)) throw parseError(TOO_PRECISE);
    const [, fraction = ''] = plain.split('.');
    if (max !== undefined && /[1-9]/.test(fraction.slice(max))) {
      const message = max ? `Use at most ${max} decimal ${max === 1 ? 'place' : 'places'}.` : 'Enter a whole number.';
      throw parseError(failure({ code: 'fractionDigits', max, message }));
    }
    return amount === 0 ? 0 : amount;
  }

  /** Text that `readSubmission` has refused stays as typed. Any other is a server's decimal, such as `'12.500'`. */
  function format(amount: number | string): string {
    const isAsTyped = typeof amount === 'string' && (Number.isNaN(readNumber(amount)) || !plainDigitsOf(amount));
    return isAsTyped ? amount : formatter.format(amount as number);
  }

  return { parse, format };
}

function notationOf(locales: string | string[] | undefined, numberingSystem?: string): Notation {
  const formatter = new Intl.NumberFormat(locales, { numberingSystem });
  const parts = formatter.formatToParts(1234567890.5);
  const textsOf = (type: string) => parts.filter((part) => part.type === type).map((part) => part.value);
  const groups = textsOf('integer');
  return {
    point: textsOf('decimal')[0]!,
    mark: tidy(textsOf('group')[0] ?? '') || SPACE,
    groupSize: [...(groups[groups.length - 2] ?? '000')].length,
    digits: Array.from({ length: 10 }, (_, digit) => formatter.format(digit)),
  };
}

/** Gives one spelling to what keyboards and word processors write in several. */
const tidy = (text: string): string =>
  text
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .replace(/[\uff01-\uff5e]/g, (fullWidth) => fullWidth.normalize('NFKC'))
    .replace(/[\u2010-\u2013\u2212]/g, '-')
    .replace(/’/g, "'")
    .replace(/\s/g, SPACE)
    .replace(/\p{Nd}/gu, valueOfDigit)
    .trim();

/** Unicode keeps each script's digits together, in runs of ten from zero. */
function valueOfDigit(digit: string): string {
  const code = digit.codePointAt(0)!;
  let first = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
  return String((code - first) % 10);
}

/** The text as JavaScript writes a number, unless it does not keep to the notation. */
function toPlainDigits(text: string, { point, mark, groupSize, digits }: Notation): string | undefined {
  const characters = Array.from(text, (character) => {
    if (digits.includes(character)) return digits.indexOf(character);
    // The Arabic marks mean the same in every locale.
    if (character === point || character === '\u066b') return '.';
    if (character === mark || character === '\u066c') return ',';
    return character === '.' || character === ',' ? '?' : character;
  });
  const [, sign, whole, fraction = ''] = /^([+-]?)([\d, ]*)(?:\.(\d*))?$/.exec(characters.join('')) ?? [];
  if (whole === undefined || !(whole || fraction)) return undefined;

  // Only full groups tell a mark from a misplaced point. A space is never a point, so it serves in any locale.
  const isGroupedBy = (separator: string, size: number) =>
    new RegExp(`^[1-9]\\d{0,${size - 1}}(${separator}\\d{${size}})*${separator}\\d{3}$`).test(whole);
  const isGrouped = [',', SPACE].some((separator) => isGroupedBy(separator, 3) || isGroupedBy(separator, groupSize));
  return isGrouped || /^\d*$/.test(whole) ? `${sign}${whole.replace(/\D/g, '') || 0}.${fraction}` : undefined;
}
