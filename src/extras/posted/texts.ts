// From posted text to a value of a given type. Each function throws what a `parse` would.
import { isDate, isNoValue } from '../../data/equality';
import { TOO_PRECISE, isRounded, readNumber, whyNoNumber } from '../../form/validation/numbers';
import { NOT_A_DATE, NOT_A_NUMBER, failure, parseError } from '../../form/validation/results';

export const UNKNOWN_TYPE = /* @__PURE__ */ failure({
  code: 'unknownType',
  message: 'The server does not know how to read this field.',
});

export type TextType = 'string' | 'number' | 'bigint' | 'boolean' | 'date';

export function textTypeOf(example: unknown): TextType | undefined {
  const type = typeof example;
  if (type === 'string' || type === 'number' || type === 'bigint' || type === 'boolean') return type;
  return isDate(example) ? 'date' : undefined;
}

export function readAs(type: TextType, text: string): unknown {
  if (type === 'string') return text;
  if (!text.trim()) return null;
  if (type === 'number') return checked(readNumber(text), text);
  if (type === 'boolean') return readBoolean(text);
  if (type === 'date') return readDate(text);
  if (!/^-?\d{1,1000}$/.test(text.trim())) throw parseError(NOT_A_NUMBER);
  return BigInt(text);
}

export function checked(value: unknown, text: string): unknown {
  if (isNoValue(value) && !text) return null;
  if (isNoValue(value)) throw parseError(Number.isNaN(value) ? whyNoNumber(text) : NOT_A_DATE);
  if (typeof value === 'number' && isRounded(text, value)) throw parseError(TOO_PRECISE);
  return value;
}

export const isTicked = (text: string): boolean => !/^(|false|off|0)$/.test(text);

function readBoolean(text: string): boolean {
  if (isTicked(text) && !/^(true|on|1)$/.test(text)) throw parseError(UNKNOWN_TYPE);
  return isTicked(text);
}

/** How a hidden input or a choice writes a Date. The name of the zone may follow. */
const DATE_AS_STRING = /^\w{3} \w{3} \d\d \d{4} \d\d:\d\d:\d\d GMT[+-]\d{4}(?= \(|$)/;

/** A day, or a time with its zone. A server cannot know the zone of a time that has none. */
function readDate(text: string): unknown {
  const [written] = DATE_AS_STRING.exec(text) ?? [];
  if (written) return checked(new Date(written), text);
  const [, day, time, zone] = /^(\d{4}-\d\d-\d\d)(T[\d:.]+)?(Z|[+-]\d\d:\d\d)?$/.exec(text) ?? [];
  if (time && !zone) throw parseError(UNKNOWN_TYPE);
  const date = new Date(text);
  // `Date` takes 31 February for a day in March.
  if (!day || isNoValue(date) || !new Date(day).toJSON()?.startsWith(day)) throw parseError(NOT_A_DATE);
  return date;
}
