// An operation changes nodes at once, and nobody hears of it until the operation is whole.
import { attempt } from '../../runtime/failures';
import { soon } from '../../runtime/timing';
import type { FieldNode, FormCore } from '../model';
import type { Listener } from './state';

/** A task that runs an operation goes on with the next tasks from inside it. Thousands of them would overflow the stack. */
const MAX_NESTED_TASKS = 50;

let depth = 0;
let taskDepth = 0;
let quietDepth = 0;
const unheard = new Set<FieldNode>();
const tasks: (() => unknown)[] = [];

export function operation<Result>(work: () => Result): Result {
  depth++;
  try {
    return work();
  } finally {
    depth--;
    flush();
  }
}

/** An operation for the moments in which React forbids updates. Listeners hear of it at the next `flush`. */
export function quietly<Result>(work: () => Result): Result {
  depth++;
  quietDepth++;
  try {
    return work();
  } finally {
    depth--;
    quietDepth--;
    if (unheard.size || tasks.length) soon(flush);
  }
}

/** Queues something that runs the user's code, for when the listeners have been told. */
export const afterOperation = (task: () => unknown): void => void tasks.push(task);

/** Does now what follows from an edit, or inside a `form.batch` once that has ended well. */
export function unlessRolledBack({ tree: { journal } }: FormCore, task: () => void): void {
  if (journal) journal.deferred.push(task);
  else task();
}

/** Does work that calls the user's code, which may set React state: now, or after a quiet operation. */
export const whenUpdatesAreAllowed = (work: () => void): void =>
  quietDepth ? afterOperation(() => operation(work)) : work();

export function flush(): void {
  if (depth || !(unheard.size || tasks.length)) return;
  for (const node of unheard) {
    unheard.delete(node);
    const listeners = node.listeners!;
    // One listener may remove another, which then moves or is gone.
    [...listeners].forEach((listener, index) => listeners.lastIndexOf(listener, index) >= 0 && attempt(listener));
  }
  if (taskDepth >= MAX_NESTED_TASKS) return;
  taskDepth++;
  while (tasks.length) attempt(tasks.shift()!);
  taskDepth--;
}

/** Renews the handles of the node and its ancestors. Parents hear first, so a list drops a row before it renders. */
export function invalidate(node: FieldNode): void {
  node.changeCount++;
  if (node.parent) invalidate(node.parent);
  if (node.listeners) unheard.add(node);
}

export function subscribe(node: FieldNode, listener: Listener): () => void {
  // Most fields have one listener, and `push` would reserve room for sixteen more.
  if (node.listeners) node.listeners.push(listener);
  else node.listeners = [listener];
  return () => unsubscribe(node, listener);
}

export function unsubscribe(node: FieldNode, listener: Listener): void {
  const index = node.listeners!.indexOf(listener);
  if (index >= 0) node.listeners!.splice(index, 1);
}
