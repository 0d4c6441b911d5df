// A conflict belongs to a node, so it moves with its row.
import { isList, present } from '../data/containers';
import { isSame } from '../data/equality';
import { refusal } from '../data/keypath';
import type { Clash } from '../data/merge';
import { counterpartIn, placesIn, replaceRows } from '../data/places';
import { indexOfRow, rowsOf, type Row, type RowKey } from '../data/tracked';
import { edit } from '../form/editing/edits';
import { arrangeRows } from '../form/editing/lists';
import { writeClean } from '../form/editing/revert';
import type { FieldNode, FormCore } from '../form/model';
import { clearConflictError } from '../form/submit/status';
import type { Part } from '../form/tree/capture';
import { isDirty } from '../form/tree/dirty';
import { nodeAt } from '../form/tree/nodes';
import { invalidate, operation } from '../form/tree/operations';
import { baseOf, cleanOf, editingOf } from '../form/tree/values';
import { pathOf } from '../form/tree/walk';
import { recordsOf } from './state';

export const CONFLICT: Part<Omit<Clash, 'path'>> = {
  read: (node) => recordsOf(node.form).clashes.get(node),
  write(node, { base, theirs, deletedRows }) {
    const { clashes } = recordsOf(node.form);
    const earlier = clashes.get(node);
    clashes.set(node, {
      base: earlier ? earlier.base : base,
      theirs,
      deletedRows: deletedRows && [...(earlier?.deletedRows ?? []), ...deletedRows],
    });
    updateConflict(node);
  },
};

/** The clashes' paths start at `scope`. */
export function markConflicts(scope: FieldNode, clashes: Clash[]): void {
  for (const clash of clashes) CONFLICT.write(nodeAt(scope, clash.path), clash);
}

export function dropConflict(node: FieldNode): void {
  const { clashes, conflicts, touched } = recordsOf(node.form);
  const clash = clashes.get(node);
  if (!clash) return;
  touched.set(node, clash);
  clashes.delete(node);
  conflicts.set(node, undefined);
  invalidate(node);
  if (!clashes.size) clearConflictError(node.form);
}

/** A conflict follows later edits and deliveries, and is over once the two sides agree. */
export function updateConflict(node: FieldNode): void {
  const { clashes, conflicts, touched } = recordsOf(node.form);
  const clash = clashes.get(node);
  if (!clash) return;
  touched.set(node, clash);
  const areRowsBack = clash.deletedRows?.every((key) => indexOfRow(node, key) !== undefined);
  if (areRowsBack || !isDirty(node)) return dropConflict(node);
  const mine = present(node.value);
  const theirs = present(node.base);
  const shown = conflicts.marks.get(node);
  if (shown && shown.mine === mine && shown.theirs === theirs) return;
  conflicts.set(node, { base: clash.base, mine, theirs });
  invalidate(node);
}

/** Ends the conflicts in which the source has taken back, or gone past, the change that clashed with mine. */
export function reviewConflicts(form: FormCore): void {
  recordsOf(form).clashes.forEach(({ base, theirs, deletedRows }, node) => {
    const isSettled = deletedRows
      ? deletedRows.every((key) => indexOfRow(baseOf(node), key) === undefined)
      : isSame(base, present(node.base)) || !isSame(theirs, present(node.base));
    if (isSettled) dropConflict(node);
    else updateConflict(node);
  });
}

export function resolveConflict(node: FieldNode, side: unknown): void {
  if (side !== 'mine' && side !== 'theirs') throw refusal(pathOf(node), `a conflict has no side "${side}"`, 'side');
  const { clashes, touched } = recordsOf(node.form);
  const clash = clashes.get(node);
  if (!clash) return;
  const { deletedRows } = clash;
  const takeTheirs = () => (deletedRows && isList(node.value) ? bringBack(node, deletedRows) : writeClean(node));
  operation(() => {
    dropConflict(node);
    if (side === 'theirs') edit(node, takeTheirs, { cause: 'revert' });
    else touched.delete(node);
  });
}

/** Puts rows that I deleted and they edited back where `clean` has them. My other edits stay, moves too. */
function bringBack(list: FieldNode, deletedRows: RowKey[]): void {
  const { form } = list;
  const missing = new Set(deletedRows.filter((key) => indexOfRow(list, key) === undefined));
  const withoutMovedRows = (row: Row): Row => {
    const inside = row.keys ? [...placesIn(row, form.idKeys).byKey.keys()] : [];
    const moved = inside.filter((key) => {
      return counterpartIn(
        placesIn(editingOf(form), form.idKeys),
        placesIn(cleanOf(form), form.idKeys).byKey.get(key)!,
      );
    });
    return { ...replaceRows(row, new Map(moved.map((key) => [key, undefined]))), key: row.key };
  };
  arrangeRows(list, (rows) => {
    rowsOf(baseOf(list)).forEach((row, index) => missing.has(row.key) && rows.splice(index, 0, withoutMovedRows(row)));
  });
}
