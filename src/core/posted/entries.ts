// What was posted, as a tree by the segments of its names.
import { asIndex, parseKeypath, type Path, type Segment } from '../data/keypath';

export type Entry = string | File;

export interface Posted {
  /** What was posted under this very name. */
  readonly entries: Entry[];
  readonly children: Map<Segment, Posted>;
}

export const nothingPosted = (): Posted => ({ entries: [], children: new Map() });

export function toTree(entries: readonly [string, Entry][]): Posted {
  const root = nothingPosted();
  for (const [name, entry] of entries) {
    let place = root;
    for (const segment of pathOfName(name).map(asIndex)) {
      if (!place.children.has(segment)) place.children.set(segment, nothingPosted());
      place = place.children.get(segment)!;
    }
    place.entries.push(entry);
  }
  return root;
}

/** A name that is no keypath ends up at the root, where nothing is read. */
function pathOfName(name: string): Path {
  try {
    return parseKeypath(name.endsWith('[]') ? name.slice(0, -2) : name);
  } catch {
    return [];
  }
}

/** An input that was left empty posts an empty text, or a file without a name. */
export const isEmptyEntry = (entry: Entry): boolean => (typeof entry === 'string' ? !entry : isNoFile(entry));

/** Some runtimes call such a file "blob" or "undefined". */
export const isNoFile = (entry: Entry): boolean =>
  typeof entry !== 'string' && !entry.size && /^(|blob|undefined)$/.test(entry.name ?? '');

export const hasContent = ({ entries, children }: Posted): boolean =>
  !entries.every(isEmptyEntry) || [...children.values()].some(hasContent);
