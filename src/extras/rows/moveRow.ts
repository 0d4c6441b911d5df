import { isList } from '../../data/containers';
import { byPlace } from '../../data/pairing';
import { familyOf, replaceRows, rowsByKey } from '../../data/places';
import { childAt, listOf, rowsOf, withTrackedAt, type Tracked } from '../../data/tracked';
import { edit } from '../../form/editing/edits';
import { checkIndexes, move } from '../../form/editing/lists';
import { internalsOf } from '../../form/handles/handles';
import type { FieldNode } from '../../form/model';
import { childPatterns, patternsAt, withDefaults } from '../../form/tree/patterns';
import { noteMove } from '../../form/tree/state';
import { admit, editingOf, valueOf } from '../../form/tree/values';
import { isWithin, pathOf } from '../../form/tree/walk';
import { write } from '../../form/tree/write';
import type { FormFieldInterface } from '../../types/field';
import type { Given } from '../../types/values';

/**
 * Moves a row into a List of the same form, so that its index there is `index`. That is one undo step, and the row's key,
 * errors, touched flags, pending work and stored origin go along.
 *
 * @example
 * moveRow(form.field('pages.0.questions.2'), form.field('pages.1.questions'), 0);
 */
export function moveRow<Row>(
  row: FormFieldInterface<Given<Row>>,
  list: FormFieldInterface<readonly Row[] | null | undefined>,
  index: number,
): void {
  const [node, target] = [row, list].map((handle) => internalsOf(handle)?.node);
  if (!node || !target) throw new Error("keypath-form: moveRow needs a row's handle and a List's, not copies.");
  const { form, parent, rowKey } = node;
  const refuse = (cause: string) =>
    new Error(`keypath-form: cannot move "${node.keypath}" to "${target.keypath}": ${cause}.`);
  if (target.form !== form) throw refuse('that List is in another form');
  if (isWithin(target, node)) throw refuse('that List is inside the row');
  if (target.isRemoved) throw refuse('that List has been removed');
  if (node.isRemoved) return;
  if (rowKey === undefined || !isList(parent?.value)) throw refuse('it is no row of a List');
  if (target === parent) return move(target, Number(node.segment), index);
  checkIndexes(target, [index], 1);

  const filled = withDefaults(form, childPatterns(patternsAt(target), index, true), node.value);
  const moved = { ...admit(form, filled, [valueOf(node), byPlace]), key: rowKey };
  // The row goes in under no key at first, so that taking it out by its key leaves that copy alone.
  const rows = rowsOf(target);
  rows.splice(index, 0, { value: null, key: ARRIVING });
  const inserted = withTrackedAt(editingOf(form), pathOf(target), listOf(rows));
  const removed = replaceRows(inserted, new Map([[rowKey, undefined]]));
  const { path } = rowsByKey(removed, form.idKeys).get(ARRIVING)!;
  const listPath = path.slice(0, -1);
  const arrived = rowsOf(listPath.reduce(childAt, removed as Tracked)).map((each) =>
    each.key === ARRIVING ? moved : each,
  );

  noteMove(form, rowKey, [familyOfList(parent!), familyOfList(target)]);
  edit(form.root, () => write(form.root, withTrackedAt(removed, listPath, listOf(arrived))));
}

const ARRIVING = '';

function familyOfList({ parent, segment }: FieldNode): string {
  return parent ? familyOf(familyOfList(parent), isList(parent.value) ? undefined : segment) : '';
}
