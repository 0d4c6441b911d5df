// A form's values, as a conflict or a list of changes shows them.
import { List, Map, is, isCollection } from 'immutable';
import type { Conflict } from 'keypath-form';

/** Any plain value in words. Ids would tell the reader nothing. */
export function textOf(value: unknown): string {
  if (value == null || value === '') return 'nothing';
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  if (Array.isArray(value)) return textOf(value.map(textOf).join(', '));
  if (typeof value !== 'object') return String(value);
  const parts = Object.entries(value).flatMap(([key, part]) => (key === 'id' ? [] : textOf(part)));
  return parts.join('; ');
}

/**
 * The two sides as plain data, with `undefined` for one that has removed the value. A row that I removed and they edited
 * has no keypath, so its conflict is on the whole List. Only such rows are given then.
 */
export function sidesOf(conflict: Conflict) {
  const rows = contestedRows(conflict);
  if (rows.size > 0) return { mine: undefined, theirs: rows.toJS(), isAboutRows: true };
  // Text that cannot be read, or an upload that is running, has left the old value in the field.
  const isUnfinished = is(conflict.mine, conflict.base);
  return { mine: toPlain(conflict.mine), theirs: toPlain(conflict.theirs), isUnfinished };
}

function contestedRows({ base, mine, theirs }: Conflict): List<unknown> {
  if (!List.isList(mine) || !List.isList(theirs)) return List();
  const myIds = mine.map(idOf);
  const isUnedited = (row: unknown) => List.isList(base) && base.some((old) => is(old, row));
  return theirs.filter((row) => idOf(row) !== undefined && !myIds.includes(idOf(row)) && !isUnedited(row));
}

const idOf = (row: unknown) => (Map.isMap(row) ? row.get('id') : undefined);
const toPlain = (value: unknown): unknown => (isCollection(value) ? value.toJS() : value);
