// Numbers as the people of one locale write them.
import { TOO_PRECISE, isRounded, readNumber } from '../../form/validation/numbers';
import { failure, parseError, withUnlisted } from '../../form/validation/results';
import { warn } from '../../runtime/failures';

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

/** What the people of a locale that the runtime lacks may mean by a point and a comma. */
const EITHER_WAY: Notation[] = [
  { point: '.', mark: ',', groupSize: 2, digits: [] },
  { point: ',', mark: '.', groupSize: 3, digits: [] },
];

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
  const isLacking = lacksLocale(locales);
  if (process.env.NODE_ENV !== 'production' && isLacking) {
    warn(
      `this runtime lacks the locale "${locale}", so decimal() refuses a mark that could be read in two ways, as in 1,250. ` +
        'Add a locale that writes numbers alike, as in { locale: ["is", "de"] }.',
    );
  }
  // Another locale's mark between thousands may be this one's point.
  const grouping = isLacking ? { useGrouping: false } : {};
  const formatter = new Intl.NumberFormat(locales, {
    minimumFractionDigits,
    maximumFractionDigits: 20,
    useGrouping,
    ...grouping,
  });
  // People whose locale has digits of its own also type on Latin keyboards.
  const notations = [notationOf(locales), latinNotationOf(locales), ...(isLacking ? EITHER_WAY : [])];
  const example = new Intl.NumberFormat(locales, { useGrouping, ...grouping }).format(max === 0 ? 12345 : EXAMPLE);

  const readingsOf = (text: string) => new Set(notations.flatMap((notation) => toPlainDigits(text, notation) ?? []));
  const isAmbiguous = (text: string) => isLacking && readingsOf(text).size > 1;

  function parse(given: string): number | null {
    const text = tidy(String(given ?? ''));
    if (!text) return null;
    const [plain] = readingsOf(text);
    if (!plain) throw parseError(failure({ code: 'decimal', example, message: `Enter a number such as ${example}.` }));
    if (isAmbiguous(text)) {
      const message = `This could be read in two ways. Enter ${text.replace(/[.,]/, '')} or ${text}0.`;
      throw parseError(failure({ code: 'decimal', reason: 'ambiguous', example, message }));
    }
    const amount = Number(plain);
    if (!Number.isFinite(amount) || isRounded(plain, amount)) throw parseError(TOO_PRECISE);
    const [, fraction = ''] = plain.split('.');
    // Nobody pads a whole number with three zeros: that is a thousand, in another locale's notation.
    const isThousands = max === 0 && fraction.length === 3;
    if (isThousands || (max !== undefined && /[1-9]/.test(fraction.slice(max)))) {
      const message = max ? `Use at most ${max} decimal ${max === 1 ? 'place' : 'places'}.` : 'Enter a whole number.';
      throw parseError(
        failure(withUnlisted({ code: 'fractionDigits', max, message }, 'amount', isThousands ? undefined : amount)),
      );
    }
    return amount === 0 ? 0 : amount;
  }

  /** Other text than a server's decimal has been refused by `readSubmission`, and stays as typed. */
  function format(amount: number | string): string {
    if (typeof amount === 'string' && !isServerDecimal(amount)) return amount;
    const text = formatter.format(amount as number);
    // A fourth decimal cannot be taken for a group, so what is shown can be read back.
    return isAmbiguous(tidy(text)) ? text + notations[0]!.digits[0] : text;
  }

  return { parse, format };
}

/** `Intl` would use the runtime's own locale in silence. */
function lacksLocale(locales: string | string[] | undefined): boolean {
  try {
    return !!locales?.length && !Intl.NumberFormat.supportedLocalesOf(locales).length;
  } catch {
    throw new RangeError(`keypath-form: decimal() cannot read the locale "${locales}". Write a tag such as "en-US".`);
  }
}

/** Such as `'19.99'`, `'0E-8'` or `'0.1999e2'`. No server writes an exponent with neither a sign nor a point. */
const isServerDecimal = (text: string): boolean => !Number.isNaN(readNumber(text)) && !/^[^.]*e\d/i.test(text);

function notationOf(locales: string | string[] | undefined, numberingSystem?: string): Notation {
  const formatter = new Intl.NumberFormat(locales, { numberingSystem });
  const digits = Array.from({ length: 10 }, (_, digit) => formatter.format(digit));
  // Hermes on iOS has no `formatToParts`.
  const sample = Array.from(formatter.format(1234567890.5), (character) =>
    digits.includes(character) ? '0' : character,
  );
  const [, group = '000', mark = '', point = '.'] = /(?:(0+)([^0]+))?000([^0]+)0$/u.exec(sample.join('')) ?? [];
  return { point, mark: tidy(mark) || SPACE, groupSize: group.length, digits };
}

/** Hermes on iOS ignores `numberingSystem`. The locales that have the Arabic point write a Latin one beside Latin digits. */
function latinNotationOf(locales: string | string[] | undefined): Notation {
  const notation = notationOf(locales, 'latn');
  return notation.point === '\u066b' ? { ...notation, point: '.', mark: ',' } : notation;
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
