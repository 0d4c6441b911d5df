// The history beside other people's changes. New data ends it, except under `history: 'merge'`. There it stamps the
// places that it changes, and each step is fitted to the data when it is used.
import { rowIn, rowsByKey } from '../data/places';
import { hasRow, isThere } from '../data/tracked';
import { setHistory } from '../form/editing/history';
import type { FieldNode, FormCore } from '../form/model';
import type { Step } from '../form/subject';
import { isDirty } from '../form/tree/dirty';
import { cleanOf, type Data } from '../form/tree/values';
import { placeOf } from '../form/tree/walk';
import { expectedOf } from './saves';
import { recordOf, recordsOf } from './state';
import { stamp, stampChanges, takeStep, type Stamps } from './steps';

export const mergesHistory = (form: FormCore): boolean => form.options.history === 'merge';

export const markStep = (form: FormCore, step: Step, from: Data, time = recordOf(form).theirChanges.time): Step =>
  mergesHistory(form) ? { ...step, from, time } : step;

export function fitStep(form: FormCore, step: Step, now: Data): Step {
  const { theirChanges } = recordOf(form);
  const { from, time = 0, texts } = step;
  if (!from || (from.value === now.value && time === theirChanges.time)) return step;
  const { value, keys } = takeStep([now, cleanOf(form), from, step], theirChanges, time, form.idKeys) as Data;
  return { value, keys, texts };
}

/** For when data from outside has changed the form. An undo must not take that back, be it an id from the server. */
export function outdateHistory(form: FormCore): void {
  if (!mergesHistory(form)) setHistory(form, [], []);
}

/** Notes where other people have made changes, since an undo leaves those places alone. */
export function noteTheirChanges(form: FormCore, base: Data, theirs: Data, mayBeTidied = false): void {
  if (mergesHistory(form)) stampChanges(recordOf(form).theirChanges, base, theirs, form.idKeys, mayBeTidied);
}

/** The same for a delivery. `base` has what it shows of my own saves. */
export function noteDelivery(form: FormCore, base: Data, theirs: Data): void {
  if (!mergesHistory(form)) return;
  const record = recordOf(form);
  const expected = expectedOf(record);
  noteTheirChanges(
    form,
    base,
    theirs,
    expected.some((save) => !save.isAnswered),
  );
  // A check is no proof that it was I who removed a row, and an undo must not bring back what they have deleted.
  if (!expected.some(({ state }) => state === 'checked')) return;
  for (const key of rowsByKey(cleanOf(form), form.idKeys).keys()) {
    if (!isThere(rowIn(theirs, key, form.idKeys))) stamp(record.theirChanges, key);
  }
}

/** For after an edit. Where it has given way in a conflict, no step made until now may put my side back unasked. */
export function noteGivingWay(form: FormCore): void {
  if (!mergesHistory(form)) return;
  const stamps = recordOf(form).theirChanges;
  recordsOf(form).touched.forEach(({ deletedRows, theirs }, node) => {
    const back = deletedRows?.filter((key) => hasRow(node, key));
    const isAsTheirs = node.isRemoved ? theirs === undefined : !isDirty(node);
    if (back ? !back.length : !isAsTheirs) return;
    const replaced = ++stamps.time;
    for (const place of back ?? [placeOf(node)]) stamp(stamps, place, { replaced });
    if (!back) stampUpToRow(stamps, node);
  });
}

function stampUpToRow(stamps: Stamps, node: FieldNode): void {
  stamp(stamps, placeOf(node));
  if (node.parent && node.rowKey === undefined) stampUpToRow(stamps, node.parent);
}
