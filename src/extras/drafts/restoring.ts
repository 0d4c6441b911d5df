// From the entries of a draft back into a form.
import { ABSENT, isKeyed, keysOf, withValue, type Keyed } from '../../data/containers';
import { isIdentical, isSame } from '../../data/equality';
import { isSegment, type Path } from '../../data/keypath';
import { merge } from '../../data/merge';
import { byPlace, pairByPlace, type Matcher } from '../../data/pairing';
import { placesIn } from '../../data/places';
import { markConflicts } from '../../form/editing/clashes';
import { edit } from '../../form/editing/edits';
import { CLEARING, CONDITIONAL, SET_ASIDE } from '../../form/input/conditional';
import { UNREADABLE } from '../../form/input/typedText';
import type { FieldNode, FormCore } from '../../form/model';
import { markNormalized } from '../../form/submit/normalize';
import { isDirty } from '../../form/tree/dirty';
import { childNode, nodeFrom } from '../../form/tree/nodes';
import { operation } from '../../form/tree/operations';
import { noteMove } from '../../form/tree/state';
import { admit, baseOf, cleanOf, editingOf, type Data } from '../../form/tree/values';
import { write } from '../../form/tree/write';
import { hasUnsavedInput } from '../../form/unsaved';
import { failure } from '../../form/validation/results';
import { markNoValue } from '../../form/validation/validate';
import { withShownChanges } from '../../records/echo';
import { asSent } from '../../records/matching';
import { withIdsOf } from '../../records/renaming';
import { addSave } from '../../records/saves';
import { recordOf } from '../../records/state';
import type { Content } from './entries';
import { refill, type DraftEntry, type RefusedText } from './format';
import { entryAt, isIncluded, narrow, overlaps } from './include';
import { keepInvalid } from './invalid';

/** `clean`, with one side of the entries in its place. */
function cleanWith(form: FormCore, entries: DraftEntry[], side: 'base' | 'value', start = form.root.base): Keyed {
  const values = entries.reduce((data, entry) => {
    const value = refill(entry[side], entryAt(form.root.base, entry.path), form.idKeys);
    return value === ABSENT && entryAt(data, entry.path) === ABSENT ? data : withValue(data, entry.path, value);
  }, start);
  if (!isKeyed(values)) throw new Error('its root is no object');
  return values;
}

/** A draft has no row keys. A row of it that has no id is new, so it never continues one that has. */
const asDrafted: Matcher = (pairing, rows) => pairByPlace(pairing, rows, (_, row) => !pairing.hasId(row.value));

type Edit = [base: Keyed, mine: Keyed];

/** Counts as saved what `clean` shows of a save whose answer never came. Its new rows get the ids that they have there. */
function afterSave(form: FormCore, original: Keyed, sentValues: Keyed, [baseValues, myValues]: Edit): Edit {
  const { idKeys } = form;
  const before = admit(form, original);
  const base = admit(form, baseValues, [before]);
  const sent = admit(form, sentValues, [before]);
  const mine = admit(form, myValues, [sent, asDrafted]);
  const stored = admit(form, cleanOf(form).value, [base], asSent(sent, 'maybe'));
  const withIds = (tracked: Data) =>
    withIdsOf(stored, tracked, idKeys, ({ key, id }) => {
      const sentRow = placesIn(sent, idKeys).byKey.get(key);
      return !!sentRow && sentRow.id === id;
    });
  const saved = withShownChanges(base, { clean: before, editing: withIds(sent) }, stored, withIds(mine), idKeys);
  return [saved.value, withIds(mine).value];
}

/** Merges the entries with what has changed since they were stored, as one edit. What is typed already stays. */
export function restoreContent(form: FormCore, content: Content, include: Path[]): void {
  const entries = narrow(content.entries, include);
  const { idKeys } = form;
  const clean = cleanOf(form);
  let baseValues = cleanWith(form, entries, 'base');
  let myValues = cleanWith(form, entries, 'value');
  const requests = content.sent.map((sent) => cleanWith(form, narrow(sent, include), 'value', baseValues));
  const original = baseValues;
  // The latest first, since a row that an earlier one has sent may be there with more in it.
  for (const sent of [...requests].reverse())
    [baseValues, myValues] = afterSave(form, original, sent, [baseValues, myValues]);

  // A draft has no row keys, so its rows come in as any others from outside do.
  const base = admit(form, baseValues, [clean], [clean, byPlace]);
  for (const { id, lists } of content.moved) {
    const [row] = lists.flatMap((family) => placesIn(base, idKeys).withId(family, id) ?? []);
    if (row) noteMove(form, row.key, lists);
  }
  const mine = admit(form, myValues, [base, asDrafted]);
  const { merged, clashes } = merge(base, mine, clean, idKeys);
  const restored = merge(clean, editingOf(form), merged, idKeys).merged;
  const fieldAt = (path: Path) => (isIncluded(path, include) ? nodeFrom(form.root, mine, path) : undefined);
  const isUntouched = ({ path }: RefusedText) => {
    const node = fieldAt(path);
    return !node || !hasUnsavedInput(node);
  };
  const refused = content.refused.filter(isUntouched);
  operation(() => {
    edit(form.root, () => write(form.root, restored), { heardAs: 'source' });
    for (const path of content.clearing) {
      const node = overlaps(path, include) && nodeFrom(form.root, mine, path);
      if (node) CLEARING.write(node, true);
    }
    for (const entry of narrow(content.aside, include)) {
      const node = nodeFrom(form.root, mine, entry.path);
      if (node) restoreAside(node, entry);
    }
    for (const { path, text, type, details } of refused) {
      const node = fieldAt(path);
      if (node) UNREADABLE.write(node, { text, type, error: failure(details) });
    }
    for (const path of content.normalized) {
      const node = fieldAt(path);
      if (node && isIdentical(node.value, entryAt(myValues, path))) markNormalized(node);
    }
    for (const path of content.conditional) {
      const node = overlaps(path, include) && nodeFrom(form.root, mine, path);
      // Its input may be about to show, for another value of the draft.
      if (node) CONDITIONAL.write(node, 'shown');
    }
    for (const entry of content.invalid) {
      const node = overlaps(entry.path, include) && nodeFrom(form.root, mine, entry.path);
      if (node && isSame(node.value, entryAt(myValues, entry.path))) keepInvalid(node, entry);
    }
    markUnreadable(form.root);
    markConflicts(form.root, clashes);
    // The request may reach the server only after the page has loaded again.
    for (const sent of requests) {
      addSave(recordOf(form), { clean: base, editing: admit(form, sent, [mine, byPlace], [base]) }, 'out');
    }
  });
}

function restoreAside(node: FieldNode, entry: DraftEntry): void {
  const { form } = node;
  const base = admit(form, refill(entry.base, node.base, form.idKeys), [baseOf(node), byPlace]);
  const value = admit(form, refill(entry.value, node.base, form.idKeys), [base, byPlace]);
  SET_ASIDE.write(node, { base, value, fields: [], isUnsaved: true });
}

/** A `NaN` was unreadable text. Its input, which would say so, may be on a step that is not shown. */
function markUnreadable(node: FieldNode): void {
  if (!isDirty(node)) return;
  if (Number.isNaN(node.value)) markNoValue(node);
  for (const key of keysOf(node.value).filter(isSegment)) markUnreadable(childNode(node, key));
}
