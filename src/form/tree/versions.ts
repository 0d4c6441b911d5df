// The two versions that a node is on, and the keys for data that joins them.
import { ABSENT, isList, type Keyed } from '../../data/containers';
import { identify, type Known } from '../../data/identify';
import type { Segment } from '../../data/keypath';
import { placesIn } from '../../data/places';
import { NOTHING, childAt, rowWithKey, type RowKey, type Version } from '../../data/version';
import type { FieldNode, FormCore } from '../model';
import { isAddedRow } from './dirty';
import { childPatterns, patternsAt, withDefaults } from './patterns';
import { someAbove } from './walk';

/** A version of all of a form's data. */
export type Data = Version<Keyed>;

export const valueOf = ({ value, keys }: FieldNode): Version => ({ value, keys });
export const baseOf = ({ base, baseKeys }: FieldNode): Version => ({ value: base, keys: baseKeys });

export const editingOf = (form: FormCore): Data => valueOf(form.root) as Data;
export const cleanOf = (form: FormCore): Data => baseOf(form.root) as Data;

/** The rows that a form starts with have their indexes for keys, so these cannot be taken for one of them. */
export const newRowKey = ({ main }: FormCore): RowKey => `n${++main.tree.rowCount}`;

/** Makes a version of data from outside. */
export const admit = <Value>(form: FormCore, value: Value, ...known: Known[]): Version<Value> =>
  identify(value, known, form.idKeys, () => newRowKey(form), form.main.tree.movedBetween);

/** The same, for data that is to replace a field's value. */
export const admitAt = (node: FieldNode, value: unknown): Version =>
  admit(node.form, value, [node, 'place'], [baseOf(node), 'place']);

/** A row that has come from another List compares with the clean row there. */
function cleanRow(list: FieldNode, key: RowKey): Version {
  const { form } = list;
  const row = rowWithKey(baseOf(list), key);
  const origin = row === NOTHING && placesIn(cleanOf(form), form.idKeys).byKey.get(key);
  if (origin) form.tree.hostLists.add(list);
  return origin || row;
}

/** What a child compares with. The fields of an added row have only their defaults. */
export function baseFor(parent: FieldNode, segment: Segment, rowKey: RowKey | undefined): Version {
  if (isList(parent.value)) return rowKey === undefined ? NOTHING : cleanRow(parent, rowKey);
  const base = childAt(baseOf(parent), segment);
  if (base.value !== ABSENT || !parent.patterns.length || !someAbove(parent, isAddedRow)) return base;
  const filled = withDefaults(parent.form, childPatterns(patternsAt(parent), segment, true), undefined);
  return filled === undefined ? NOTHING : admit(parent.form, filled, [childAt(parent, segment), 'place']);
}
