// Going back to `clean`.
import { isContainer, isList, keysOf, present } from '../../data/containers';
import type { Path } from '../../data/keypath';
import { counterpartIn, placesIn, rowsByKey, withoutRows, type Placed } from '../../data/places';
import { NOTHING, type RowKey, type Tracked } from '../../data/tracked';
import type { FieldNode, FormCore } from '../model';
import { capture, restore } from '../tree/capture';
import { isAddedRow } from '../tree/dirty';
import { nodeFrom } from '../tree/nodes';
import { unlessRolledBack } from '../tree/operations';
import { baseOf, cleanOf, editingOf, valueOf } from '../tree/values';
import { someAbove, walk } from '../tree/walk';
import { write } from '../tree/write';
import { UPLOAD, dropUploadsUnder } from '../validation/uploads';
import { edit } from './edits';
import { arrangeRows } from './lists';

export function revert(node: FieldNode): void {
  const { form } = node;
  const change = () => {
    writeClean(node);
    dropUploadsUnder(node);
    unlessRolledBack(form, () => {
      // A batch may have begun other uploads since.
      const uploads = capture(form.validation.uploads.keys(), [UPLOAD]);
      walk(node, form.on.cleared);
      restore(form.root, uploads);
      form.on.reverted(node);
    });
  };
  if (!node.isRemoved) edit(node, change, { cause: 'revert', event: 'reverted' });
}

export function writeClean(node: FieldNode): void {
  const { parent } = node;
  const sendGuestsHome = parent && recallRows(node);
  if (isAddedRow(node)) arrangeRows(parent!, (rows) => rows.splice(Number(node.segment), 1));
  else write(node, baseOf(node));
  sendGuestsHome?.();

  // A container that only this edit had created goes with it.
  const isLeftover =
    parent && present(parent.base) == null && isContainer(parent.value) && !keysOf(parent.value).length;
  const cameWithRow = isLeftover && (isList(parent.value) ? someAbove(parent, isAddedRow) : isAddedRow(parent));
  if (isLeftover && !cameWithRow) writeClean(parent);
}

/**
 * Rows that have moved out of the field would be there twice once it is clean, so they are taken from where they are.
 * Those that have moved into it, or into one of them, would be gone. Gives a function that puts them back where `clean` has them.
 */
function recallRows(node: FieldNode): (() => void) | undefined {
  const { form } = node;
  if (!node.keys && !node.baseKeys) return undefined;
  const rowsIn = (tracked: Tracked = NOTHING) => rowsByKey(tracked, form.idKeys);
  const inside = rowsIn(valueOf(node));
  const restored = new Set<RowKey>();
  const away = new Set<RowKey>();
  // A Set visits what is added to it during the loop below.
  const displaced = new Set(inside.keys());

  function recall(key: RowKey): void {
    restored.add(key);
    if (inside.has(key)) return;
    away.add(key);
    for (const inner of rowsIn(rowsIn(editingOf(form)).get(key)).keys()) displaced.add(inner);
  }

  for (const key of rowsIn(baseOf(node)).keys()) recall(key);
  const guests: RowKey[] = [];
  for (const key of displaced) {
    const origin = !restored.has(key) && rowsIn(cleanOf(form)).get(key);
    if (!origin) continue;
    guests.push(key);
    [key, ...rowsIn(origin).keys()].forEach(recall);
  }
  if (away.size) write(form.root, withoutRows(editingOf(form), away));

  return () => putBack(form, guests);
}

/** Puts rows of `clean` back where it has them, without those in them that are elsewhere by now. */
export function putBack(form: FormCore, keys: RowKey[]): void {
  const isPresent = (row: Placed) => counterpartIn(placesIn(editingOf(form), form.idKeys), row);
  if (!keys.length) return;
  const inClean = rowsByKey(cleanOf(form), form.idKeys);
  const rows = keys.flatMap((key) => inClean.get(key) ?? []);
  rows.sort(({ path: one }, { path: other }) => one.length - other.length || indexIn(one) - indexIn(other));
  for (const row of rows) {
    const list = nodeFrom(form.root, cleanOf(form), row.path.slice(0, -1));
    if (!list || isPresent(row)) continue;
    const moved = [...rowsByKey(row, form.idKeys).keys()].filter((key) => isPresent(inClean.get(key)!));
    arrangeRows(list, (all) => all.splice(indexIn(row.path), 0, { ...withoutRows(row, moved), key: row.key }));
  }
}

const indexIn = (path: Path): number => Number(path[path.length - 1]);
