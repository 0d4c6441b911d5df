// From the entries of a draft back into a form.
import { ABSENT, isContainer, isKeyed, keysOf, withValue, type Keyed } from '../../data/containers';
import { isIdentical } from '../../data/equality';
import { isSegment, type Path } from '../../data/keypath';
import { merge } from '../../data/merge';
import { mergeKeeping } from '../../data/mergeKeeping';
import { byPlace, type Known } from '../../data/pairing';
import { placesIn } from '../../data/places';
import { childAt, isThere, withTrackedAt, type Tracked } from '../../data/tracked';
import { markConflicts } from '../../form/editing/clashes';
import { edit } from '../../form/editing/edits';
import { ASIDE_OF_STEP, CLEARING, CONDITIONAL, forgetAbsence, hasInput } from '../../form/input/conditional';
import { UNREADABLE } from '../../form/input/typedText';
import type { FieldNode, FormCore } from '../../form/model';
import type { Sent } from '../../form/records';
import { markNormalized } from '../../form/editing/normalize';
import { isDirty } from '../../form/tree/dirty';
import { childNode, nodeFrom } from '../../form/tree/nodes';
import { operation } from '../../form/tree/operations';
import { noteMove } from '../../form/tree/state';
import { admit, baseOf, cleanOf, editingOf, pathIn, type Data } from '../../form/tree/values';
import { pathOf } from '../../form/tree/walk';
import { write } from '../../form/tree/write';
import { hasUnsavedInput } from '../../form/unsaved';
import { failure } from '../../form/validation/results';
import { markNoValue } from '../../form/validation/validate';
import { dropConflict } from '../../records/conflicts';
import { withShownChanges } from '../../records/echo';
import { asSent } from '../../records/matching';
import { withIdsOf } from '../../records/renaming';
import { addSave } from '../../records/saves';
import { recordOf, recordsOf } from '../../records/state';
import { soon } from '../../runtime/timing';
import type { Content } from './entries';
import type { DraftEntry, NewRow } from './format';
import { entryAt, isIncluded, narrow, overlaps } from './include';
import { asDrafted, asLinked } from './newRows';
import { standIn } from './standIns';
import { refill } from './values';

/** `clean`, with one side of the entries in its place. */
function cleanWith(form: FormCore, entries: DraftEntry[], side: 'base' | 'value', start = form.root.base): Keyed {
  const values = entries.reduce((data, entry) => {
    const value = refill(entry[side], entryAt(form.root.base, entry.path), form);
    return value === ABSENT && entryAt(data, entry.path) === ABSENT ? data : withValue(data, entry.path, value);
  }, start);
  if (!isKeyed(values)) throw new Error('its root is no object');
  return values;
}

type Edit = [base: Keyed, mine: Keyed];

interface Request {
  readonly values: Keyed;
  readonly newRows: NewRow[];
}

/** Counts as saved what `clean` shows of a save whose answer never came. Its new rows get the ids that they have there. */
function afterSave(form: FormCore, original: Keyed, request: Request, [baseValues, myValues]: Edit): Edit {
  const { idKeys } = form;
  const before = admit(form, original);
  const base = admit(form, baseValues, [before]);
  const sent = admit(form, request.values, [before]);
  const links = request.newRows.map(([inSent, now]) => [now, inSent]);
  const mine = admit(form, myValues, asLinked(myValues, sent, links));
  const stored = admit(form, cleanOf(form).value, [base], asSent(sent, 'maybe'));
  const withIds = (tracked: Data) =>
    withIdsOf(stored, tracked, idKeys, ({ key, id }) => {
      const sentRow = placesIn(sent, idKeys).byKey.get(key);
      return !!sentRow && sentRow.id === id;
    });
  const saved = withShownChanges(base, { clean: before, editing: withIds(sent) }, stored, withIds(mine), idKeys);
  return [saved.value, withIds(mine).value];
}

/** What a draft has brought into a form. */
export interface Restored {
  /** `clean`, with the two sides of the entries in their places. */
  readonly base: Data;
  readonly mine: Data;
  /** `base` before the requests that `clean` seems to show were counted as saved. */
  readonly original: Keyed;
  readonly requests: Sent[];
  /** What it has made of `clean`. */
  readonly merged: Data;
}

/** The draft's rows get keys, and the requests that `clean` shows count as saved. */
function admitDraft(form: FormCore, content: Content, include: Path[], ...known: Known[]) {
  const entries = narrow(content.entries, include);
  const clean = cleanOf(form);
  let baseValues = cleanWith(form, entries, 'base');
  let myValues = cleanWith(form, entries, 'value');
  const requests = content.sent.map((sent) => ({
    values: cleanWith(form, narrow(sent, include), 'value', baseValues),
    newRows: narrow(sent, include).flatMap(({ newRows = [] }) => newRows),
  }));
  const original = baseValues;
  // The latest first, since a row that an earlier one has sent may be there with more in it.
  for (const sent of [...requests].reverse())
    [baseValues, myValues] = afterSave(form, original, sent, [baseValues, myValues]);

  // A draft has no row keys, so its rows come in as any others from outside do.
  const base = admit(form, baseValues, [clean], [clean, byPlace]);
  for (const { id, lists } of content.moved) {
    const [row] = lists.flatMap((family) => placesIn(base, form.idKeys).withId(family, id) ?? []);
    if (row) noteMove(form, row.key, lists);
  }
  const mine = admit(form, myValues, [base, asDrafted], ...known);
  const admitRequest = ({ values, newRows }: Request) => {
    const inMine: Known = newRows.length ? asLinked(values, mine, newRows) : [mine, byPlace];
    return { clean: base, editing: admit(form, values, inMine, [base]) };
  };
  return { base, mine, original, requests: requests.map(admitRequest) };
}

function writeValues(form: FormCore, values: Data, requests: Sent[]): void {
  edit(form.root, () => write(form.root, values), { heardAs: 'source' });
  // The request may reach the server only after the page has loaded again.
  for (const sent of requests) addSave(recordOf(form), sent, 'out');
}

/** Merges the entries with what has changed since they were stored, as one edit. What is typed already stays. */
export function restoreContent(form: FormCore, content: Content, include: Path[]): Restored {
  const { idKeys } = form;
  const clean = cleanOf(form);
  const draft = admitDraft(form, content, include);
  const { base, mine, requests } = draft;
  const fieldAt = (path: Path) => (overlaps(path, include) ? nodeFrom(form.root, mine, path) : undefined);
  const refused = content.refused.filter(({ path }) => {
    const node = fieldAt(path);
    return isIncluded(path, include) && !(node && hasUnsavedInput(node));
  });
  const held = refused.map(({ path }) => path);
  const { merged, clashes } = mergeKeeping(held, base, mine, clean, idKeys);

  function forEachField<Entry extends Path | { path: Path }>(
    entries: Entry[],
    restoreTo: (node: FieldNode, entry: Entry) => void,
  ): void {
    for (const entry of entries) {
      const node = fieldAt('path' in entry ? entry.path : entry);
      if (node) restoreTo(node, entry);
    }
  }
  const isAsDrafted = (node: FieldNode, path: Path) => isIdentical(node.value, entryAt(mine.value, path));

  operation(() => {
    writeValues(form, merge(clean, editingOf(form), merged, idKeys).merged, requests);
    forEachField(content.clearing, (node) => CLEARING.write(node, true));
    forEachField(narrow(content.aside, include), (node, entry) =>
      restoreAside(node, entry, isIncluded(entry.path, content.hiddenByData)),
    );
    forEachField(refused, (node, { text, type, details }) =>
      UNREADABLE.write(node, { text, type, error: failure(details) }),
    );
    forEachField(content.normalized, (node, path) => isAsDrafted(node, path) && markNormalized(node));
    // Its input may be about to show, for another value of the draft.
    forEachField(content.conditional, (node) => CONDITIONAL.write(node, 'shown'));
    forEachField(content.invalid, (node, { path, details }) =>
      standIn(node, isAsDrafted(node, path) || isContainer(node.value) ? details : undefined),
    );
    forEachField(content.unchecked, (node) => standIn(node));
    markUnreadable(form.root);
    markConflicts(form.root, clashes);
  });
  return { ...draft, merged };
}

/** The conditional fields whose values the draft has, and that only stale data has hidden. */
export const hiddenByStaleData = (form: FormCore, { aside }: Content, include: Path[]): FieldNode[] =>
  [...form.input.asides].flatMap(([node, { wasHiddenByData }]) => {
    const path = pathOf(node);
    const wasAside = aside.some((entry) => isIncluded(path, [entry.path]));
    return wasHiddenByData && !wasAside && isIncluded(path, include) ? node : [];
  });

/** Gives the included keypaths the values and conflicts that they would have had if the draft were restored only now. */
export function restoreAgain(form: FormCore, content: Content, include: Path[]): Restored {
  const editing = editingOf(form);
  const draft = admitDraft(form, content, include, [editing, asDrafted]);
  const refused = Array.from(form.input.unreadable, (node) => pathIn(draft.mine, node));
  const { merged, clashes } = mergeKeeping(refused, draft.base, draft.mine, cleanOf(form), form.idKeys);
  const values = include.reduce<Tracked>((all, path) => {
    const value = path.reduce(childAt, merged as Tracked);
    return isThere(value) || entryAt(all.value, path) !== ABSENT ? withTrackedAt(all, path, value) : all;
  }, editing);
  const hidden = hiddenByStaleData(form, content, include);
  operation(() => {
    hidden.forEach(forgetAbsence);
    for (const node of recordsOf(form).clashes.keys()) if (isIncluded(pathOf(node), include)) dropConflict(node);
    writeValues(form, values as Data, draft.requests);
    markConflicts(form.root, clashes);
    for (const node of hidden) CONDITIONAL.write(node, 'shown');
  });
  return { ...draft, merged: editingOf(form) };
}

function restoreAside(node: FieldNode, entry: DraftEntry, wasHiddenByData: boolean): void {
  const { form } = node;
  const base = admit(form, refill(entry.base, node.base, form), [baseOf(node), byPlace]);
  const value = admit(form, refill(entry.value, node.base, form), [base, byPlace]);
  ASIDE_OF_STEP.write(node, { base, value, fields: [], isUnsaved: true, wasHiddenByData });
  // Their change may keep the input on the page. React renders in a microtask, which a listener has yet to queue.
  soon(() => soon(() => hasInput(node) && form.on.inputArrived(node)));
}

/** A `NaN` was unreadable text. Its input, which would say so, may be on a step that is not shown. */
function markUnreadable(node: FieldNode): void {
  if (!isDirty(node)) return;
  if (Number.isNaN(node.value)) markNoValue(node);
  for (const key of keysOf(node.value).filter(isSegment)) markUnreadable(childNode(node, key));
}
