// From a posted name back to its keypath. A multipart post escapes quotes and line breaks, and only some servers undo that.
import { parseKeypath, type Path } from '../../data/keypath';

/** A name that is no keypath has no path. */
export function pathOfName(name: string): Path | undefined {
  try {
    return parseKeypath(withQuotedKeys(name.endsWith('[]') ? name.slice(0, -2) : name));
  } catch {
    return undefined;
  }
}

/** Restores only the quotes of the keypath's own syntax, since a key may really have `%22` in it. */
function withQuotedKeys(name: string): string {
  if (!name.includes('[%22') || name.includes('"')) return name;
  return name.replace(/\[%22((?:\\.|[^\\])*?)(%22\]|\\?$)/gs, (whole, key: string, end: string) =>
    end === '%22]' ? `["${key.replace(/\\(?:%22|.)/gs, (escape) => escape.replace('%22', '"'))}"]` : whole,
  );
}

/** What a key may have become on its way, other than itself. */
export function otherSpellingsOf(key: string): string[] {
  if (!/["%\r\n]/.test(key)) return [];
  const sent = key.replace(/\r\n?|\n/g, '\r\n');
  const escaped = sent.replace(/["\r\n]/g, encodeURIComponent);
  return [sent, escaped, escaped.replace(/%(22|0D|0A)/g, decodeURIComponent)];
}
