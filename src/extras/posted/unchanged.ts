// Whether a post is only what the input showed for the stored value. Text has less in it than the value, which then stays.
import { toImmutable } from '../../data/convert';
import { isBlank, isDate, isNoValue } from '../../data/equality';
import { membersOf } from '../../form/input/choices';
import { withPlainBreaks } from '../../form/validation/text';
import type { PostedInput } from '../../types/posted';
import type { Entry } from './entries';

const DAY = 24 * 60 * 60 * 1000;

/** What `inputProps` shows for a value. One that `format` cannot take was never shown. */
export function shownFor(stored: unknown, { format }: PostedInput): unknown {
  if (!format || stored == null) return stored;
  try {
    return isNoValue(stored) ? undefined : toImmutable(format(stored));
  } catch {
    return undefined;
  }
}

/** A post has CRLF for every line break, and cannot hold half a surrogate pair. */
export const postedTextOf = (shown: unknown): string => withPlainBreaks(String(shown)).replace(/\p{Cs}/gu, '\ufffd');

export function isUnchangedText(text: string, stored: unknown, input: PostedInput): boolean {
  if (stored === null) return !text;
  // Such a `parse` may be the server's own, which then has to see every text.
  if (input.parse && !input.format) return false;
  const shown = shownFor(stored, input);
  if (shown == null || (!input.format && isBlank(stored))) return false;
  return tidied(postedTextOf(shown), input) === tidied(text, input);
}

/** What an element of this type makes of a text. Without a type it may be a `<textarea>`, which keeps everything. */
function tidied(text: string, { type, multiple }: PostedInput): string {
  switch (type) {
    case undefined:
    case 'textarea':
    case 'hidden':
    case 'radio':
      return text;
    case 'color':
      return text.toLowerCase();
    case 'time':
    case 'datetime-local':
      return text
        .replace(' ', 'T')
        .replace(/(\.\d{1,2}?)0{1,2}$/, '$1')
        .replace(/\.0$/, '')
        .replace(/(:\d\d):00$/, '$1');
    case 'email':
    case 'url':
      return (multiple ? text.split(',') : [text]).map((address) => address.replace(/\n/g, '').trim()).join();
    default:
      return text.replace(/\n/g, '');
  }
}

/** For a Date with no `format` to say how it was shown: `read` is its day in UTC, or what `String` leaves of it. */
export function isUnchangedDate(text: string, read: unknown, stored: unknown): boolean {
  if (!isDate(read) || !isDate(stored) || isNoValue(stored)) return false;
  const lost = stored.getTime() - read.getTime();
  // A `parse` may begin the day in another zone, where the stored time is on another day.
  if (stored.toISOString().startsWith(`${text}T`)) return lost >= 0 && lost < DAY;
  return text.includes(' GMT') && lost === stored.getUTCMilliseconds();
}

/** A browser posts a selection in the order of the page, which is no change. */
export function isUnchangedSelection(entries: readonly Entry[], shown: unknown): boolean {
  const posted = new Set(entries.map((entry) => (typeof entry === 'string' ? withPlainBreaks(entry) : entry)));
  const stored = new Set(membersOf(shown).map(postedTextOf));
  return posted.size === stored.size && [...stored].every((text) => posted.has(text));
}
