// Finding and creating nodes.
import { ABSENT, isContainer, isKeyed, isList, keysOf } from '../../data/containers';
import { hasEqualMembers } from '../../data/equality';
import {
  WILDCARD,
  appendSegment,
  asIndex,
  parseKeypath,
  parsePattern,
  type Path,
  type Segment,
} from '../../data/keypath';
import { rowsByKey } from '../../data/places';
import { NOTHING, childAt, indexOfRow, rowKeysOf, type RowKey, type Tracked } from '../../data/tracked';
import type { FieldNode, FormCore } from '../model';
import { childPatterns, compilePatterns, namedChildren } from './patterns';
import type { Pattern } from './state';
import { baseFor } from './values';
import type { Address } from './walk';

const NO_PATTERNS: FieldNode['patterns'] = [];

const hasChildren = ({ children }: Pattern): boolean => children.size > 0;

function createNode(form: FormCore, parent: FieldNode | undefined, segment: Segment, editing: Tracked): FieldNode {
  const rowKey = parent && rowKeyAt(parent, segment);
  const isInClean =
    !parent || (editing.value !== ABSENT && parent.value === parent.base && parent.keys === parent.baseKeys);
  const base = isInClean ? editing : baseFor(parent, segment, rowKey);
  const { validation, input } = form.on.newParts();
  // Every member is listed, which leaves the engine one shape of node to deal with.
  return {
    form,
    parent,
    segment,
    keypath: parent ? keypathIn(parent, segment) : '',
    rowKey,
    key: undefined,
    children: undefined,
    isRemoved: parent?.isRemoved ?? false,
    value: editing.value,
    keys: editing.keys,
    base: base.value,
    baseKeys: base.keys,
    differing: undefined,
    patterns: NO_PATTERNS,
    changeCount: 0,
    listeners: undefined,
    validation,
    input,
  };
}

export const createRoot = (form: FormCore, data: Tracked): FieldNode => createNode(form, undefined, '', data);

export function rowKeyAt(list: Tracked, segment: Segment): RowKey | undefined {
  const index = asIndex(segment);
  return isList(list.value) && typeof index === 'number' ? rowKeysOf(list).get(index) : undefined;
}

/** A React key, which lasts as long as the field. A row that an undo brings back has the one that it had. */
export function keyOf(node: FieldNode): string {
  const { parent, segment, rowKey } = node;
  if (!parent) return '';
  if (node.key === undefined) {
    // Earlier nodes may have waited for a row at this index, and have moved away with it.
    const awaitsRow = rowKey === undefined && typeof asIndex(segment) === 'number' && !isKeyed(parent.value);
    const { arrangements } = node.form.tree;
    const key = rowKey?.[0] === '/' ? rowKey.slice(1) : appendSegment(keyOf(parent), rowKey ?? segment);
    node.key = key + (awaitsRow && arrangements ? `~${arrangements}` : '');
  }
  return node.key;
}

/** Digits are quoted only where no container says that they are a key. */
export const keypathIn = (parent: FieldNode, segment: Segment): string =>
  appendSegment(parent.keypath, segment, asIndex(segment) !== segment && !isContainer(parent.value));

export const nodeAt = (node: FieldNode, path: Path): FieldNode => path.reduce(childNode, node);

export const findNode = (node: FieldNode, keypath: unknown): FieldNode => nodeAt(node, parseKeypath(keypath));

/** Like `findNode`, where `*` stands for every row or key that is there. */
export function findNodes(node: FieldNode, keypath: unknown): FieldNode[] {
  let nodes = [node];
  for (const segment of typeof keypath === 'string' ? parsePattern(keypath) : parseKeypath(keypath)) {
    nodes = nodes.flatMap((parent) =>
      (segment === WILDCARD ? keysOf(parent.value) : [segment]).map((key) => childNode(parent, key)),
    );
  }
  return nodes;
}

/** The row with that key: in `list`, unless it has moved to another. */
export function rowNode(list: FieldNode, key: RowKey): FieldNode | undefined {
  const index = indexOfRow(list, key);
  if (index !== undefined) return childNode(list, index);
  const { root, idKeys } = list.form;
  const row = rowsByKey(root, idKeys).get(key);
  return row && nodeAt(root, row.path);
}

/** The field at an address under `scope`, unless its row is gone. */
export function fieldOf(scope: FieldNode, { row, inRow }: Address): FieldNode | undefined {
  const start = row === undefined ? scope : rowNode(scope, row);
  return start && nodeAt(start, inRow);
}

/** The field that `path` named in earlier data. Its row may have moved since, or be gone. */
export function nodeFrom(root: FieldNode, earlier: Tracked = NOTHING, path: Path): FieldNode | undefined {
  let node: FieldNode | undefined = root;
  for (const segment of path) {
    const rowKey = rowKeyAt(earlier, segment);
    earlier = childAt(earlier, segment);
    node = rowKey === undefined ? node && childNode(node, segment) : rowNode(node ?? root, rowKey);
  }
  return node;
}

/** Finds a node that may be written to. `0` and `'0'` are one node, but differ in the container that a write creates. */
export function claimNode(start: FieldNode, keypath: unknown): FieldNode {
  // An owner asks for all its fields at each render, and a key of the root that is known needs no parsing.
  const known = start.children?.get(keypath as Segment);
  if (known && known.keypath === keypath) return known;

  let node = start;
  for (const segment of parseKeypath(keypath)) {
    const parent = node;
    node = childNode(parent, segment);
    if (!isContainer(parent.value)) node.segment = segment;
  }
  return node;
}

export function childNode(parent: FieldNode, segment: Segment): FieldNode {
  const slot = asIndex(segment);
  let child = parent.children?.get(slot);
  if (!child) {
    const { form } = parent;
    child = createNode(form, parent, segment, childAt(parent, segment));
    (parent.children ??= new Map()).set(slot, child);
    // A node that a write brings into being is among what that write changed.
    if (form.tree.changed.size && child.value !== ABSENT) form.tree.changed.add(child);
    applyPatterns(child);
  }
  return child;
}

/** Takes the keys of another `fields` option. */
export function setPatterns(form: FormCore, names: readonly string[]): void {
  form.tree.patterns = compilePatterns(names);
  applyPatterns(form.root);
}

/** Finds the keys of `fields` that match the node, and creates the children that they name. */
export function applyPatterns(node: FieldNode): void {
  const { form, parent, patterns: before } = node;
  if (!before.length && parent && !parent.patterns.some(hasChildren)) return;
  const patterns = parent ? childPatterns(parent.patterns, node.segment, node.value !== ABSENT) : [form.tree.patterns];

  if (!hasEqualMembers(before, patterns)) {
    node.patterns = patterns;
    form.on.matched(node);
    node.children?.forEach(applyPatterns);
  }
  for (const segment of namedChildren(patterns, node.value)) childNode(node, segment);
}
