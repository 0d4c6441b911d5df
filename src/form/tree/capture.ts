// What fields hold beside their values, taken off their nodes and put back later. The one mechanism serves a record
// that is left, a removed row, a step of the history, a conditional field and a draft.
import type { Path } from '../../data/keypath';
import type { RowKey } from '../../data/tracked';
import type { FieldNode } from '../model';
import { nodeByKeys } from './nodes';
import { pathOf } from './walk';

/** One kind of such state, declared by the folder that owns it. */
export interface Part<State = unknown> {
  /** Changes nothing, since a render may call it. */
  read(node: FieldNode): State | undefined;
  write(node: FieldNode, state: State): void;
}

/** It refers to no node, so it outlasts a row, and fits any form that has the same record. */
export interface Address {
  readonly path: Path;
  /** For each segment of `path`, the key of the row that it leads to. */
  readonly rowKeys: readonly (RowKey | undefined)[];
}

export interface Captured<State = unknown> extends Address {
  readonly part: Part<State>;
  readonly state: State;
}

const rowKeysTo = ({ parent, rowKey }: FieldNode): Captured['rowKeys'] =>
  parent ? [...rowKeysTo(parent), rowKey] : [];

export const addressOf = (node: FieldNode): Address => ({ path: pathOf(node), rowKeys: rowKeysTo(node) });

export function capture<State>(nodes: Iterable<FieldNode>, parts: readonly Part<State>[]): Captured<State>[] {
  const captured: Captured<State>[] = [];
  const all = [...nodes];
  for (const part of parts) {
    for (const node of all) {
      const state = part.read(node);
      if (state !== undefined) captured.push({ part, state, ...addressOf(node) });
    }
  }
  return captured;
}

/** The field that something was captured from, wherever its row is now, unless that is gone. */
export const fieldOf = (root: FieldNode, { path, rowKeys }: Address): FieldNode | undefined =>
  nodeByKeys(root, path, rowKeys);

export function restore(root: FieldNode, captured: readonly Captured[]): void {
  for (const entry of captured) {
    const node = fieldOf(root, entry);
    if (node) entry.part.write(node, entry.state);
  }
}
