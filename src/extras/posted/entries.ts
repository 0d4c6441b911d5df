// What was posted, as a tree by the segments of its names.
import { ABSENT, entryOf } from '../../data/containers';
import { asIndex, type Path, type Segment } from '../../data/keypath';
import { otherSpellingsOf, pathOfName } from './names';

export type Entry = string | File;

interface NamedEntry {
  readonly path: Path;
  readonly entry: Entry;
}

/** A level is sorted only when it is asked for, so the depth of a name that the shape does not have costs nothing. */
export class Posted {
  private sorted?: ReadonlyMap<Segment, Posted>;

  constructor(
    private readonly all: readonly NamedEntry[] = [],
    private readonly depth = 0,
  ) {}

  /** What was posted under this very name. */
  get entries(): Entry[] {
    return this.all.filter(({ path }) => path.length === this.depth).map(({ entry }) => entry);
  }

  get children(): ReadonlyMap<Segment, Posted> {
    return (this.sorted ??= this.sort());
  }

  get hasContent(): boolean {
    return this.all.some(({ entry }) => !isEmptyEntry(entry));
  }

  get hasContentBelow(): boolean {
    return this.all.some(({ path, entry }) => path.length > this.depth && !isEmptyEntry(entry));
  }

  /** What was posted for a key of `shape`. A spelling that is another of its keys belongs to that one. */
  child(key: Segment, shape: unknown): Posted | undefined {
    if (!this.all.length) return undefined;
    const exact = this.children.get(asIndex(key));
    if (exact || typeof key !== 'string') return exact;
    const spelling = otherSpellingsOf(key).find((name) => this.children.has(name) && entryOf(shape, name) === ABSENT);
    return spelling === undefined ? undefined : this.children.get(spelling);
  }

  private sort(): Map<Segment, Posted> {
    const groups = new Map<Segment, NamedEntry[]>();
    for (const named of this.all) {
      const segment = named.path[this.depth];
      if (segment === undefined) continue;
      const group = groups.get(asIndex(segment));
      if (group) group.push(named);
      else groups.set(asIndex(segment), [named]);
    }
    return new Map(Array.from(groups, ([segment, group]) => [segment, new Posted(group, this.depth + 1)]));
  }
}

export function toTree(entries: readonly [string, Entry][]): Posted {
  return new Posted(
    entries.flatMap(([name, entry]) => {
      const path = pathOfName(name);
      return path ? { path, entry } : [];
    }),
  );
}

export const postedAlone = (entry: Entry): Posted => new Posted([{ path: [], entry }]);

/** Of a hidden input and the checkbox after it, the checkbox counts. */
export const entryThatCounts = (posted: Posted): Entry | undefined => posted.entries.pop();

/** An input that was left empty posts an empty text, or a file without a name. */
export const isEmptyEntry = (entry: Entry): boolean => (typeof entry === 'string' ? !entry : isNoFile(entry));

/** Some runtimes call such a file "blob" or "undefined". */
export const isNoFile = (entry: Entry): boolean =>
  typeof entry !== 'string' && !entry.size && /^(|blob|undefined)$/.test(entry.name ?? '');
