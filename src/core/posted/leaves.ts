// From posted text to a value of the type that the field has.
import { isDate, isNoValue } from '../data/equality';
import { localParsers } from '../input/instant';
import type { PostedInput } from '../types/posted';
import { TOO_PRECISE, isRounded, readNumber, whyNoNumber } from '../validation/numbers';
import { NOT_A_DATE, NOT_A_NUMBER, failure, parseError } from '../validation/results';
import { withPlainBreaks } from '../validation/text';
import { isNoFile, type Entry } from './entries';

export const UNKNOWN_TYPE = /* @__PURE__ */ failure({
  code: 'unknownType',
  message: 'The server does not know how to read this field.',
});

const NO_FILE_HERE = /* @__PURE__ */ failure({ code: 'file', message: 'This field takes no file.' });
const FILE_NEEDED = /* @__PURE__ */ failure({ code: 'file', message: 'Choose a file.' });

type Kind = 'parse' | 'text' | 'number' | 'bigint' | 'boolean' | 'date' | 'file' | 'unknown';

function kindOf(example: unknown, { type, parse }: PostedInput): Kind {
  if (type === 'file') return 'file';
  if (type === 'checkbox') return 'boolean';
  if (parse) return 'parse';
  if (type === 'number' || type === 'range' || (!type && typeof example === 'number')) return 'number';
  if (isDate(example)) return 'date';
  if (type || typeof example === 'string') return 'text';
  if (typeof example === 'boolean') return 'boolean';
  if (typeof example === 'bigint') return 'bigint';
  return typeof Blob !== 'undefined' && example instanceof Blob ? 'file' : 'unknown';
}

/** Throws what `parse` would, if the entry cannot be read. */
export function readLeaf(entry: Entry | undefined, stored: unknown, example: unknown, input: PostedInput): unknown {
  const kind = kindOf(example, input);
  if (entry !== undefined && typeof entry !== 'string') {
    if (isNoFile(entry)) return stored ?? null;
    if (kind === 'file' || kind === 'unknown') return entry;
    throw parseError(NO_FILE_HERE);
  }

  // A browser posts every line break as CRLF, where an input's value has LF.
  const text = withPlainBreaks(entry ?? '');
  switch (kind) {
    case 'text':
      return typeof stored === 'string' && withPlainBreaks(stored) === text ? stored : text;
    case 'boolean':
      return !/^(|false|off|0)$/.test(text);
    case 'parse':
      if (text && localParsers.has(input.parse!)) throw parseError(UNKNOWN_TYPE);
      return checked(input.parse!(text), text);
    case 'file':
    case 'unknown':
      if (text) throw parseError(kind === 'file' ? FILE_NEEDED : UNKNOWN_TYPE);
      return stored ?? null;
  }
  if (!text.trim()) return null;
  if (kind === 'number') return checked(readNumber(text), text);
  if (kind === 'date') return readDate(text);
  if (!/^\s*-?\d{1,1000}\s*$/.test(text)) throw parseError(NOT_A_NUMBER);
  return BigInt(text);
}

function checked(value: unknown, text: string): unknown {
  if (isNoValue(value) && !text) return null;
  if (isNoValue(value)) throw parseError(Number.isNaN(value) ? whyNoNumber(text) : NOT_A_DATE);
  if (typeof value === 'number' && isRounded(text, value)) throw parseError(TOO_PRECISE);
  return value;
}

/** A day, or a time with its zone. A server cannot know the zone of a time that has none. */
function readDate(text: string): Date {
  const [, day, time, zone] = /^(\d{4}-\d\d-\d\d)(T[\d:.]+)?(Z|[+-]\d\d:\d\d)?$/.exec(text) ?? [];
  if (time && !zone) throw parseError(UNKNOWN_TYPE);
  const date = new Date(text);
  // `Date` takes 31 February for a day in March.
  if (!day || isNoValue(date) || !new Date(day).toJSON()?.startsWith(day)) throw parseError(NOT_A_DATE);
  return date;
}
