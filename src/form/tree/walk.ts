import { keyIn } from '../../data/containers';
import { appendSegment, type Path, type Segment } from '../../data/keypath';
import type { RowKey } from '../../data/tracked';
import type { FieldNode } from '../model';

/** Visits the node and all under it, parents first. */
export function walk(node: FieldNode, visit: (node: FieldNode) => void): void {
  visit(node);
  node.children?.forEach((child) => walk(child, visit));
}

export const childrenOf = ({ children }: FieldNode): FieldNode[] => [...(children?.values() ?? [])];

export function nodesUnder(scope: FieldNode): FieldNode[] {
  const nodes: FieldNode[] = [];
  walk(scope, (node) => nodes.push(node));
  return nodes;
}

/** Whether the node, or one under it, passes the test. */
export const someUnder = (node: FieldNode, test: (node: FieldNode) => unknown): boolean =>
  Boolean(test(node)) || childrenOf(node).some((child) => someUnder(child, test));

/** Whether the node, or one above it, passes the test. */
export const someAbove = (node: FieldNode | undefined, test: (node: FieldNode) => unknown): boolean =>
  !!node && (Boolean(test(node)) || someAbove(node.parent, test));

export const isWithin = (node: FieldNode, scope: FieldNode): boolean => someAbove(node, (above) => above === scope);

/** The segments from the root, spelled as the containers on the way spell them. */
export function pathOf({ parent, segment }: FieldNode): Segment[] {
  return parent ? [...pathOf(parent), keyIn(parent.value, segment)] : [];
}

export const ROOT_PLACE = '.';

/** Goes by row keys, so it also names a row that was removed and has come back, or has moved to another List. */
export const placeOf = ({ parent, rowKey, segment }: FieldNode): string =>
  rowKey ?? (parent ? appendSegment(placeOf(parent), segment) : ROOT_PLACE);

/** It refers to no node, so it outlasts a row, and fits any form that has the same record. */
export interface Address {
  /** The innermost row on the way to the field, which may have left the others since. */
  readonly row?: RowKey;
  /** The way from that row, or else from the root. */
  readonly inRow: Path;
}

export function addressOf({ parent, rowKey, segment }: FieldNode): Address {
  if (rowKey !== undefined || !parent) return { row: rowKey, inRow: [] };
  const { row, inRow } = addressOf(parent);
  return { row, inRow: [...inRow, segment] };
}
