import { WILDCARD, type Segment } from '../../data/keypath';
import type { Keys, RowKey } from '../../data/tracked';
import type { FieldNode, FormCore } from '../model';

export type Listener = () => void;

export interface TreeNode {
  readonly form: FormCore;
  parent: FieldNode | undefined;
  segment: Segment;
  keypath: string;
  /** For a row: which one it is, wherever and whenever it appears. A node past the end of a List waits for its key. */
  rowKey: RowKey | undefined;
  /** The handle's `key`, once it has been asked for. */
  key: string | undefined;
  /** By segment, with digits as numbers, so that `5` and `'5'` are one node. */
  children: Map<Segment, FieldNode> | undefined;
  /** The field's row is gone. It reads nothing and writes nothing. */
  isRemoved: boolean;

  /** The field's part of `editing`, or `ABSENT`. */
  value: unknown;
  keys: Keys;
  /** The field's part of `clean`, or `ABSENT`. For a row, the clean row with the same key. */
  base: unknown;
  baseKeys: Keys;
  /** The children that differ from `base`, kept up by each write. Unset until somebody needs it. */
  differing: Set<Segment> | undefined;

  /** The places in the `fields` option that match this field. */
  patterns: readonly Pattern[];

  /** Grows with each change at or under the field. */
  changeCount: number;
  listeners: Listener[] | undefined;
}

/** A node of the trie that the keys of the `fields` option form. */
export interface Pattern {
  readonly children: Map<Segment | typeof WILDCARD, Pattern>;
  /** The keys that end here. `a.0` and `a[0]` are two. */
  readonly entries: { readonly name: string; readonly rank: number }[];
}

export interface Tree {
  patterns: Pattern;
  /** The nodes whose values the operation under way has changed. */
  changed: Set<FieldNode>;
  /** Those that `forgetChange` has taken out of `changed`. */
  readonly forgotten: FieldNode[];
  /** How many row keys have been made. */
  rowCount: number;
  /** How often the rows of any List have changed. */
  arrangements: number;
  /** The Lists that have a row whose clean self is in another. */
  readonly hostLists: Set<FieldNode>;
  /** For each row that `moveRow` has moved, the families of the Lists that it has been in. */
  movedBetween?: Map<RowKey, readonly string[]>;
  /** Set while `form.batch` runs. */
  journal?: Journal;
}

/** What follows from the edits of a `form.batch` waits here, since they may yet be taken back. */
export interface Journal {
  readonly removed: FieldNode[];
  readonly deferred: (() => void)[];
  /** Lets all that has waited happen now. */
  commit(): void;
}

export const createTree = (patterns: Pattern): Tree => ({
  patterns,
  changed: new Set(),
  forgotten: [],
  rowCount: 0,
  arrangements: 0,
  hostLists: new Set(),
});

export function setJournal({ tree }: FormCore, journal: Journal | undefined): void {
  tree.journal = journal;
}

export function noteMove({ main: { tree } }: FormCore, key: RowKey, families: readonly string[]): void {
  tree.movedBetween ??= new Map();
  tree.movedBetween.set(key, [...new Set([...(tree.movedBetween.get(key) ?? []), ...families])]);
}
