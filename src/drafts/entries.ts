// From a form to the entries of its draft, and back.
import { ABSENT, entryOf, isKeyed, isList, keysOf, present, withValue, type Keyed } from '../core/data/containers';
import { isIdentical, isSame } from '../core/data/equality';
import { WILDCARD, isSegment, parseKeypath, parsePattern, type Path } from '../core/data/keypath';
import { merge } from '../core/data/merge';
import { indexOfRow } from '../core/data/version';
import { edit } from '../core/editing/edits';
import { handleInputLeft, hasInput, setAside } from '../core/input/conditional';
import { hasUnsavedInput, setTypedText } from '../core/input/typedText';
import type { FieldNode, FormCore } from '../core/model';
import { markConflicts } from '../core/record/conflicts';
import type { OpenRecord } from '../core/record/state';
import { markNormalized, normalizedPaths } from '../core/saving/normalize';
import { batch } from '../core/tree/batch';
import { isAddedRow, isDirty } from '../core/tree/dirty';
import { childNode, nodeFrom } from '../core/tree/nodes';
import { admit, baseOf, cleanOf, editingOf, type Data } from '../core/tree/versions';
import { pathOf, someAbove } from '../core/tree/walk';
import { write } from '../core/tree/write';
import type { Keypath } from '../core/types/keypaths';
import { failure } from '../core/validation/results';
import { markNoValue } from '../core/validation/validate';
import { refill, type DraftData, type DraftEntry, type RefusedText } from './format';

type Content = Omit<DraftData, 'loaded'>;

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
function baseOfEdits(form: FormCore): Keyed {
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

/** What a draft is made from. It is noted at each change, since the form may be on another record when it is written. */
export interface Edits {
  readonly record: OpenRecord;
  /** What the edits are measured against. */
  readonly base: Keyed;
  readonly editing: Data;
  readonly aside: DraftEntry[];
  readonly refused: (RefusedText & { clean: unknown })[];
  readonly conditional: Path[];
}

export function editsOf(form: FormCore): Edits {
  const refused = [...form.input.unreadable].flatMap((node) => {
    const { text, type, error, hiddenIn } = node.input.typed!;
    if (text === undefined || hiddenIn) return [];
    const details = { ...error!.details, cause: undefined };
    return { path: pathOf(node), text, type, details, clean: node.base === ABSENT ? null : node.base };
  });
  const aside = [...form.input.asides].flatMap(([node, { base, value, typed, isUnsaved }]) =>
    isUnsaved && !typed.length ? { path: pathOf(node), base: base.value, value: value.value } : [],
  );
  const conditional = [...form.input.shown].filter(hasUnsavedInput).map(pathOf);
  return { record: form.records.open, base: baseOfEdits(form), editing: editingOf(form), aside, refused, conditional };
}

const startsWith = (path: Path, start: Path) => start.every((segment, index) => `${segment}` === `${path[index]}`);

const isIncluded = (path: Path, include: Path[]) => include.some((start) => startsWith(path, start));

/** A conditional section may hold more than what is included. */
const overlaps = (path: Path, include: Path[]) =>
  isIncluded(path, include) || include.some((inner) => startsWith(inner, path));

/** The included keypaths that are dirty. Under refused text the value is only its readable start, so that is left out. */
export function contentOf(form: FormCore, edits: Edits, include: Path[]): Content {
  const { record, base, editing, aside, refused, conditional } = edits;
  const values = refused.reduce<unknown>((all, { path, clean }) => withValue(all, path, clean), editing.value);
  return {
    entries: include
      .map((path) => ({ path, base: entryAt(base, path), value: entryAt(values, path) }))
      .filter((entry) => !isSame(present(entry.base), present(entry.value))),
    aside: narrow(aside, include),
    refused: refused
      .filter(({ path }) => isIncluded(path, include))
      .map(({ path, text, type, details }) => ({ path, text, type, details })),
    normalized: normalizedPaths(form, record, editing).filter((path) => isIncluded(path, include)),
    conditional: conditional.filter((path) => overlaps(path, include)),
  };
}

/** What today's `include` names of a draft, which an earlier version of the page may have written. */
const narrow = (entries: DraftEntry[], include: Path[]): DraftEntry[] =>
  entries.flatMap((entry) => {
    if (isIncluded(entry.path, include)) return entry;
    return include
      .filter((path) => startsWith(path, entry.path))
      .map((path) => {
        const rest = path.slice(entry.path.length);
        return { path, base: entryAt(entry.base, rest), value: entryAt(entry.value, rest) };
      });
  });

/** Merges the entries with what has changed since they were stored, as one edit. What is typed already stays. */
export function restoreContent(form: FormCore, content: Content, include: Path[]): void {
  const entries = narrow(content.entries, include);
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
  const fieldAt = (path: Path) => (isIncluded(path, include) ? nodeFrom(form.root, mine, path) : undefined);
  const isUntouched = ({ path }: RefusedText) => {
    const node = fieldAt(path);
    return !node || !hasUnsavedInput(node);
  };
  const refused = content.refused.filter(isUntouched);
  batch(() => {
    edit(form.root, () => write(form.root, restored), { heardAs: 'source' });
    for (const entry of narrow(content.aside, include)) {
      const node = nodeFrom(form.root, mine, entry.path);
      if (node) restoreAside(node, entry);
    }
    for (const { path, text, type, details } of refused) {
      const node = fieldAt(path);
      if (node) setTypedText(node, { text, type, error: failure(details) });
    }
    for (const path of content.normalized) {
      const node = fieldAt(path);
      if (node && isIdentical(node.value, entryAt(myValues, path))) markNormalized(node);
    }
    for (const path of content.conditional) {
      const node = overlaps(path, include) && nodeFrom(form.root, mine, path);
      // Its input may be about to show, for another value of the draft.
      if (node && !hasInput(node)) handleInputLeft(node, false);
    }
    markUnreadable(form.root);
    markConflicts(form, clashes);
  });
}

function restoreAside(node: FieldNode, entry: DraftEntry): void {
  const { form } = node;
  const base = admit(form, refill(entry.base, node.base, form.idKeys), [baseOf(node), 'place']);
  const value = admit(form, refill(entry.value, node.base, form.idKeys), [base, 'place']);
  setAside(node, { base, value, typed: [], isUnsaved: true });
  if (hasInput(node)) form.on.inputArrived(node);
}

/** A `NaN` was unreadable text. Its input, which would say so, may be on a step that is not shown. */
function markUnreadable(node: FieldNode): void {
  if (!isDirty(node)) return;
  if (Number.isNaN(node.value)) markNoValue(node);
  for (const key of keysOf(node.value).filter(isSegment)) markUnreadable(childNode(node, key));
}
