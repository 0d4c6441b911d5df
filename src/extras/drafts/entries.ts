// From a form to the entries of its draft.
import { ABSENT, isList, present, withValue, type Keyed } from '../../data/containers';
import { toMap } from '../../data/convert';
import { isSame } from '../../data/equality';
import { idKeyOf, idOf, idValueOf } from '../../data/ids';
import type { Path } from '../../data/keypath';
import { merge, type Clash } from '../../data/merge';
import { byPlace } from '../../data/pairing';
import { placesIn } from '../../data/places';
import { rowWithKey } from '../../data/tracked';
import { CLEARING, CONDITIONAL, SET_ASIDE } from '../../form/input/conditional';
import { UNREADABLE } from '../../form/input/typedText';
import type { FieldNode, FormCore } from '../../form/model';
import type { Sent } from '../../form/records';
import { normalizedPaths } from '../../form/editing/normalize';
import { capture } from '../../form/tree/capture';
import { isAddedRow, isDirty } from '../../form/tree/dirty';
import { nodeFrom } from '../../form/tree/nodes';
import { admit, baseOf, cleanOf, editingOf } from '../../form/tree/values';
import { someAbove } from '../../form/tree/walk';
import { hasUnsavedInput } from '../../form/unsaved';
import { NOT_VALID, withAllKeys } from '../../form/validation/results';
import { recordsOf } from '../../records/state';
import type { DraftData, DraftEntry } from './format';
import { entryAt, isIncluded, narrow, overlaps } from './include';
import { newRowsOf } from './newRows';
import { unpassedFields } from './standIns';

export type Content = Omit<DraftData, 'loaded' | 'posted' | 'recordVersion' | 'pendingSince'>;

/** `clean` as it was before the open conflicts arose, so that a restored draft meets them again. */
function baseOfEdits(form: FormCore): Keyed {
  const { clashes } = recordsOf(form);
  let base: unknown = cleanOf(form).value;
  for (const [node, clash] of clashes) {
    if (someAbove(node, isAddedRow)) continue;
    const path = cleanPathOf(node);
    base = withValue(base, path, clash.deletedRows ? withOldRows(node, entryAt(base, path), clash) : clash.base);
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

/** Only the rows that I deleted and they edited go back. Their other changes to the List are in `editing` too. */
function withOldRows(list: FieldNode, rows: unknown, { base, deletedRows }: Omit<Clash, 'path'>): unknown {
  if (!isList(rows) || !isList(base)) return base;
  const { idKeys } = list.form;
  const oldRows = new Map(base.toArray().map((row) => [idOf(row, idKeys), row]));
  const deletedIds = new Set(deletedRows!.map((key) => idOf(rowWithKey(baseOf(list), key).value, idKeys)));
  return rows.map((row) => {
    const id = idOf(row, idKeys);
    if (id === undefined || !deletedIds.has(id)) return row;
    // A row whose save got no answer had no id yet. Whatever it has now is news.
    return oldRows.get(id) ?? toMap([[idKeyOf(row, idKeys), idValueOf(row, idKeys)]]);
  });
}

function cleanPathOf({ form, parent, segment, rowKey }: FieldNode): Path {
  if (!parent) return [];
  const origin = rowKey === undefined ? undefined : placesIn(cleanOf(form), form.idKeys).byKey.get(rowKey);
  return origin?.path ?? [...cleanPathOf(parent), segment];
}

/** The included keypaths that are dirty, or that one of `sent`, the requests without an answer, has changed. */
export function contentOf(form: FormCore, include: Path[], sent: Sent[], unproven: DraftEntry[]): Content {
  const { unreadable, asides, shown } = form.input;
  const editing = editingOf(form);
  const base = unproven.reduce((data, entry) => withValue(data, entry.path, entry.base) as Keyed, baseOfEdits(form));
  const refused = capture(unreadable, [UNREADABLE]).filter(({ state }) => state.text !== undefined && !state.hiddenIn);
  // Under refused text the value is only its readable start, so that is left out.
  const values = refused.reduce<unknown>((all, { path }) => {
    const node = nodeFrom(form.root, editing, path)!;
    const clean = recordsOf(form).clashes.has(node) ? entryAt(base, cleanPathOf(node)) : node.base;
    return withValue(all, path, clean === ABSENT ? null : clean);
  }, editing.value);
  const setAside = capture(asides.keys(), [SET_ASIDE]).filter(
    ({ path, state }) =>
      (state.isUnsaved || isDirty(nodeFrom(form.root, editing, path)!)) &&
      !state.fields.some(({ part }) => part === UNREADABLE),
  );
  const aside = setAside.map(({ path, state }) => ({ path, base: state.base.value, value: state.value.value }));
  const unpassed = unpassedFields(form.root);

  const conditional = [...shown].filter(hasUnsavedInput);
  const pathsOf = (captured: { path: Path }[]) =>
    captured.map(({ path }) => path).filter((path) => overlaps(path, include));

  const entriesOf = (data: unknown) =>
    include.map((path) => ({ path, base: entryAt(base, path), value: entryAt(data, path) }));
  const isChange = (entry: DraftEntry) => !isSame(present(entry.base), present(entry.value));
  // The base may have moved on since a request was sent.
  const onBase = ({ clean, editing }: Sent) =>
    merge(clean, editing, admit(form, base, [cleanOf(form)], [clean, byPlace]), form.idKeys).merged;
  const sentEntries = sent
    .map(onBase)
    .map((request) =>
      entriesOf(request.value)
        .filter(isChange)
        .map((entry) => ({ ...entry, newRows: newRowsOf(form, request, entry.path) })),
    )
    .filter((entries) => entries.length);
  // Their change to a field whose text is refused has to be told from what it had.
  const isNeeded = (entry: DraftEntry) =>
    sentEntries.flat().some(({ path }) => path === entry.path) ||
    refused.some(({ path }) => isIncluded(path, [entry.path]));
  return {
    entries: entriesOf(values).filter((entry) => isChange(entry) || isNeeded(entry)),
    sent: sentEntries,
    aside: narrow(aside, include),
    refused: refused
      .filter(({ path }) => isIncluded(path, include))
      .map(({ path, state: { text, type, error } }) => {
        return { path, text: text!, type, details: { ...withAllKeys(error!.details), cause: undefined } };
      }),
    normalized: normalizedPaths(form, editing).filter((path) => isIncluded(path, include)),
    conditional: pathsOf(capture(conditional, [CONDITIONAL])),
    clearing: pathsOf(capture([...conditional, ...asides.keys()], [CLEARING])),
    hiddenByData: pathsOf(setAside.filter(({ state }) => state.wasHiddenByData)),
    invalid: unpassed.flatMap(({ path, details }) => {
      if (!details || !overlaps(path, include)) return [];
      // A group's own message may quote a field that is not to be stored.
      return { path, details: isIncluded(path, include) ? details : NOT_VALID.details };
    }),
    unchecked: pathsOf(unpassed.filter(({ details }) => !details)),
    moved: [...(form.main.tree.movedBetween ?? [])].flatMap(([key, lists]) => {
      const [origin, row] = [cleanOf(form), editing].map((tracked) => placesIn(tracked, form.idKeys).byKey.get(key));
      return origin?.id !== undefined && row && row.family !== origin.family && isIncluded(origin.path, include)
        ? { id: origin.id, lists }
        : [];
    }),
  };
}
