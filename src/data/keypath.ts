import { mistake } from '../runtime/remedies';

export type Segment = string | number;
export type Path = readonly Segment[];

/** The `*` of a pattern. It is no string, so that a key that really is `"*"` stays reachable. */
export const WILDCARD = Symbol();

export const MAX_DEPTH = 100;

const INDEX = /^(0|[1-9]\d{0,14})$/;
/** Most keys begin with a letter, which comes after this and spares them the test above. */
const NINE = 57;
const BARE_KEY = /^[^.[\]]+$/;
const SEGMENT = /(?:^|(?!^)\.)([^.[\]]+)|\[(?:(\d+|\*)|("(?:[^"\\]|\\.)*")|'([^']*)')\]/y;

/** Turns digits into an index. `'007'` stays a key, since the number would not give it back. */
export const asIndex = (segment: Segment): Segment =>
  typeof segment === 'string' && segment.charCodeAt(0) <= NINE && INDEX.test(segment) ? Number(segment) : segment;

export const isSegment = (value: unknown): value is Segment =>
  typeof value === 'string' || (Number.isSafeInteger(value) && (value as number) >= 0);

export function parseKeypath(keypath: unknown): Path {
  if (typeof keypath === 'string') return BARE_KEY.test(keypath) ? [asIndex(keypath)] : parseString(keypath, '*');
  const path: unknown[] = Array.isArray(keypath) ? [...keypath] : [keypath];
  if (path.length > MAX_DEPTH) throw tooDeep(path);
  if (path.every(isSegment)) return path;
  throw malformed(`[${path.map(String).join(', ')}]`, 'a segment is neither a string nor an index');
}

export const parsePattern = (pattern: string): (Segment | typeof WILDCARD)[] => parseString(pattern, WILDCARD);

function parseString<Star>(keypath: string, star: Star): (Segment | Star)[] {
  const path: (Segment | Star)[] = [];
  for (let at = 0; at < keypath.length; at = SEGMENT.lastIndex) {
    SEGMENT.lastIndex = at;
    try {
      const [, bare, bracketed, doubleQuoted, singleQuoted] = SEGMENT.exec(keypath)!;
      const unquoted = bare ?? bracketed;
      path.push(unquoted === '*' ? star : unquoted ? asIndex(unquoted) : (singleQuoted ?? JSON.parse(doubleQuoted!)));
    } catch {
      throw malformed(`"${keypath}"`, `it cannot be read from "${keypath.slice(at)}" on`);
    }
    if (path.length > MAX_DEPTH) throw tooDeep(path);
  }
  return path;
}

export const tooDeep = (path: readonly unknown[]): Error =>
  refusal(path.slice(0, MAX_DEPTH + 1).filter(isSegment), 'the keypath is nested over 100 deep');

const malformed = (keypath: string, cause: string): Error => mistake(`malformed keypath ${keypath}: `, cause);

/** Extends a canonical keypath. `quote` is for digits that would otherwise be taken for an index. */
export function appendSegment(keypath: string, segment: Segment, quote = false): string {
  const needsQuotes = typeof segment === 'string' && (quote || segment === '*' || !BARE_KEY.test(segment));
  if (needsQuotes) return `${keypath}[${JSON.stringify(segment)}]`;
  return keypath ? `${keypath}.${segment}` : `${segment}`;
}

export const formatKeypath = (path: Path): string =>
  path.reduce<string>((keypath, segment) => appendSegment(keypath, segment), '');

/** The error for something that the form will not do. */
export function refusal(path: Path, cause: string, detail?: unknown): Error {
  const place = path.length ? `"${formatKeypath(path)}"` : 'the root';
  return mistake(`at ${place}, `, cause, detail);
}

/** What `UnitPrice`, `unit_price` and `unit-price` have in common. */
export const fold = (name: string): string => name.toLowerCase().replace(/[_-]/g, '');
