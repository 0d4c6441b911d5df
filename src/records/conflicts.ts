// A conflict belongs to a node, so it moves with its row.
import { isList, present } from '../data/containers';
import { isSame } from '../data/equality';
import { refusal } from '../data/keypath';
import type { Clash } from '../data/merge';
import { rowsByKey } from '../data/places';
import { hasRow } from '../data/tracked';
import { edit } from '../form/editing/edits';
import { putBack, writeClean } from '../form/editing/revert';
import type { FieldNode, FormCore } from '../form/model';
import { clearConflictError } from '../form/submit/status';
import type { Part } from '../form/tree/capture';
import { isDirty } from '../form/tree/dirty';
import { nodeFrom } from '../form/tree/nodes';
import { invalidate, operation } from '../form/tree/operations';
import { baseOf, cleanOf, valueIn, type Data } from '../form/tree/values';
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
      deletedRows: deletedRows && [...new Set([...(earlier?.deletedRows ?? []), ...deletedRows])],
    });
    updateConflict(node);
  },
};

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
  const areRowsBack = clash.deletedRows?.every((key) => hasRow(node, key));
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
  for (const [node, clash] of [...recordsOf(form).clashes]) {
    const { base, theirs, deletedRows } = clash;
    const isSettled = deletedRows
      ? deletedRows.every((key) => !hasRow(baseOf(node), key))
      : isSame(base, present(node.base)) || !isSame(theirs, present(node.base));
    if (isSettled) dropConflict(node);
    else updateConflict(node);
    // A row that I have deleted takes its conflict along to the List that they move it to.
    for (const key of deletedRows ?? []) {
      const path = rowsByKey(cleanOf(form), form.idKeys).get(key)?.path;
      const list = path && nodeFrom(form.root, cleanOf(form), path.slice(0, -1));
      if (list && list !== node) CONFLICT.write(list, { ...clash, deletedRows: [key] });
    }
  }
}

/** A save decides each conflict, but for one in a field that it has sent unedited and that is still theirs. */
export function endSentConflicts(form: FormCore, sent: Data): void {
  recordsOf(form).clashes.forEach(({ base }, node) => isSame(base, valueIn(sent, node)) || dropConflict(node));
  reviewConflicts(form);
}

export function resolveConflict(node: FieldNode, side: unknown): void {
  if (side !== 'mine' && side !== 'theirs') throw refusal(pathOf(node), `a conflict has no side "${side}"`);
  const { clashes, touched } = recordsOf(node.form);
  const clash = clashes.get(node);
  if (!clash) return;
  const { deletedRows } = clash;
  const takeTheirs = () => (deletedRows && isList(node.value) ? putBack(node.form, deletedRows) : writeClean(node));
  operation(() => {
    dropConflict(node);
    if (side === 'theirs') edit(node, takeTheirs, { cause: 'revert' });
    else touched.delete(node);
  });
}
