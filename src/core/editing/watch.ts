// Listeners to a field's value. They run inside the operation that changed it, so what they write belongs to it.
import { present } from '../data/containers';
import { isIdentical } from '../data/equality';
import type { FieldNode, FormCore } from '../model';
import { joiningStep } from '../record/history';
import { attempt, warn } from '../runtime/failures';
import { whenUpdatesAreAllowed } from '../tree/batch';
import type { ChangeCause, WatchListener } from '../types/field';

const MAX_ROUNDS = 100;

interface Watch {
  readonly node: FieldNode;
  readonly listener: WatchListener;
  value: unknown;
}

export interface FormWatches {
  readonly all: Set<Watch>;
  /** The calls that are due. A listener's own write adds to them, so that each hears of changes in their order. */
  readonly due: (() => unknown)[];
  isCalling?: boolean;
}

export const createFormWatches = (): FormWatches => ({ all: new Set(), due: [] });

export function watch(node: FieldNode, listener: WatchListener): () => void {
  const entry = { node, listener, value: present(node.value) };
  node.form.watches.all.add(entry);
  return () => void node.form.watches.all.delete(entry);
}

export function tellWatches(form: FormCore, cause: ChangeCause): void {
  const { all, due } = form.watches;
  for (const entry of all) {
    const { node, listener, value: previous } = entry;
    const value = (entry.value = present(node.value));
    if (node.isRemoved) all.delete(entry);
    else if (!isIdentical(previous, value)) due.push(() => all.has(entry) && listener(value, { previous, cause }));
  }
  if (due.length) whenUpdatesAreAllowed(() => callListeners(form));
}

function callListeners(form: FormCore): void {
  const { watches } = form;
  if (watches.isCalling) return;
  watches.isCalling = true;
  joiningStep(form, () => {
    for (let round = 0; watches.due.length && round < MAX_ROUNDS; round++) watches.due.splice(0).forEach(attempt);
  });
  watches.isCalling = false;
  if (watches.due.splice(0).length) warn(`watch listeners kept changing each other's fields, and were stopped.`);
}
