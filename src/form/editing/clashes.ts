import type { Clash } from '../../data/merge';
import type { FieldNode } from '../model';
import { fieldOf } from '../tree/nodes';

/** Turns the clashes of a merge into conflicts. The merged data is that of `scope`. */
export function markConflicts(scope: FieldNode, clashes: Clash[]): void {
  for (const clash of clashes) {
    const node = fieldOf(scope, { row: clash.row, inRow: clash.path });
    if (node) scope.form.records.conflict.write(node, clash);
  }
}
