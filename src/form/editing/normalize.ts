import { isContainer, keysOf, present } from '../../data/containers';
import { isBlank, isIdentical } from '../../data/equality';
import { appendSegment, refusal, type Path } from '../../data/keypath';
import { childAt, type Tracked } from '../../data/tracked';
import { attempt } from '../../runtime/failures';
import { isPromise } from '../../runtime/timing';
import { edit, toValueAt } from './edits';
import type { FieldNode, FormCore } from '../model';
import { isDirty } from '../tree/dirty';
import { rowKeyAt } from '../tree/nodes';
import { fieldOptions } from '../tree/patterns';
import { admitAt, cleanOf, editingOf } from '../tree/values';
import { ROOT_PLACE, childrenOf, pathOf, placeOf, someUnder, walk } from '../tree/walk';
import { replace, takeChanges, write } from '../tree/write';
import { isUnreadable } from '../validation/errors';
import { check } from '../validation/validate';

/** Where the normalizers do not go by whether a field is dirty. */
export interface Exceptions {
  /** It is normalized even if it is clean. */
  isOverdue(node: FieldNode): boolean;
  /** It is left as it is. */
  isSpared(node: FieldNode): boolean;
}

type ExceptionsFor = (spared?: FieldNode) => Exceptions;

/** They come with `AutoSave`, since nothing else spares a field. */
const exceptionsByForm = /* @__PURE__ */ new WeakMap<FormCore, ExceptionsFor>();

/** Runs the `normalize` functions of `fields`, as one step of the history, except on the field that is `spared`. */
export function normalize(form: FormCore, spared?: FieldNode): void {
  const exceptions = exceptionsByForm.get(form)?.(spared);
  edit(form.root, () => normalizeNode(form.root, exceptions), { event: 'normalized', heardAs: 'source' });
}

export function setExceptions(form: FormCore, exceptionsFor: ExceptionsFor): void {
  exceptionsByForm.set(form, exceptionsFor);
}

/** Checks a field at its blur. A value that its normalizer will mend shows no error. */
export function checkAtBlur(node: FieldNode): void {
  const lookAtError = () => checkAsNormalized(node);
  for (const run of check([node])) run.onAnswer = lookAtError;
  lookAtError();
}

/** Shows the errors that a failing field would have once it is normalized, and leaves its value as it is. */
function checkAsNormalized(node: FieldNode): void {
  const { form } = node;
  const before = editingOf(form);
  if (!node.validation.error || isContainer(node.value)) return;
  attempt(() => normalizeNode(node));
  if (form.root.value === before.value) return;
  // Those answers are about another value.
  for (const run of check([node], 'force')) run.reusableFor = undefined;
  replace(form, before, cleanOf(form));
  takeChanges(form);
}

function normalizeNode(node: FieldNode, exceptions?: Exceptions): void {
  if (!node.patterns.length || !(isDirty(node) || exceptions?.isOverdue(node))) return;
  const isOwnOutput = isIdentical(present(node.value), node.form.subject.normalized.get(placeOf(node)));
  // Children go first, so that a List's normalizer sees tidy rows.
  for (const child of childrenOf(node)) normalizeNode(child, exceptions);
  // A write would wipe text that could not be read, and let the last good value through in its place.
  if (isOwnOutput || someUnder(node, isUnreadable) || exceptions?.isSpared(node)) return;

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
