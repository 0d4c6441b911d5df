// `renderOn: 'auto'`: what a component has read of the form, and whether any of that has changed since.
import type { List } from 'immutable';
import type { RowKey } from '../../data/tracked';
import type { FormState } from '../../types/form';
import type { FieldNode } from '../model';
import { rows, type Probe } from './probes';

interface Read {
  changeCount: number;
  result: unknown;
}

export interface Reads {
  note(node: FieldNode, probe: Probe): void;
  /** A number that grows when something that was read has changed. */
  countChanges(): number;
  /** The component's `form.state` and `formState`, and the snapshots that they were made for. */
  state?: FormState;
  stateFor?: FormState;
  live?: FormState;
  liveFor?: FormState;
  isUpdating?: boolean;
}

/** `mayReadLater`: the component reads something only when it updates, so it has to update once. */
export function createReads(scope: FieldNode, mayReadLater?: boolean): Reads {
  const noted = new Map<Probe, Map<FieldNode, Read>>();
  const reads: Reads = { note, countChanges };
  let changeCount = 0;
  let checkedAt = scope.changeCount;

  function note(node: FieldNode, probe: Probe): void {
    // What a `watch` listener reads is not drawn. Before React 18, its `setState` may render at once.
    if (node.form.watches.isCalling && !reads.isUpdating) return;
    if (!noted.has(probe)) noted.set(probe, new Map());
    const byNode = noted.get(probe)!;
    const read = byNode.get(node);
    if (read) refresh(read, node, probe);
    else byNode.set(node, { changeCount: node.changeCount, result: probe(node) });
  }

  function countChanges(): number {
    if (checkedAt === scope.changeCount) return changeCount;
    checkedAt = scope.changeCount;
    if (mayReadLater) changeCount++;
    mayReadLater = false;
    noted.forEach((byNode, probe) =>
      byNode.forEach((read, node) => {
        refresh(read, node, probe);
        if (node.isRemoved) byNode.delete(node);
      }),
    );
    return changeCount;
  }

  function refresh(read: Read, node: FieldNode, probe: Probe): void {
    if (read.changeCount === node.changeCount) return;
    const result = probe(node);
    const isSame = probe === rows ? (result as List<RowKey>).equals(read.result) : Object.is(result, read.result);
    if (!isSame) changeCount++;
    read.changeCount = node.changeCount;
    read.result = result;
  }

  return reads;
}
