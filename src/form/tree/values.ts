// A node's parts of `editing` and `clean`, and the row keys for data that joins them.
import { ABSENT, isList, valueAt, type Keyed } from '../../data/containers';
import type { Path, Segment } from '../../data/keypath';
import { byPlace, type Known } from '../../data/pairing';
import { rowsByKey } from '../../data/places';
import { track, type Tracker } from '../../data/track';
import { NOTHING, childAt, rowWithKey, type RowKey, type Tracked } from '../../data/tracked';
import type { FieldNode, FormCore } from '../model';
import { isAddedRow } from './dirty';
import { childPatterns, patternsAt, withDefaults } from './patterns';
import { addressOf, someAbove } from './walk';

/** All of a form's data. */
export type Data = Tracked<Keyed>;

export const valueOf = ({ value, keys }: FieldNode): Tracked => ({ value, keys });
export const baseOf = ({ base, baseKeys }: FieldNode): Tracked => ({ value: base, keys: baseKeys });

export const editingOf = (form: FormCore): Data => valueOf(form.root) as Data;
export const cleanOf = (form: FormCore): Data => baseOf(form.root) as Data;

/** The rows that a form starts with have their indexes for keys, so these cannot be taken for one of them. */
export const newRowKey = ({ main }: FormCore): RowKey => `n${++main.tree.rowCount}`;

export const trackerOf = (form: FormCore): Tracker => ({
  idKeys: form.idKeys,
  newKey: () => newRowKey(form),
  movedBetween: form.main.tree.movedBetween,
  defaultRow(listPath) {
    const patterns = [...listPath, 0].reduce((above, key) => childPatterns(above, key, true), patternsAt(form.root));
    return withDefaults(form, patterns, undefined);
  },
});

/** Gives row keys to data from outside. */
export const admit = <Value>(form: FormCore, value: Value, ...known: Known[]): Tracked<Value> =>
  track(value, known, trackerOf(form));

/** The same, for data that is to replace a field's value. */
export const admitAt = (node: FieldNode, value: unknown): Tracked =>
  admit(node.form, value, [node, byPlace], [baseOf(node), byPlace]);

/** A row that has come from another List compares with the clean row there. */
function cleanRow(list: FieldNode, key: RowKey): Tracked {
  const { form } = list;
  const row = rowWithKey(baseOf(list), key);
  const origin = row === NOTHING && rowsByKey(cleanOf(form), form.idKeys).get(key);
  if (origin) form.tree.hostLists.add(list);
  return origin || row;
}

/** What a child compares with. The fields of an added row have only their defaults. */
export function baseFor(parent: FieldNode, segment: Segment, rowKey: RowKey | undefined): Tracked {
  if (isList(parent.value)) return rowKey === undefined ? NOTHING : cleanRow(parent, rowKey);
  const base = childAt(baseOf(parent), segment);
  if (base.value !== ABSENT || !parent.patterns.length || !someAbove(parent, isAddedRow)) return base;
  const filled = withDefaults(parent.form, childPatterns(patternsAt(parent), segment, true), undefined);
  return filled === undefined ? NOTHING : admit(parent.form, filled, [childAt(parent, segment), byPlace]);
}

/** Where other data has the field. Its row may be elsewhere in that, or be missing. */
export function pathIn(data: Data, node: FieldNode): Path | undefined {
  const { row, inRow } = addressOf(node);
  return row === undefined ? inRow : rowsByKey(data, node.form.idKeys).get(row)?.path.concat(inRow);
}

export function valueIn(data: Data, node: FieldNode): unknown {
  const path = pathIn(data, node);
  return path && valueAt(data.value, path);
}
