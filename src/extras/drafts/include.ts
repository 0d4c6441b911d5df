// The keypaths that a draft keeps.
import { entryOf } from '../../data/containers';
import { WILDCARD, parseKeypath, parsePattern, type Path } from '../../data/keypath';
import type { Keypath } from '../../types/keypaths';
import type { DraftEntry } from './format';

export const entryAt = (root: unknown, path: Path): unknown => path.reduce(entryOf, root);

export function parseInclude(include: readonly Keypath[]): Path[] {
  if (!Array.isArray(include)) throw new Error('`include` must be an array of keypaths');
  return include.map((keypath) => {
    if (typeof keypath === 'string' && parsePattern(keypath).includes(WILDCARD)) {
      throw new Error(`"${keypath}" in \`include\` has a "*". Name the whole List or Map`);
    }
    return parseKeypath(keypath);
  });
}

const startsWith = (path: Path, start: Path) => start.every((segment, index) => `${segment}` === `${path[index]}`);

export const isIncluded = (path: Path, include: Path[]) => include.some((start) => startsWith(path, start));

/** A conditional section may hold more than what is included. */
export const overlaps = (path: Path, include: Path[]) =>
  isIncluded(path, include) || include.some((inner) => startsWith(inner, path));

/** What today's `include` names of a draft, which an earlier version of the page may have written. */
export const narrow = (entries: DraftEntry[], include: Path[]): DraftEntry[] =>
  entries.flatMap((entry) => {
    if (isIncluded(entry.path, include)) return entry;
    return include
      .filter((path) => startsWith(path, entry.path))
      .map((path) => {
        const rest = path.slice(entry.path.length);
        return { path, base: entryAt(entry.base, rest), value: entryAt(entry.value, rest) };
      });
  });
