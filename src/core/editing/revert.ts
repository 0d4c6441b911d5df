// Going back to `clean`: by a revert, or by taking their side of a conflict.
import { isContainer, isList, keysOf, present } from '../data/containers';
import { refusal } from '../data/keypath';
import { placesIn, replaceRows } from '../data/places';
import { indexOfRow, rowsOf, type RowKey, type Version } from '../data/version';
import type { FieldNode } from '../model';
import { dropConflict } from '../record/conflicts';
import { givingWay } from '../record/history';
import { batch, unlessRolledBack } from '../tree/batch';
import { isAddedRow } from '../tree/dirty';
import { nodeFrom } from '../tree/nodes';
import { baseOf, cleanOf, editingOf, valueOf } from '../tree/versions';
import { pathOf, walk } from '../tree/walk';
import { write } from '../tree/write';
import { edit } from './edits';
import { arrangeRows } from './lists';

export function revert(node: FieldNode): void {
  const change = () => {
    writeClean(node);
    unlessRolledBack(node.form, () => {
      walk(node, node.form.on.cleared);
      node.form.on.reverted(node);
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
  if (isLeftover && !isAddedRow(parent)) writeClean(parent);
}

/**
 * Rows that have moved out of the field would be there twice once it is clean, so they are taken from where they are.
 * Those that have moved into it would be gone. Gives a function that puts them back where `clean` has them.
 */
function recallRows(node: FieldNode): (() => void) | undefined {
  const { form } = node;
  if (!node.keys && !node.baseKeys) return undefined;
  const rowsIn = (version: Version) => placesIn(version, form.idKeys).byKey;
  const [own, inside] = [rowsIn(baseOf(node)), rowsIn(valueOf(node))];
  const away = [...own.keys()].filter((key) => !inside.has(key));
  const guests = [...inside.keys()].filter((key) => !own.has(key));
  if (away.length) write(form.root, replaceRows(editingOf(form), new Map(away.map((key) => [key, undefined]))));

  return () => {
    for (const row of guests.flatMap((key) => rowsIn(cleanOf(form)).get(key) ?? [])) {
      const list = nodeFrom(form.root, cleanOf(form), row.path.slice(0, -1));
      if (!list || rowsIn(editingOf(form)).has(row.key)) continue;
      arrangeRows(list, (rows) => rows.splice(Number(row.path[row.path.length - 1]), 0, row));
    }
  };
}

export function resolveConflict(node: FieldNode, side: unknown): void {
  if (side !== 'mine' && side !== 'theirs') throw refusal(pathOf(node), `a conflict has no side "${side}"`, 'side');
  const clash = node.form.records.clashes.get(node);
  if (!clash) return;
  const { deletedRows } = clash;
  const takeTheirs = () => (deletedRows && isList(node.value) ? bringBack(node, deletedRows) : writeClean(node));
  const resolve = () => {
    dropConflict(node);
    if (side === 'theirs') edit(node, takeTheirs, { cause: 'revert' });
  };
  batch(() => givingWay(node.form, resolve));
}

/** Puts rows that I deleted and they edited back where `clean` has them. My other edits to the List stay. */
function bringBack(list: FieldNode, deletedRows: RowKey[]): void {
  const missing = new Set(deletedRows.filter((key) => indexOfRow(list, key) === undefined));
  arrangeRows(list, (rows) => {
    rowsOf(baseOf(list)).forEach((row, index) => missing.has(row.key) && rows.splice(index, 0, row));
  });
}
