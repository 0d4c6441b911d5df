// What a save does to its record, in whichever form that is.
import type { Sent } from '../data/echo';
import { isSame } from '../data/equality';
import { merge } from '../data/merge';
import { withRenamedRows } from '../data/renaming';
import { emit } from '../events/events';
import type { FormCore } from '../model';
import { invalidate } from '../tree/batch';
import { restore } from '../tree/capture';
import { admit, cleanOf, editingOf, type Data } from '../tree/versions';
import { replace } from '../tree/write';
import { dropConflict } from './conflicts';
import { receive } from './deliveries';
import { clearHistory, currentStep, endStep, remember } from './history';
import { discard, endLoading, noteId, reopen, takeSnapshot } from './opening';
import { keepsRecords, type EndedSave, type FormRecord, type Save, type Snapshot } from './state';
import { noteCreation } from './temporaryIds';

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
  record.expected = record.expected.filter(({ isSaved }) => isSaved);
  return takeSnapshot(form);
}

/** Takes in the delivery that has waited. `ended` is given if anything was sent. */
export function endSave(record: FormRecord, ended?: EndedSave): void {
  const { form, held } = record;
  record.save = record.held = undefined;
  record.ended = ended ?? record.ended;
  if (!form) return;
  if (ended && form.records.hasGivenNull) endLoading(form);
  invalidate(form.root);
  // A success may have made true what the store still shows of a refused save.
  const due = held ?? (ended && ended.result !== 'refused' ? record.echoed?.value : undefined);
  if (due) receive(form, due);
  // Props lag behind by a render, so the echo of a refused save may be yet to come.
  if (record.ended?.result !== 'refused') record.ended = undefined;
}

/** Has a later delivery that shows these changes count as their save, and not as somebody else's change. */
export function expectSave({ records: { open } }: FormCore, { clean, editing }: Sent, isSaved: boolean): void {
  if (clean.value === editing.value) return;
  const earlier = open.expected.filter((sent) => sent.isSaved || (!isSaved && sent.editing.value !== editing.value));
  open.expected = [...earlier, { clean, editing, isSaved }].slice(-MAX_EXPECTED);
}

/** The app may now save these values by hand, which the form does not see. */
export function noteChecked(form: FormCore): void {
  if (!form.options.initialStateGetter || form.records.open.save) return;
  expectSave(form, { clean: cleanOf(form), editing: editingOf(form) }, false);
}

/** Makes `stored` clean. Of `editing`, only what differs from `sent` stays. */
export function takeSave(form: FormCore, sent: Data, stored: Data): void {
  const { idKeys } = form;
  const record = form.records.open;
  const withStoredIds = (version: Data) => withRenamedRows(version, sent, stored, idKeys);
  const { merged } = merge(withStoredIds(sent), withStoredIds(editingOf(form)), stored, idKeys);
  const saved = { clean: cleanOf(form), editing: stored };
  record.stage = 'saved';
  record.ended = undefined;
  record.expected = record.expected.filter(({ isSaved }) => isSaved);
  // Saves follow each other so closely only under `AutoSave`, where a source is often one behind.
  if (keepsRecords(form) && form.options.initialStateGetter) expectSave(form, saved, true);
  noteCreation(form, saved);

  replace(form, merged, stored);
  takeSnapshot(form);
  endStep(form);
  noteId(form);
  // An undo would take back what the server added, such as the id.
  if (!isSame(sent.value, stored.value)) clearHistory(form);
  form.records.clashes.forEach((_, node) => dropConflict(node));
  form.on.saved(form);
  emit(form, { type: 'saved' });
  form.on.changed(form, 'source');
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
  if (clashes.length) remember(form, currentStep(form));
  replace(form, merged, cleanOf(form));
  takeSnapshot(form);
  form.on.changed(form, 'source');
  restore(form.root, typed.texts);
}
