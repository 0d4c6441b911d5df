// `renderOn: 'auto'`: what a component has read of the form, and whether any of that has changed since.
import type { List } from 'immutable';
import { asIndex } from '../../data/keypath';
import type { RowKey } from '../../data/tracked';
import type { FormState } from '../../types/form';
import type { FieldNode } from '../model';
import { rows, type Probe } from './probes';

interface Read {
  changeCount: number;
  result: unknown;
}

/** The component's `form.state` and `formState`, and the snapshots that they were made for. */
interface States {
  state?: FormState;
  stateFor?: FormState;
  live?: FormState;
  liveFor?: FormState;
  isUpdating?: boolean;
}

export class Reads {
  readonly states: States = {};
  private readonly noted = new Map<Probe, Map<FieldNode, Read>>();
  private changeCount = 0;
  private checkedAt: number;

  /** `mayReadLater`: the component reads something only when it updates, so it has to update once. */
  constructor(
    private readonly scope: FieldNode,
    private mayReadLater = false,
  ) {
    this.checkedAt = scope.changeCount;
    this.countChanges = this.countChanges.bind(this);
  }

  note(node: FieldNode, probe: Probe): void {
    // What a `watch` listener reads is not drawn. Before React 18, its `setState` may render at once.
    if (node.form.watches.isCalling && !this.states.isUpdating) return;
    if (!this.noted.has(probe)) this.noted.set(probe, new Map());
    const reads = this.noted.get(probe)!;
    const read = reads.get(node);
    if (read) this.refresh(read, node, probe);
    else reads.set(node, { changeCount: node.changeCount, result: probe(node) });
  }

  /** An index names another field once the rows have moved. */
  noteWay(from: FieldNode, to: FieldNode): void {
    for (let node = to; node !== from; node = node.parent!) {
      if (typeof asIndex(node.segment) === 'number') this.note(node.parent!, rows);
    }
  }

  /** A number that grows when something that was read has changed. */
  countChanges(): number {
    if (this.checkedAt === this.scope.changeCount) return this.changeCount;
    this.checkedAt = this.scope.changeCount;
    if (this.mayReadLater) this.changeCount++;
    this.mayReadLater = false;
    this.noted.forEach((reads, probe) =>
      reads.forEach((read, node) => {
        this.refresh(read, node, probe);
        if (node.isRemoved) reads.delete(node);
      }),
    );
    return this.changeCount;
  }

  private refresh(read: Read, node: FieldNode, probe: Probe): void {
    if (read.changeCount === node.changeCount) return;
    const result = probe(node);
    const isSame = probe === rows ? (result as List<RowKey>).equals(read.result) : Object.is(result, read.result);
    if (!isSame) this.changeCount++;
    read.changeCount = node.changeCount;
    read.result = result;
  }
}
