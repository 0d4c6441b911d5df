// What the server's answer does to a record: that a save is stored, or that it was stale.
import { keysOf, type Keyed } from '../data/containers';
import { isSame } from '../data/equality';
import { idOf } from '../data/ids';
import { refusal } from '../data/keypath';
import { merge } from '../data/merge';
import { byPlace } from '../data/pairing';
import { placesIn, rowsByKey, withoutRows } from '../data/places';
import { hasAllTyped } from '../data/sentValues';
import { endStep } from '../form/editing/history';
import { emit } from '../form/events';
import type { FormCore } from '../form/model';
import type { Sent } from '../form/records';
import type { Submission } from '../form/submit/state';
import { isDirty } from '../form/tree/dirty';
import { operation } from '../form/tree/operations';
import { toRecordData } from '../form/tree/patterns';
import { admit, cleanOf, editingOf, type Data } from '../form/tree/values';
import { mergeWithInput } from '../form/unsaved';
import { mergeIn } from './deliveries';
import { withShownChanges } from './echo';
import { install } from './install';
import { asSent } from './matching';
import { noteId } from './opening';
import { asServersWord } from './reconcile';
import { withIdsOf, withRenamedRows } from './renaming';
import { addSave, copyOf, dropSaves, expectNoCopy, isStored, moveOn, saveOf, unprovenOf, type Save } from './saves';
import { idIn, keepsRecords, recordOf, type FormRecord } from './state';
import { takeFinalIds } from './temporaryIds';
import { mergesHistory, noteTheirChanges } from './theirChanges';
import { ageOf, withVersionOf } from './versions';

/** Makes `answer` clean. Of `editing`, only what differs from `sent` stays. Without an answer, `answer` is presumed. */
export function takeSave(
  form: FormCore,
  save: Save,
  { clean, editing }: Sent,
  answer: Data,
  isAnswered: boolean,
): void {
  const { idKeys } = form;
  const stored = isAnswered ? answer : withVersionOf(form, answer, cleanOf(form));
  const withStoredIds = (data: Data) => withRenamedRows(data, editing, stored, idKeys);
  const mine = withStoredIds(clean.value === form.root.base ? editingOf(form) : withoutCopies(form, stored));
  const before = withStoredIds(clean);
  // What the source has brought since, and the answer has too, is no edit of mine.
  const since = withShownChanges(before, { clean, editing: cleanOf(form) }, stored, mine, idKeys);
  const sent = merge(before, withStoredIds(editing), since, idKeys).merged;
  // What the answer has changed in places that the save left alone is somebody else's doing.
  const theirs = tellsTheirs(form) ? merge(since, withIdsOf(stored, sent, idKeys), stored, idKeys).merged : sent;
  const isNewer = ageOf(form, stored.value, clean.value, true) === 'newer';

  noteStored(form, save, stored, isAnswered);
  noteTheirChanges(form, sent, theirs);
  endStep(form);
  emit(form, { type: 'saved', isAnswered });
  install(form, {
    editing: mergeWithInput(form, sent, mine, stored).merged,
    clean: stored,
    clashes: isNewer ? mergeWithInput(form, sent, mine, theirs).clashes : [],
    keepsHistory: isSame(withVersionOf(form, editing, stored).value, stored.value),
    sent: editing,
  });
  noteId(form);
}

/** A store that was quicker than the answer has put its copy of my new row beside it. An edited copy has to stay. */
function withoutCopies(form: FormCore, stored: Data): Data {
  const inForm = placesIn(editingOf(form), form.idKeys);
  const copies = [...rowsByKey(stored, form.idKeys).values()].flatMap(({ key, family, id, value }) => {
    const copy = inForm.byKey.has(key) && inForm.withId(family, id);
    return copy && copy.key !== key && isSame(copy.value, value) ? copy.key : [];
  });
  return withoutRows(editingOf(form), copies);
}

const tellsTheirs = (form: FormCore): boolean => form.options.versionKey !== undefined || mergesHistory(form);

/** A stored save settles all that were unanswered before it. */
function noteStored(form: FormCore, save: Save, stored: Data, isAnswered: boolean): void {
  const record = recordOf(form);
  record.stage = 'saved';
  record.pending.delete(save);
  expectNoCopy(record);
  save.isAnswered ||= isAnswered;
  save.result = { clean: cleanOf(form), editing: stored };
  // The guess about temporary ids goes by the last save alone. One that is known waits through any number of them.
  for (const other of record.saves) {
    const isEarlier = other.state === 'over' && other !== save && other !== record.submit?.sent;
    if (isEarlier && !form.options.isTemporaryId) other.result = undefined;
  }
  moveOn(record, save, 'stored');
  dropSaves(record, (other) => !isStored(other));
  // A source is often one behind where saves follow each other as closely as under `AutoSave`.
  const awaitsSource = form.options.initialStateGetter && (keepsRecords(form) || tellsTheirs(form));
  if (!awaitsSource) moveOn(record, save, 'over');
}

/** What a save without an answer has stored, together with what has come from outside since it was sent. */
export function presumeStored(form: FormCore, sent: Sent): Data {
  const { idKeys } = form;
  const { clean, editing } = sent;
  if (clean.value === form.root.base) return editing;
  // What has come may have the ids of my new rows.
  const latest = admit(form, cleanOf(form).value, [clean], asSent(editing, 'stored', { goesFirst: true }), [
    cleanOf(form),
    byPlace,
  ]);
  return merge(withShownChanges(clean, sent, latest, editing, idKeys), editing, latest, idKeys).merged;
}

/** A newer version has overtaken the answer, which still tells the ids of the rows that were new. */
export function takeOvertakenSave(form: FormCore, save: Save, sent: Data, stored: Data): void {
  noteStored(form, save, cleanOf(form), true);
  const { merged } = merge(sent, editingOf(form), withIdsOf(stored, sent, form.idKeys), form.idKeys);
  if (merged.value === form.root.value) return;
  install(form, { editing: merged, clean: admit(form, cleanOf(form).value, [merged], [cleanOf(form), byPlace]) });
}

/**
 * Takes the server's present record as `clean`, and merges the edits onto it. Through a submit's own handle, it also
 * says that the server has refused that request as stale.
 */
export function rebase(main: FormCore, given: unknown, caller?: Submission): void {
  const current = toRecordData(main, given);
  const form = caller ? caller.subject.form : main;
  if (form) checkRebase(form, current);
  const save = saveOf(caller);
  if (save?.state === 'out') moveOn(caller!.subject as FormRecord, save, 'refused');
  if (!form) return;

  const record = recordOf(form);
  if (ageOf(form, current, unprovenOf(record)?.clean.value, true) === 'older') return;
  operation(() => {
    takeFinalIds(form, current);
    const before = cleanOf(form);
    // What the source has shown stays as it is.
    mergeIn(form, {
      ...asServersWord(form, current, unprovenOf(record)),
      delivered: record.delivered,
      copy: copyOf(record),
    });
    // The source may bring the same later, when a save has moved on from it.
    if (form.options.initialStateGetter)
      addSave(record, { clean: before, editing: cleanOf(form) }, 'stored').isAnswered = true;
  });
}

function checkRebase(form: FormCore, current: Keyed): void {
  const { idKeys, root } = form;
  const id = idOf(current, idKeys);
  const isOwnId = id === idIn(form) || (id !== undefined && id === idOf(root.value, idKeys));
  const isFirstId =
    idIn(form) === undefined && (!isDirty(root) || hasAllTyped(root.base, root.value, current, idKeys, true));
  const keys = keysOf(root.base);
  const isRecord = id !== undefined || !keys.length || keys.some((key) => current.has(key));
  if (isRecord && (isOwnId || isFirstId)) return;
  const what = id === undefined ? 'data without an id' : `record ${id}`;
  throw refusal([], `rebase got ${what}, which is not this record`);
}
