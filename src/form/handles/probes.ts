// The things that can be read of a field. Each can change only together with the node's `changeCount`.
import { rowKeysOf } from '../../data/tracked';
import type { FieldNode } from '../model';

export type Probe = (node: FieldNode) => unknown;

export const anything: Probe = (node) => node.changeCount;
export const value: Probe = (node) => node.value;
export const base: Probe = (node) => node.base;
export const rows: Probe = rowKeysOf;
export const keypath: Probe = (node) => node.keypath;
export const error: Probe = (node) => node.validation.error;
export const isValidating = (node: FieldNode): boolean => node.validation.checks > 0;
