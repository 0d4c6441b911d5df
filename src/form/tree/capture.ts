// What fields hold beside their values, taken off their nodes and put back later. The one mechanism serves a record
// that is left, a removed row, a step of the history, a conditional field and a draft.
import type { Path } from '../../data/keypath';
import type { FieldNode } from '../model';
import { fieldOf } from './nodes';
import { addressOf, pathOf, type Address } from './walk';

/** One kind of such state, declared by the folder that owns it. */
export interface Part<State = unknown> {
  /** Changes nothing, since a render may call it. */
  read(node: FieldNode): State | undefined;
  write(node: FieldNode, state: State): void;
}

export interface Captured<State = unknown> extends Address {
  readonly path: Path;
  readonly part: Part<State>;
  readonly state: State;
}

export function capture<State>(nodes: Iterable<FieldNode>, parts: readonly Part<State>[]): Captured<State>[] {
  const captured: Captured<State>[] = [];
  const all = [...nodes];
  for (const part of parts) {
    for (const node of all) {
      const state = part.read(node);
      if (state !== undefined) captured.push({ part, state, path: pathOf(node), ...addressOf(node) });
    }
  }
  return captured;
}

export function restore(root: FieldNode, captured: readonly Captured[]): void {
  for (const entry of captured) {
    const node = fieldOf(root, entry);
    if (node) entry.part.write(node, entry.state);
  }
}
