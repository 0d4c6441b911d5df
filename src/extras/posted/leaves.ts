// From one posted entry to what that kind of input stores.
import { toImmutable } from '../../data/convert';
import { isBlank, isDate, isEquivalent } from '../../data/equality';
import { isDateType } from '../../form/input/kinds';
import { failure, parseError } from '../../form/validation/results';
import { withPlainBreaks } from '../../form/validation/text';
import type { PostedInput } from '../../types/posted';
import { localParsers } from '../formats/instant';
import { isNoFile, type Entry } from './entries';
import { UNKNOWN_TYPE, checked, isTicked, readAs, textTypeOf, type TextType } from './texts';
import { isUnchangedDate, isUnchangedText, postedTextOf, shownFor } from './unchanged';

const NO_FILE_HERE = /* @__PURE__ */ failure({ code: 'file', message: 'This field takes no file.' });
const FILE_NEEDED = /* @__PURE__ */ failure({ code: 'file', message: 'Choose a file.' });

export interface Field {
  readonly stored: unknown;
  /** A value that shows the type. Where `stored` is blank, another row may have one. */
  readonly example: unknown;
  readonly input: PostedInput;
}

export const isRadio = ({ type, value }: PostedInput): boolean => type === 'radio' && value !== undefined;

/** Throws what `parse` would, if the entry cannot be read. */
export function readLeaf(entry: Entry | undefined, field: Field): unknown {
  if (entry !== undefined && typeof entry !== 'string') return readFile(entry, field);
  // A browser posts every line break as CRLF, where an input's value has LF.
  const text = withPlainBreaks(entry ?? '');
  const { stored, input } = field;
  if (takesFile(field)) {
    if (text) throw parseError(FILE_NEEDED);
    return stored ?? null;
  }
  if (input.type === 'checkbox') return readCheckbox(isTicked(text), field);
  if (isRadio(input)) return entry === undefined ? noChoice(field) : readRadio(text, field);

  if (text && input.parse && localParsers.has(input.parse)) throw parseError(UNKNOWN_TYPE);
  if (isUnchangedText(text, stored, input)) return stored;
  const value = readText(text, field);
  return !input.format && isUnchangedDate(text, value, stored) ? stored : value;
}

const parsed = (value: unknown, { parse }: PostedInput): unknown => (parse ? parse(value) : value);

const takesFile = ({ example, input: { type, parse } }: Field): boolean =>
  type === 'file' || (!type && !parse && typeof Blob !== 'undefined' && example instanceof Blob);

function readFile(file: File, field: Field): unknown {
  if (isNoFile(file)) return field.stored ?? null;
  if (takesFile(field) || (!field.input.parse && !typeOfText(field))) return parsed(file, field.input);
  throw parseError(NO_FILE_HERE);
}

function readCheckbox(ticked: boolean, { stored, input }: Field): unknown {
  const mayStay = input.format ? stored !== undefined : stored === null || stored === '';
  return mayStay && Boolean(shownFor(stored, input)) === ticked ? stored : parsed(ticked, input);
}

function noChoice({ stored, input }: Field): unknown {
  if (stored !== undefined && isBlank(stored)) return stored;
  return typeof input.value === 'string' && !input.parse ? '' : null;
}

function readRadio(text: string, field: Field): unknown {
  const { stored, input } = field;
  const shown = shownFor(stored, input);
  const choice = readChoice(text, shown, field);
  const isUnchanged = isEquivalent(choice, shown) || isUnchangedDate(text, choice, shown);
  return isUnchanged ? stored : parsed(choice, input);
}

/** The options name one choice of several, so the others are taken to be of its type. */
function readChoice(text: string, shown: unknown, { example, input }: Field): unknown {
  const choice = toImmutable(input.value);
  if (postedTextOf(choice) === text) return choice;
  const type = textTypeOf(choice ?? (input.parse ? shown : example));
  // Where the choices are texts, "null" may be one of them.
  if (text === 'null' && (type !== 'string' || shown === null)) return null;
  try {
    if (!type) throw parseError(UNKNOWN_TYPE);
    const read = readAs(type, text);
    return typeof shown === 'string' && typeof read === 'string' && postedTextOf(shown) === text ? shown : read;
  } catch (thrown) {
    if (shown !== undefined && postedTextOf(shown) === text) return shown;
    throw thrown;
  }
}

function readText(text: string, field: Field): unknown {
  const { stored, input } = field;
  if (input.parse) return parseText(text, input.parse, input.type);
  const type = typeOfText(field);
  // With no `type`, a boolean is taken for a checkbox, which posts any text or nothing.
  if (type === 'boolean' && !input.type) return isTicked(text);
  if (type) return readAs(type, text);
  if (text) throw parseError(UNKNOWN_TYPE);
  return stored ?? null;
}

function parseText(text: string, parse: (text: string) => unknown, type?: string): unknown {
  if (parse === Number && !text.trim()) return null;
  try {
    const value = parse(text);
    // As in the browser, since JSON would make `null` of `Number`'s `Infinity`.
    return checked(parse === Number && !Number.isFinite(value) ? NaN : value, text);
  } catch (thrown) {
    // That is how `toISOString` and Temporal turn down an empty text.
    if (!text && isDateType(type) && (thrown as Error | undefined)?.name === 'RangeError') return null;
    throw thrown;
  }
}

function typeOfText({ example, input: { type } }: Field): TextType | undefined {
  if (type === 'number' || type === 'range') return 'number';
  if (!type || isDate(example)) return textTypeOf(example);
  // Nobody types into these, so they hold whatever the field did.
  return type === 'hidden' || type === 'radio' ? (textTypeOf(example) ?? 'string') : 'string';
}
