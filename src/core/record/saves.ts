// What a save does to its record, whether that is open or set aside.
import { isSame } from '../data/equality';
import { merge } from '../data/merge';
import type { FormCore } from '../model';
import { invalidate } from '../tree/batch';
import { cleanOf, editingOf, type Data } from '../tree/versions';
import { replace } from '../tree/write';
import { dropConflict } from './conflicts';
import { receive } from './deliveries';
import { clearHistory, endStep } from './history';
import { contentsOf, isOpen, takeSnapshot } from './opening';
import type { EndedSave, OpenRecord, Save } from './state';

/** Deliveries wait from now on. */
export function beginSave(form: FormCore, save: Save): void {
  const record = form.records.open;
  record.save = save;
  record.createdFrom = undefined;
  record.ended = undefined;
  invalidate(form.root);
}

/** Takes in the delivery that has waited. `ended` is given if anything was sent. */
export function endSave(form: FormCore, record: OpenRecord, ended?: EndedSave): void {
  const { held } = record;
  record.save = record.held = undefined;
  record.ended = ended;
  if (ended && record.stage === 'loading') record.stage = 'open';
  if (!isOpen(form, record)) return;
  invalidate(form.root);
  // A success may have made true what the store still shows of a refused save.
  const due = held ?? (ended && ended.result !== 'refused' ? record.echoed?.value : undefined);
  if (due) receive(form, due);
  // Props lag behind by a render, so the echo of a refused save may be yet to come.
  if (ended?.result !== 'refused') record.ended = undefined;
}

/** Makes `stored` clean. Of `editing`, only what differs from `sent` stays. */
export function takeSave(form: FormCore, record: OpenRecord, sent: Data, stored: Data): void {
  const { merged } = merge(sent, contentsOf(form, record).editing, stored, form.idKeys);
  record.stage = 'saved';
  record.lastSaved = stored;
  record.ended = undefined;
  if (!isOpen(form, record)) {
    record.shelved = { clean: stored, editing: merged, clashes: [] };
    return;
  }
  replace(form, merged, stored);
  takeSnapshot(form);
  endStep(form);
  // An undo would take back what the server added, such as the id.
  if (!isSame(sent.value, stored.value)) clearHistory(form);
  form.records.clashes.forEach((_, node) => dropConflict(node));
  form.on.saved(form);
  form.on.changed(form, 'source');
}

/**
 * The form cannot see a save that is made by hand, so it took the id that the source brought for another record's.
 * Now that the two have turned out to be one, this joins what was typed into either.
 */
export function takeFirstSave(form: FormCore, sent: Data, stored: Data): void {
  const { records, idKeys } = form;
  const created = records.aside!;
  const typedBefore = merge(sent, created.shelved!.editing, stored, idKeys).merged;
  const editing = merge(cleanOf(form), editingOf(form), typedBefore, idKeys).merged;
  created.continuedAs = records.open;
  records.aside = undefined;
  invalidate(form.root);
  replace(form, editing, stored);
  takeSave(form, records.open, stored, stored);
}

/** A submit that is still checking has checked values that the user no longer means. */
export function cancelUnsent({ records: { open } }: FormCore): void {
  if (!open.save?.sent) open.save?.cancel();
}
