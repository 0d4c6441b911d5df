// The one place where a form's values change.
import { is, isMap } from 'immutable';
import { ABSENT, isContainer, isKeyed, isList, present, valueAt, withValue } from '../data/containers';
import { isIdentical } from '../data/equality';
import { asIndex } from '../data/keypath';
import { childAt, indexOfRow, rowKeysOf, rowsOf, withChild, type Version } from '../data/version';
import type { FieldNode, FormCore } from '../model';
import { invalidate } from './batch';
import { noteDifference } from './dirty';
import { applyPatterns, keypathIn, rowKeyAt } from './nodes';
import { patternsAt, withDefaults } from './patterns';
import { admitAt, baseFor, baseOf, newRowKey, valueOf, type Data } from './versions';
import { pathOf, walk } from './walk';

/** Puts a value into `editing`. It visits the ancestors and what changed below, and throws before it changes anything. */
export function write(node: FieldNode, next: Version): void {
  if (node.isRemoved || isNoChange(node, next)) return;
  const { form, parent } = node;
  if (parent && !hasRoom(parent.value, node, next.value)) {
    const grown = valueAt(withValue(form.root.value, pathOf(node), next.value), pathOf(parent));
    return write(parent, admitAt(parent, withDefaults(form, patternsAt(parent), grown)));
  }

  let newKey = isList(parent?.value) && node.rowKey === undefined ? newRowKey(form) : undefined;
  node.rowKey ??= newKey;
  update(node, next, baseOf(node));
  for (let child = node, above = parent; above; child = above, above = above.parent) {
    if (above.value === above.base) above.differing = new Set();
    const { value, keys } = withChild(above, child.segment, child, newKey);
    above.value = value;
    above.keys = keys;
    newKey = undefined;
    noteDifference(above, child);
    form.tree.changed.add(above);
  }
}

/** Gives the whole form other versions. */
export const replace = (form: FormCore, editing: Data, clean: Data): void => update(form.root, editing, clean);

/** Hands over the nodes that have changed since the last call. Only `all` has those whose change was forgotten. */
export function takeChanges({ tree }: FormCore): { changed: Set<FieldNode>; all: FieldNode[] } {
  const { changed, forgotten } = tree;
  tree.changed = new Set();
  return { changed, all: [...changed, ...forgotten.splice(0)] };
}

/** Keeps a node's change from the notice of all but `watch`. Says whether it had one. */
export function forgetChange(node: FieldNode): boolean {
  const { changed, forgotten } = node.form.tree;
  if (changed.has(node)) forgotten.push(node);
  return changed.delete(node);
}

function isNoChange(node: FieldNode, { value, keys }: Version): boolean {
  if (node.value === ABSENT && value === undefined) return true;
  return is(node.keys, keys) && isIdentical(node.value, value);
}

/** Whether the node can be set without a new container, or a gap in a List, coming with it. */
function hasRoom(container: unknown, { segment, value }: FieldNode, next: unknown): boolean {
  const index = asIndex(segment);
  if (isList(container)) return typeof index === 'number' && index <= container.size;
  // A Record puts its default in the place of `undefined`.
  return isMap(container) || (isKeyed(container) && value !== ABSENT && present(next) !== undefined);
}

function update(node: FieldNode, editing: Version, clean: Version): void {
  const moved: FieldNode[] = [];
  sync(node, editing, clean, moved);
  if (!moved.length) return;
  // All at once, since one node's old keypath may be another's new one.
  moved.forEach(rename);
  node.form.on.moved(node.form, moved);
  moved.forEach(applyPatterns);
}

/** Gives a node its new versions, and brings all under it into line. Adds the nodes that need a new keypath to `moved`. */
function sync(node: FieldNode, editing: Version, clean: Version, moved: FieldNode[]): void {
  const hasEditing = Object.is(editing.value, node.value) && editing.keys === node.keys;
  const hasClean = Object.is(clean.value, node.base) && clean.keys === node.baseKeys;
  if (hasEditing && hasClean) return;
  const before = valueOf(node);
  const hasOtherRows = editing.keys !== before.keys && !is(rowKeysOf(editing), rowKeysOf(before));
  const hasChanged = hasOtherRows || !isIdentical(before.value, editing.value);
  if (hasChanged) node.form.tree.changed.add(node);
  if (hasChanged || !isIdentical(node.base, clean.value)) invalidate(node);

  node.value = editing.value;
  node.keys = editing.keys;
  node.base = clean.value;
  node.baseKeys = clean.keys;
  node.differing = undefined;

  if (hasOtherRows) rearrange(node, before, moved);
  // Digits lose their quotes once a container says that they are a key.
  const mayRespell = isContainer(editing.value) !== isContainer(before.value);
  // Most rows of a List that is rearranged are as they were, and are spared the search for their two versions.
  const rows = hasOtherRows && hasClean && isList(before.value) ? rowsOf(editing) : [];
  node.children?.forEach((child) => {
    const row = child.rowKey !== undefined && child.base !== ABSENT && rows[child.segment as number];
    if (row) sync(child, row, baseOf(child), moved);
    else sync(child, childAt(node, child.segment), baseFor(node, child.segment, child.rowKey), moved);
    if (mayRespell && child.keypath !== keypathIn(node, child.segment)) moved.push(child);
  });
  applyPatterns(node);
}

/** Puts the node of each row at that row's new index, and removes those whose rows are gone. */
function rearrange(list: FieldNode, before: Version, moved: FieldNode[]): void {
  const { children } = list;
  list.form.tree.arrangements++;
  list.children = new Map();
  children?.forEach((child, from) => {
    const to = child.rowKey === undefined ? awaitRow(child, before) : indexOfRow(list, child.rowKey);
    if (to === undefined) return walk(child, remove);
    list.children!.set(to, child);
    if (to === from) return;
    child.segment = to;
    moved.push(child);
  });
}

/** A node past the end stands for a row to come. It keeps its index, unless an old row moves there. */
function awaitRow(node: FieldNode, before: Version): FieldNode['segment'] | undefined {
  const arriving = rowKeyAt(node.parent!, node.segment);
  if (arriving !== undefined && indexOfRow(before, arriving) !== undefined) return undefined;
  node.rowKey = arriving;
  return asIndex(node.segment);
}

function rename(row: FieldNode): void {
  walk(row, (node) => {
    node.keypath = keypathIn(node.parent!, node.segment);
    invalidate(node);
  });
}

function remove(node: FieldNode): void {
  node.isRemoved = true;
  node.value = node.base = ABSENT;
  node.keys = node.baseKeys = undefined;
  node.form.on.removed(node);
  invalidate(node);
}
