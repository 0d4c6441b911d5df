// A conflict belongs to a node, so it moves with its row.
import { present } from '../data/containers';
import { isSame } from '../data/equality';
import type { Clash } from '../data/merge';
import { indexOfRow } from '../data/tracked';
import type { FieldNode, FormCore } from '../form/model';
import type { Part } from '../form/tree/capture';
import { isDirty } from '../form/tree/dirty';
import { nodeAt } from '../form/tree/nodes';
import { invalidate } from '../form/tree/operations';
import { baseOf } from '../form/tree/values';

export const CONFLICT: Part<Omit<Clash, 'path'>> = {
  read: (node) => node.form.records.clashes.get(node),
  write(node, { base, theirs, deletedRows }) {
    const { clashes } = node.form.records;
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

/** For when nodes have got other keypaths. */
export const relistConflicts = (form: FormCore): void => form.records.conflicts.relist();

export function dropConflict(node: FieldNode): void {
  const { clashes, conflicts } = node.form.records;
  if (!clashes.delete(node)) return;
  conflicts.set(node, undefined);
  invalidate(node);
  if (!clashes.size) node.form.on.agreed(node.form);
}

/** A conflict follows later edits and deliveries, and is over once the two sides agree. */
export function updateConflict(node: FieldNode): void {
  const { clashes, conflicts } = node.form.records;
  const clash = clashes.get(node);
  if (!clash) return;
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
  form.records.clashes.forEach(({ base, theirs, deletedRows }, node) => {
    const isSettled = deletedRows
      ? deletedRows.every((key) => indexOfRow(baseOf(node), key) === undefined)
      : isSame(base, present(node.base)) || !isSame(theirs, present(node.base));
    if (isSettled) dropConflict(node);
    else updateConflict(node);
  });
}
