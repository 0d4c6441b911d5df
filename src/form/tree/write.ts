// The one place where a form's values change.
import { isMap } from 'immutable';
import { ABSENT, isContainer, isKeyed, isList, present, valueAt, withValue } from '../../data/containers';
import { isIdentical } from '../../data/equality';
import { asIndex, type Path, type Segment } from '../../data/keypath';
import { placesIn } from '../../data/places';
import {
  NOTHING,
  childAt,
  indexOfRow,
  isUnchanged,
  rowKeysOf,
  rowsOf,
  withChild,
  type RowKey,
  type Tracked,
} from '../../data/tracked';
import type { FieldNode, FormCore } from '../model';
import { noteDifference } from './dirty';
import { applyPatterns, keypathIn, nodeAt, rowKeyAt } from './nodes';
import { invalidate } from './operations';
import { patternsAt, withDefaults } from './patterns';
import type { Journal } from './state';
import { admitAt, baseFor, baseOf, newRowKey, valueOf, type Data } from './values';
import { childrenOf, pathOf, walk } from './walk';

/** Puts a value into `editing`. It visits the ancestors and what changed below, and throws before it changes anything. */
export function write(node: FieldNode, next: Tracked): void {
  if (node.isRemoved || (node.value === ABSENT && next.value === undefined) || isUnchanged(node, next)) return;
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

/** Gives the whole form another `editing` and `clean`. Rows that a batch has `removed` return with their nodes. */
export const replace = (form: FormCore, editing: Data, clean: Data, removed?: FieldNode[]): void =>
  update(form.root, editing, clean, removed);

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

/** Whether the node can be set without a new container, or a gap in a List, coming with it. */
function hasRoom(container: unknown, { segment, value }: FieldNode, next: unknown): boolean {
  const index = asIndex(segment);
  if (isList(container)) return typeof index === 'number' && index <= container.size;
  // A Record puts its default in the place of `undefined`.
  return isMap(container) || (isKeyed(container) && value !== ABSENT && present(next) !== undefined);
}

/** The rows that an update has given another keypath, and those that have left their Lists. */
interface Rows {
  readonly moved: FieldNode[];
  readonly left: FieldNode[];
}

function update(node: FieldNode, editing: Tracked, clean: Tracked, left: FieldNode[] = []): void {
  const rows: Rows = { moved: [], left };
  const isNewClean = clean.value !== node.base;
  sync(node, editing, clean, rows);
  while (left.length) placeLeftRows(node, rows);
  if (isNewClean) syncHostLists(node.form, rows);

  const { moved } = rows;
  if (!moved.length) return;
  // All at once, since one node's old keypath may be another's new one.
  moved.forEach(rename);
  node.form.on.moved(node.form, moved);
  moved.forEach(applyPatterns);
}

/** A row that has left its List is in another one under `scope`, or else it is gone. */
function placeLeftRows(scope: FieldNode, rows: Rows): void {
  // The usual case needs no search: a row has left a List, and there is no other List in or around it.
  const isFlat = isList(scope.value) && !scope.keys?.some(Boolean) && rows.left.every(({ keys }) => !keys);
  const { byKey } = placesIn(isFlat ? NOTHING : valueOf(scope), scope.form.idKeys);
  const arrivals: [FieldNode, Path][] = [];
  // After a rollback, a row may have its first node and a later one.
  const placed = new Set<RowKey>();
  /** Takes out the rows that live on, and says whether the node is one of them. */
  function rescue(node: FieldNode): boolean {
    const place = node.rowKey === undefined || placed.has(node.rowKey) ? undefined : byKey.get(node.rowKey);
    if (place) {
      walk(node, ({ rowKey }) => rowKey !== undefined && placed.add(rowKey));
      arrivals.push([node, place.path]);
    } else node.children?.forEach((child, slot, children) => rescue(child) && children.delete(slot));
    return !!place;
  }
  for (const row of rows.left.splice(0)) if (!rescue(row)) remove(row, scope.form.tree.journal);

  arrivals.sort(([, first], [, second]) => first.length - second.length);
  for (const [row, path] of arrivals) adopt(nodeAt(scope, path.slice(0, -1)), path[path.length - 1]!, row, rows);
}

function adopt(list: FieldNode, index: Segment, row: FieldNode, rows: Rows): void {
  const standIn = list.children?.get(index);
  if (standIn) remove(standIn);
  (list.children ??= new Map()).set(index, row);
  list.form.on.changingList(row, list);
  row.parent = list;
  row.segment = index;
  walk(row, (node) => (node.isRemoved = false));
  sync(row, childAt(list, index), baseFor(list, index, row.rowKey), rows);
  rows.moved.push(row);
}

/** `clean` may have changed a row at its origin, which a List that it has moved to cannot see. */
function syncHostLists({ tree }: FormCore, rows: Rows): void {
  const lists = [...tree.hostLists];
  tree.hostLists.clear();
  for (const list of lists.filter(({ isRemoved }) => !isRemoved)) {
    list.children?.forEach((row) => sync(row, valueOf(row), baseFor(list, row.segment, row.rowKey), rows));
  }
}

/** Gives a node its new values, and brings all under it into line. */
function sync(node: FieldNode, editing: Tracked, clean: Tracked, rows: Rows): void {
  const hasEditing = Object.is(editing.value, node.value) && editing.keys === node.keys;
  const hasClean = Object.is(clean.value, node.base) && clean.keys === node.baseKeys;
  if (hasEditing && hasClean) return;
  const before = valueOf(node);
  const hasOtherRows = editing.keys !== before.keys && !rowKeysOf(editing).equals(rowKeysOf(before));
  const hasChanged = hasOtherRows || !isIdentical(before.value, editing.value);
  if (hasChanged) node.form.tree.changed.add(node);
  if (hasChanged || !isIdentical(node.base, clean.value)) invalidate(node);

  node.value = editing.value;
  node.keys = editing.keys;
  node.base = clean.value;
  node.baseKeys = clean.keys;
  node.differing = undefined;

  // A List that comes back from its removal no longer knows which rows it had.
  const hasOldRows = before.value === ABSENT && childrenOf(node).some(({ rowKey }) => rowKey !== undefined);
  if (hasOtherRows || hasOldRows) rearrange(node, before, rows);
  // Digits lose their quotes once a container says that they are a key.
  const mayRespell = isContainer(editing.value) !== isContainer(before.value);
  // Most rows of a List that is rearranged are as they were, and are spared the search for their values.
  const unchanged = hasOtherRows && hasClean && isList(before.value) ? rowsOf(editing) : [];
  node.children?.forEach((child) => {
    const row = child.rowKey !== undefined && child.base !== ABSENT && unchanged[child.segment as number];
    if (row) sync(child, row, baseOf(child), rows);
    else sync(child, childAt(node, child.segment), baseFor(node, child.segment, child.rowKey), rows);
    if (mayRespell && child.keypath !== keypathIn(node, child.segment)) rows.moved.push(child);
  });
  applyPatterns(node);
}

/** Puts the node of each row at that row's new index. */
function rearrange(list: FieldNode, before: Tracked, { moved, left }: Rows): void {
  const { children } = list;
  list.form.tree.arrangements++;
  list.children = new Map();
  children?.forEach((child, from) => {
    const to = child.rowKey === undefined ? awaitRow(child, before) : indexOfRow(list, child.rowKey);
    if (to === undefined) return void left.push(child);
    list.children!.set(to, child);
    if (to === from) return;
    child.segment = to;
    moved.push(child);
  });
}

/** A node past the end stands for a row to come. It keeps its index, unless an old row moves there. */
function awaitRow(node: FieldNode, before: Tracked): FieldNode['segment'] | undefined {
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

function remove(row: FieldNode, journal?: Journal): void {
  journal?.removed.push(row);
  walk(row, (node) => {
    node.isRemoved = true;
    node.value = node.base = ABSENT;
    node.keys = node.baseKeys = undefined;
    if (!journal) node.form.on.removed(node);
    invalidate(node);
  });
}
