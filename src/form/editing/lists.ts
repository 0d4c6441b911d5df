import { describe, isList } from '../../data/containers';
import { toImmutable } from '../../data/convert';
import { isBlank } from '../../data/equality';
import { refusal } from '../../data/keypath';
import { listOf, rowsOf, type Row } from '../../data/tracked';
import type { FieldNode } from '../model';
import { childNode } from '../tree/nodes';
import { childPatterns, patternsAt, withDefaults } from '../tree/patterns';
import { admit, newRowKey } from '../tree/values';
import { pathOf } from '../tree/walk';
import { write } from '../tree/write';
import { edit } from './edits';

/** A blank field is a List without rows. */
function sizeOf(list: FieldNode, value = list.value): number {
  if (isList(value)) return value.size;
  if (isBlank(value)) return 0;
  throw refusal(pathOf(list), `the value is no List but ${describe(value)}`);
}

export const rowNodes = (list: FieldNode, value: unknown): FieldNode[] =>
  Array.from({ length: sizeOf(list, value ?? null) }, (_, index) => childNode(list, index));

/** Rewrites a List. Each row takes its key along, and so its node. */
export function arrangeRows(list: FieldNode, arrange: (rows: Row[]) => void): void {
  const rows = rowsOf(list);
  arrange(rows);
  write(list, listOf(rows));
}

/** `extra` is how many indexes past the last row the operation takes. */
function editRows(list: FieldNode, indexes: number[], extra: number, change: () => void): void {
  if (list.isRemoved) return;
  checkIndexes(list, indexes, extra);
  edit(list, change);
}

export function checkIndexes(list: FieldNode, indexes: number[], extra: number): void {
  const last = sizeOf(list) - 1 + extra;
  for (const index of indexes) {
    if (typeof index !== 'number' && index !== undefined) {
      throw refusal(pathOf(list), `the index is no number but ${describe(index)}`);
    }
    if (!Number.isInteger(index) || index < 0 || index > last) {
      throw refusal(pathOf(list), `index ${index} is out of range`, last);
    }
  }
}

export function insert(list: FieldNode, index: number, data: unknown): void {
  const { form } = list;
  editRows(list, [index], 1, () => {
    const patterns = childPatterns(patternsAt(list), index, true);
    const row = admit(form, withDefaults(form, patterns, toImmutable(data, [...pathOf(list), index])));
    // At the end no other row moves, so the work does not grow with the List.
    if (index && index === sizeOf(list) && row.value !== undefined) write(childNode(list, index), row);
    else arrangeRows(list, (rows) => rows.splice(index, 0, { ...row, key: newRowKey(form) }));
  });
}

export const push = (list: FieldNode, data: unknown): void => insert(list, sizeOf(list), data);

export const remove = (list: FieldNode, index: number): void =>
  editRows(list, [index], 0, () => arrangeRows(list, (rows) => rows.splice(index, 1)));

export const move = (list: FieldNode, from: number, to: number): void =>
  editRows(list, [from, to], 0, () => arrangeRows(list, (rows) => rows.splice(to, 0, ...rows.splice(from, 1))));

export const swap = (list: FieldNode, first: number, second: number): void =>
  editRows(list, [first, second], 0, () =>
    arrangeRows(list, (rows) => ([rows[first], rows[second]] = [rows[second]!, rows[first]!])),
  );
