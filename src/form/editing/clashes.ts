import type { Clash } from '../../data/merge';
import type { FieldNode } from '../model';
import { nodeAt, rowNode } from '../tree/nodes';

/** Turns the clashes of a merge into conflicts. The merged data is that of `scope`. */
export function markConflicts(scope: FieldNode, clashes: Clash[]): void {
  for (const clash of clashes) {
    const start = clash.row === undefined ? scope : rowNode(scope, clash.row);
    if (start) scope.form.records.conflict.write(nodeAt(start, clash.path), clash);
  }
}
