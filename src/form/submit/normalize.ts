import { isContainer, keysOf, present } from '../../data/containers';
import { isBlank, isIdentical } from '../../data/equality';
import { appendSegment, refusal, type Path } from '../../data/keypath';
import { childAt, type Tracked } from '../../data/tracked';
import { attempt } from '../../runtime/failures';
import { isPromise } from '../../runtime/timing';
import { edit, toValueAt } from '../editing/edits';
import type { FieldNode, FormCore } from '../model';
import { isDirty } from '../tree/dirty';
import { rowKeyAt } from '../tree/nodes';
import { fieldOptions } from '../tree/patterns';
import { admitAt, cleanOf, editingOf } from '../tree/values';
import { ROOT_PLACE, isWithin, pathOf, placeOf, someUnder, walk } from '../tree/walk';
import { replace, takeChanges, write } from '../tree/write';
import { isUnreadable } from '../validation/errors';
import { check } from '../validation/validate';

/** Runs the `normalize` functions of `fields`, as one step of the history, except on the field that is `spared`. */
export function normalize(form: FormCore, spared?: FieldNode): void {
  const last = form.saving.spared;
  const overdue = last && last.node.value === last.value ? last.node : undefined;
  form.saving.spared = spared && { node: spared, value: spared.value };
  edit(form.root, () => normalizeNode(form.root, overdue, spared), { event: 'normalized', heardAs: 'source' });
}

/** Shows the errors that the field would have once it is normalized, and leaves its value as it is. */
export function checkAsNormalized(node: FieldNode): void {
  const { form } = node;
  const before = editingOf(form);
  if (isContainer(node.value)) return;
  attempt(() => normalizeNode(node));
  if (form.root.value === before.value) return;
  // Those answers are about another value.
  for (const run of check([node], 'force')) run.reusableFor = undefined;
  replace(form, before, cleanOf(form));
  takeChanges(form);
}

function normalizeNode(node: FieldNode, overdue?: FieldNode, spared?: FieldNode): void {
  if (!node.patterns.length || !(isDirty(node) || (overdue && isWithin(overdue, node)))) return;
  const isOwnOutput = isIdentical(present(node.value), node.form.subject.normalized.get(placeOf(node)));
  // Children go first, so that a List's normalizer sees tidy rows.
  for (const child of [...(node.children?.values() ?? [])]) normalizeNode(child, overdue, spared);
  // A write would wipe text that could not be read, and let the last good value through in its place.
  if (isOwnOutput || someUnder(node, isUnreadable) || (spared && isWithin(spared, node))) return;

  for (const { name } of node.patterns.flatMap((pattern) => pattern.entries)) {
    const tidy = fieldOptions(node.form, name).normalize;
    if (!tidy || isBlank(node.value)) continue;
    const result = tidy(node.value);
    if (isPromise(result)) throw refusal(pathOf(node), 'a normalizer gave a promise');
    write(node, admitAt(node, toValueAt(node, result)));
    // What a List's normalizer has rearranged was tidied in its old place.
    walk(node, markNormalized);
  }
}

export function isNormalized(node: FieldNode): boolean {
  return isIdentical(present(node.value), node.form.subject.normalized.get(placeOf(node)));
}

export function markNormalized(node: FieldNode): void {
  node.form.subject.normalized.set(placeOf(node), node.value);
}

/** Where `data` has a normalizer's last output. A draft keeps this, so that none runs twice. */
export function normalizedPaths(form: FormCore, data: Tracked): Path[] {
  const outputs = form.subject.normalized;
  function find(tracked: Tracked, place: string, path: Path): Path[] {
    const inside = keysOf(tracked.value).flatMap((key) =>
      find(childAt(tracked, key), rowKeyAt(tracked, key) ?? appendSegment(place, key), [...path, key]),
    );
    return outputs.has(place) && isIdentical(tracked.value, outputs.get(place)) ? [path, ...inside] : inside;
  }
  return outputs.size ? find(data, ROOT_PLACE, []) : [];
}
