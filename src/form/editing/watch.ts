// Listeners to a field's value. They run inside the operation that changed it, so what they write belongs to it.
import { present } from '../../data/containers';
import { isIdentical } from '../../data/equality';
import { attempt, warn } from '../../runtime/failures';
import { soon } from '../../runtime/timing';
import type { ChangeCause, WatchListener } from '../../types/field';
import type { FieldNode, FormCore } from '../model';
import { withEditMode } from '../subject';
import { isDirty } from '../tree/dirty';
import { operation, whenUpdatesAreAllowed } from '../tree/operations';

const MAX_ROUNDS = 100;

interface Watch {
  readonly node: FieldNode;
  readonly listener: WatchListener;
  /** Listeners are called in the order in which they were added. */
  readonly rank: number;
  value: unknown;
}

export interface FormWatches {
  /** The calls that are due. A listener's own write adds to them, so that each hears of changes in their order. */
  readonly due: (() => unknown)[];
  isCalling?: boolean;
}

const byField = /* @__PURE__ */ new WeakMap<FieldNode, Set<Watch>>();
let count = 0;

/** What a field held before the user typed into a server's markup, until it changes again, is saved, or somebody has heard. */
const missed = /* @__PURE__ */ new WeakMap<FieldNode, unknown>();

/** For an edit that is taken in before any effect can have added its listener. */
export function keepForLateWatches(node: FieldNode | undefined, change: () => void): void {
  if (!node) return change();
  const before = lastHeardOf(node);
  keepForLateWatches(node.parent, change);
  missed.set(node, before);
}

const lastHeardOf = (node: FieldNode): unknown =>
  missed.has(node) && isDirty(node) ? missed.get(node) : present(node.value);

export function watch(node: FieldNode, listener: WatchListener): () => void {
  const entry = { node, listener, rank: count++, value: lastHeardOf(node) };
  const entries = byField.get(node) ?? new Set();
  byField.set(node, entries.add(entry));
  const catchUp = () => operation(() => tellWatches(node.form, [node], 'edit'));
  if (missed.has(node)) soon(() => withEditMode(node.form, 'isCatchingUp', catchUp));
  return () => void entries.delete(entry);
}

export function tellWatches(form: FormCore, changed: FieldNode[], cause: ChangeCause): void {
  const { due } = form.watches;
  for (const node of changed) missed.delete(node);
  if (!count) return;
  const entries = changed.flatMap((node) => [...(byField.get(node) ?? [])]);
  for (const entry of entries.sort((first, second) => first.rank - second.rank)) {
    const { node, listener, value: previous } = entry;
    const value = (entry.value = present(node.value));
    if (node.isRemoved || isIdentical(previous, value)) continue;
    due.push(() => !node.isRemoved && byField.get(node)!.has(entry) && listener(value, { previous, cause }));
  }
  if (due.length) whenUpdatesAreAllowed(() => callListeners(form));
}

function callListeners(form: FormCore): void {
  const { watches } = form;
  if (watches.isCalling) return;
  watches.isCalling = true;
  withEditMode(form, 'isJoiningStep', () => {
    for (let round = 0; watches.due.length && round < MAX_ROUNDS; round++) watches.due.splice(0).forEach(attempt);
  });
  watches.isCalling = false;
  if (process.env.NODE_ENV !== 'production' && watches.due.length)
    warn(`watch listeners kept changing each other's fields, and were stopped.`);
  watches.due.length = 0;
}
