// What a save does to its record, in whichever form that is.
import { keysOf, type Keyed } from '../data/containers';
import { isCopy } from '../data/copies';
import { isSame } from '../data/equality';
import { idOf } from '../data/ids';
import { refusal } from '../data/keypath';
import { merge } from '../data/merge';
import { emit } from '../form/events';
import type { FormCore } from '../form/model';
import { restore } from '../form/tree/capture';
import { isDirty } from '../form/tree/dirty';
import { invalidate, operation } from '../form/tree/operations';
import { admit, cleanOf, editingOf, type Data } from '../form/tree/values';
import { replace } from '../form/tree/write';
import { dropConflict, markConflicts } from './conflicts';
import { mergeIn, receive } from './deliveries';
import type { Sent } from './echo';
import { currentStep, endStep, mergesHistory, noteTheirChanges, outdateHistory, remember } from './history';
import { discard, endLoading, idIn, noteId, reopen, takeSnapshot } from './opening';
import { asServersWord } from './reconcile';
import { renameRows, withRenamedRows } from './renaming';
import {
  isSaved,
  keepsRecords,
  type EndedSave,
  type Expected,
  type FormRecord,
  type Save,
  type Snapshot,
} from './state';
import { noteCreation, takeFinalIds } from './temporaryIds';
import { ageOf, noteVersion, withVersionOf } from './versions';

const MAX_EXPECTED = 20;

/** Deliveries wait from now on. */
export function beginSave(form: FormCore, save: Save): void {
  form.records.open.save = save;
  invalidate(form.root);
}

/** The values have passed, and are about to be sent. */
export function sendSave(form: FormCore): Snapshot {
  const record = form.records.open;
  record.ended = undefined;
  record.expected = record.expected.filter(({ status }) => status !== 'checked');
  return takeSnapshot(form);
}

/** Takes in the delivery that has waited. `ended` is given if anything was sent. */
export function endSave(record: FormRecord, ended?: EndedSave): void {
  const { form, held, heldBefore } = record;
  record.save = record.held = record.heldBefore = undefined;
  record.ended = ended ?? record.ended;
  if (!form) return;
  if (ended && form.records.hasGivenNull) endLoading(form);
  invalidate(form.root);
  if (ended?.result === 'refused' && !ended.wasStale) expectSave(form, ended.sent, 'refused');
  heldBefore?.forEach((data) => receive(form, data));
  // A success may have made true what the store still shows of a refused save.
  const due = held ?? (ended && ended.result !== 'refused' ? record.echoed?.value : undefined);
  if (due) receive(form, due);
  // Props lag behind by a render, so the echo of a refused save may be yet to come.
  if (record.ended?.result !== 'refused') record.ended = undefined;
}

/** Has a later delivery that shows these changes count as their save, and not as somebody else's change. */
export function expectSave(
  { records: { open } }: FormCore,
  { clean, editing }: Sent,
  status: Expected['status'],
): void {
  if (clean.value === editing.value) return;
  const earlier = open.expected.filter((sent) => isSaved(sent) || sent.editing.value !== editing.value);
  open.expected = [...earlier, { clean, editing, status }].slice(-MAX_EXPECTED);
}

/** The app may now save these values by hand, which the form does not see. */
export function noteChecked(form: FormCore): void {
  if (!form.options.initialStateGetter || form.records.open.save) return;
  expectSave(form, { clean: cleanOf(form), editing: editingOf(form) }, 'checked');
  emit(form, { type: 'checked' });
}

/** Makes `stored` clean. Of `editing`, only what differs from `sent` stays. Without an answer, `stored` is presumed. */
export function takeSave(form: FormCore, { clean, editing }: Sent, answer: Data, isAnswered: boolean): void {
  const { idKeys, options } = form;
  const record = form.records.open;
  const stored = isAnswered ? answer : withVersionOf(form, answer, cleanOf(form));
  const withStoredIds = (tracked: Data) => withRenamedRows(tracked, editing, stored, idKeys);
  const [sent, mine] = [withStoredIds(editing), withStoredIds(editingOf(form))];
  const { merged } = merge(sent, mine, stored, idKeys);
  // What the answer has changed in places that the save left alone is somebody else's doing.
  const tellsTheirs = options.versionKey !== undefined || mergesHistory(form);
  const theirs = tellsTheirs ? merge(withStoredIds(clean), sent, stored, idKeys).merged : sent;
  const clashes =
    ageOf(form, stored.value, clean.value, true) === 'newer' ? merge(sent, mine, theirs, idKeys).clashes : [];

  const saved = { clean: cleanOf(form), editing: stored };
  record.stage = 'saved';
  record.ended = record.unproven = undefined;
  record.expected = record.expected.filter(isSaved);
  // A source is often one behind where saves follow each other as closely as under `AutoSave`.
  if (options.initialStateGetter && (keepsRecords(form) || tellsTheirs)) {
    expectSave(form, saved, isAnswered ? 'answered' : 'saved');
  }
  noteCreation(form, saved);
  noteVersion(form);
  noteTheirChanges(form, sent, theirs);

  replace(form, withVersionOf(form, merged, stored), stored);
  takeSnapshot(form);
  endStep(form);
  noteId(form);
  if (!isSame(withVersionOf(form, editing, stored).value, stored.value)) outdateHistory(form);
  form.records.clashes.forEach((_, node) => dropConflict(node));
  markConflicts(form.root, clashes);
  form.on.saved(form);
  emit(form, { type: 'saved', isAnswered });
  form.on.changed(form, 'source');
}

/** A newer version has overtaken the answer, which still tells the ids of the rows that were new. */
export function takeIds(form: FormCore, sent: Data, stored: Data): void {
  const { idKeys } = form;
  const named = renameRows(sent, [stored], idKeys, (row) => idOf(row.value, idKeys) === undefined);
  if (named === sent) return;
  const { merged } = merge(sent, editingOf(form), named, idKeys);
  replace(form, merged, admit(form, form.root.base as Keyed, [merged, 'id'], [cleanOf(form), 'place']));
  takeSnapshot(form);
  outdateHistory(form);
  form.on.changed(form, 'source');
}

/** For a submit that has succeeded without an answer. A rebase may have moved `clean` on meanwhile. */
export function takeUnansweredSave(form: FormCore, sent: Sent): void {
  const clean = cleanOf(form);
  const stored =
    clean.value === sent.clean.value ? sent.editing : merge(sent.clean, sent.editing, clean, form.idKeys).merged;
  takeSave(form, { clean, editing: stored }, stored, false);
}

/** Takes the server's present record as `clean`, and merges the edits onto it. */
export function rebase(form: FormCore, current: Keyed): void {
  const { idKeys, root } = form;
  const id = idOf(current, idKeys);
  const isOwnId = id === idIn(form) || (id !== undefined && id === idOf(root.value, idKeys));
  const isFirstId =
    idIn(form) === undefined && (!isDirty(root) || isCopy(root.base, root.value, current, idKeys, true));
  const keys = keysOf(root.base);
  const isRecord = id !== undefined || !keys.length || keys.some((key) => current.has(key));
  if (!isRecord || !(isOwnId || isFirstId)) {
    throw refusal(
      [],
      `rebase got ${id === undefined ? 'data without an id' : `record ${id}`}, which is not this record`,
      'rebase',
    );
  }
  if (ageOf(form, current, form.records.open.unproven?.clean.value, true) === 'older') return;
  operation(() => {
    takeFinalIds(form, current);
    const before = cleanOf(form);
    const { unproven, echoed } = form.records.open;
    mergeIn(form, { ...asServersWord(form, current, unproven), echoed });
    // The source may bring the same later, when a save has moved on from it.
    if (form.options.initialStateGetter) expectSave(form, { clean: before, editing: cleanOf(form) }, 'answered');
  });
}

/**
 * The source has brought a new record under its first id, and it was taken for another. Now that a save has shown the
 * two to be one, the new record takes the place of its twin, with what was typed into either.
 */
export function joinTwin(created: FormRecord, twin: FormRecord): void {
  const form = twin.form!;
  const typed = { clean: cleanOf(form), editing: editingOf(form), texts: form.on.captureText(form) };
  const delivery = twin.held ?? twin.delivered?.value;
  reopen(form, created);
  discard(form.main, twin);
  created.held = undefined;
  created.delivered = delivery && admit(form, delivery, [cleanOf(form), 'place']);

  const base = admit(form, typed.clean.value, [cleanOf(form), 'place']);
  const mine = admit(form, typed.editing.value, [base, 'place']);
  const { merged, clashes } = merge(base, mine, editingOf(form), form.idKeys);
  // Where both have text, the later one shows, and an undo brings the other.
  const before = currentStep(form);
  replace(form, merged, cleanOf(form));
  if (clashes.length) remember(form, before);
  takeSnapshot(form);
  form.on.changed(form, 'source');
  restore(form.root, typed.texts);
}
