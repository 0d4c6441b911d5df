// From a form to the entries of its draft, and back.
import { ABSENT, entryOf, isKeyed, isList, keysOf, present, withValue, type Keyed } from '../core/data/containers';
import { isSame } from '../core/data/equality';
import { WILDCARD, isSegment, parseKeypath, parsePattern, type Path } from '../core/data/keypath';
import { merge } from '../core/data/merge';
import { indexOfRow } from '../core/data/version';
import { edit } from '../core/editing/edits';
import type { FieldNode, FormCore } from '../core/model';
import { markConflicts } from '../core/record/conflicts';
import { batch } from '../core/tree/batch';
import { isAddedRow, isDirty } from '../core/tree/dirty';
import { childNode } from '../core/tree/nodes';
import { admit, baseOf, cleanOf, editingOf } from '../core/tree/versions';
import { someAbove } from '../core/tree/walk';
import { write } from '../core/tree/write';
import type { Keypath } from '../core/types/keypaths';
import { UNREADABLE_TEXT, setError } from '../core/validation/errors';
import { NOT_A_NUMBER } from '../core/validation/results';
import { refill, type DraftEntry } from './format';

const entryAt = (root: unknown, path: Path): unknown => path.reduce(entryOf, root);

export function parseInclude(include: readonly Keypath[]): Path[] {
  if (!Array.isArray(include)) throw new Error('`include` must be an array of keypaths');
  return include.map((keypath) => {
    if (typeof keypath === 'string' && parsePattern(keypath).includes(WILDCARD)) {
      throw new Error(`"${keypath}" in \`include\` has a "*". Name the whole List or Map`);
    }
    return parseKeypath(keypath);
  });
}

/** `clean` as it was before the open conflicts arose, so that a restored draft meets them again. */
export function baseOfEdits(form: FormCore): Keyed {
  const { clashes } = form.records;
  let base: unknown = cleanOf(form).value;
  for (const [node, clash] of clashes) {
    if (!someAbove(node, isAddedRow)) base = withValue(base, cleanPathOf(node), clash.base);
  }
  // Rows that they deleted go in last, since they shift the others.
  for (const [row, clash] of clashes) {
    if (!isAddedRow(row)) continue;
    const path = cleanPathOf(row.parent!);
    const list = entryAt(base, path);
    if (isList(list)) base = withValue(base, path, list.insert(Number(row.segment), clash.base));
  }
  return base as Keyed;
}

function cleanPathOf({ parent, segment, rowKey }: FieldNode): Path {
  if (!parent) return [];
  const cleanIndex = rowKey === undefined ? undefined : indexOfRow(baseOf(parent), rowKey);
  return [...cleanPathOf(parent), cleanIndex ?? segment];
}

/** The included keypaths that are dirty. */
export const entriesOf = (clean: Keyed, editing: Keyed, include: Path[]): DraftEntry[] =>
  include
    .map((path) => ({ path, base: entryAt(clean, path), value: entryAt(editing, path) }))
    .filter(({ base, value }) => !isSame(present(base), present(value)));

const startsWith = (path: Path, start: Path) => start.every((segment, index) => `${segment}` === `${path[index]}`);

/** What today's `include` names of a draft, which an earlier version of the page may have written. */
export const narrow = (entries: DraftEntry[], include: Path[]): DraftEntry[] =>
  entries.flatMap((entry) => {
    if (include.some((path) => startsWith(entry.path, path))) return entry;
    return include
      .filter((path) => startsWith(path, entry.path))
      .map((path) => {
        const rest = path.slice(entry.path.length);
        return { path, base: entryAt(entry.base, rest), value: entryAt(entry.value, rest) };
      });
  });

/** Merges the entries with what has changed since they were stored, as one edit. What is typed already stays. */
export function restoreEntries(form: FormCore, entries: DraftEntry[]): void {
  const { idKeys } = form;
  const clean = cleanOf(form);
  const cleanWith = (side: 'base' | 'value') =>
    entries.reduce((data, entry) => {
      const value = refill(entry[side], entryAt(clean.value, entry.path), idKeys);
      return value === ABSENT && entryAt(data, entry.path) === ABSENT
        ? data
        : (withValue(data, entry.path, value) as Keyed);
    }, clean.value);

  const baseValues = cleanWith('base');
  const myValues = cleanWith('value');
  if (!isKeyed(baseValues) || !isKeyed(myValues)) throw new Error('its root is no object');

  // A draft has no row keys, so its rows come in as any others from outside do.
  const base = admit(form, baseValues, [clean, 'place']);
  const mine = admit(form, myValues, [base, 'place']);
  const { merged, clashes } = merge(base, mine, clean, idKeys);
  const restored = merge(clean, editingOf(form), merged, idKeys).merged;
  batch(() => {
    edit(form.root, () => write(form.root, restored));
    markUnreadable(form.root);
    markConflicts(form, clashes);
  });
}

/** A `NaN` was unreadable text. Its input, which would say so, may be on a step that is not shown. */
function markUnreadable(node: FieldNode): void {
  if (!isDirty(node)) return;
  if (Number.isNaN(node.value)) setError(node, UNREADABLE_TEXT, NOT_A_NUMBER);
  for (const key of keysOf(node.value).filter(isSegment)) markUnreadable(childNode(node, key));
}
