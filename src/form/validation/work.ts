// The work of `setValueAsync`. Its field is pending, as during an async check, and a validation waits for it.
import { soon } from '../../runtime/timing';
import type { FieldNode, FormCore } from '../model';
import { afterBatch } from '../tree/batch';
import type { Part } from '../tree/capture';
import { isWithin } from '../tree/walk';
import { countCheck } from './rules';
import type { Work } from './state';

export const WORK: Part<Work> = {
  read: (node) => node.form.validation.work.get(node),
  write(node, work) {
    if (WORK.read(node) === work) return;
    dropWork(node);
    node.form.validation.work.set(node, work);
    work.node = node;
    work.value = node.value;
    countCheck(node, 1);
  },
};

/** It is aborted, unless the same operation puts it on a field again, as when its record is kept. */
export function dropWork(node: FieldNode): void {
  const { work: all, workWaiters } = node.form.validation;
  const work = all.get(node);
  if (!work) return;
  all.delete(node);
  work.node = undefined;
  countCheck(node, -1);
  afterBatch(() => work.node || work.abort());
  // The value may mount inputs with rules. React renders in a microtask, which a listener has yet to queue.
  for (const resume of workWaiters) afterBatch(() => soon(() => soon(resume)));
  workWaiters.clear();
}

export function dropWorkUnder(scope: FieldNode): void {
  for (const node of scope.form.validation.work.keys()) if (isWithin(node, scope)) dropWork(node);
}

/** For after an edit: a later value counts for more than the one that is on its way. */
export function dropOvertakenWork({ validation }: FormCore, changed: Set<FieldNode>): void {
  validation.work.forEach(({ value }, node) => changed.has(node) && value !== node.value && dropWork(node));
}
