// Text as people type and see it.

export const withPlainBreaks = (text: string): string => text.replace(/\r\n?/g, '\n');

export const isInvisible = (text: string): boolean => /^[\s\p{Default_Ignorable_Code_Point}]*$/u.test(text);

const PIECE = 256;

let segmenter: Intl.Segmenter | undefined;

/** An accented letter, a flag and a family emoji each count as one, and a zero-width mark as none. */
export function visibleLength(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  if (!Intl.Segmenter) return [...text.normalize()].length;
  segmenter ??= new Intl.Segmenter();
  let length = 0;
  // Node 20 takes quadratic time over one long text. A piece may end in the middle of a character, so its end is read
  // again with the next.
  for (let start = 0, size = PIECE; start < text.length;) {
    const segments = Array.from(segmenter.segment(text.slice(start, start + size)), ({ segment }) => segment);
    const unfinished = start + size < text.length ? segments.splice(-2).join('') : '';
    if (!segments.length) {
      size *= 2;
      continue;
    }
    length += segments.filter((segment) => !segment.trim() || !isInvisible(segment)).length;
    start += size - unfinished.length;
    size = PIECE;
  }
  return length;
}

// The two joiners are part of how Persian and Indic scripts spell. U+20E3 turns a digit into an emoji.
export const hasSpecialCharacter = (text: string): boolean => /[^\p{L}\p{M}\p{N}\s\p{Join_Control}]|\u20e3/u.test(text);

const INVISIBLE_MARK = /(?![\t-\r])[\p{Default_Ignorable_Code_Point}\p{Cc}\p{Cf}]/u;

/** Names the first character that came along with a paste: an invisible one, or one that `unwanted` matches. */
export function strayMarkIn(text: string, unwanted: RegExp) {
  if (INVISIBLE_MARK.test(text)) {
    return { reason: 'invisible', message: 'This has an invisible character in it. Type it instead of pasting it.' };
  }
  const character = unwanted.exec(text)?.[0];
  return character
    ? { reason: 'character', character, message: `Remove the character ${character} from this.` }
    : undefined;
}

/** A curly apostrophe between letters is how a phone types O'Brien. */
const withoutApostrophes = (text: string): string => text.replace(/(\p{L})’(?=\p{L})/gu, '$1');

export const strayMarkInEmail = (text: string) => strayMarkIn(withoutApostrophes(text), /[^\p{L}\p{M}\p{N}\s -~]/u);

/** A path may have symbols and emoji in it, and joiners between its letters. */
export const strayMarkInWebAddress = (text: string) =>
  strayMarkIn(
    withoutApostrophes(text).replace(/(\P{ASCII})[\p{Join_Control}\ufe0f](?=\S)/gu, '$1'),
    /^[^\p{L}\s -~]|[\p{Pi}\p{Pf}„‚•…]/u,
  );

const EMAIL_WORD = /^[^\s\p{C}@<>()[\],;:\\"]+$/u;
const DOMAIN_LABEL = /^(?!-|.*-$)[\p{L}\p{M}\p{N}-]+$/u;

export function isEmail(text: string): boolean {
  const [local = '', domain = '', ...rest] = text.split('@');
  const labels = domain.split('.');
  const hasEnding = labels.length > 1 && /^(?!\d+$).{2}/u.test(labels[labels.length - 1]!);
  return (
    !rest.length &&
    hasEnding &&
    local.split('.').every((word) => EMAIL_WORD.test(word)) &&
    labels.every((label) => DOMAIN_LABEL.test(label))
  );
}

// `URL` also takes a comma in a host, and "https://https://…" as a host with an empty port.
const WEB_ADDRESS = /^https?:\/\/(?![^/]*:\/)[^\s/\\]\S*$/i;
const PORT = /^(\[.*]|[^:]*)(:\d*)?$/;
// React Native's `URL` leaves letters as they are, knows a scheme only in lower case, and takes any port.
const HOST = /^(\[.*|[\p{L}\p{M}\w-]+(\.[\p{L}\p{M}\w-]+)*\.?)$/u;

/** Only http and https, since a `javascript:` address would be saved and later clicked. */
export function isWebAddress(text: string): boolean {
  try {
    const hostAndPort = text
      .split(/[/?#\\]/)[2]!
      .split('@')
      .pop()!;
    return WEB_ADDRESS.test(text) && PORT.test(hostAndPort) && HOST.test(new URL(text.toLowerCase()).hostname);
  } catch {
    return false;
  }
}
