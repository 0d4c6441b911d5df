// What the server has answered, and finding the record that it is about.
import type { Keyed } from '../data/containers';
import { idOf } from '../data/ids';
import { merge } from '../data/merge';
import type { FormCore } from '../form/model';
import type { Submission } from '../form/submit/state';
import { operation } from '../form/tree/operations';
import { toRecordData } from '../form/tree/patterns';
import { admit, cleanOf, editingOf, type Data } from '../form/tree/values';
import type { SavedData } from '../types/form';
import { withShownChanges } from './echo';
import { idIn, isOnPage, snapshotWith, takeSnapshot } from './opening';
import { expectSave, joinTwin, rebase, takeIds, takeSave } from './saves';
import { toDelivery } from './source';
import type { FormRecord, Snapshot } from './state';
import { ageOf } from './versions';

/** `caller` is the submit through whose own handle the call has come. */
export function markSaved(form: FormCore, data: SavedData, caller?: Submission): void {
  const givenSent = toDelivery(form, data.sent);
  const givenStored = toDelivery(form, data.stored);
  const read = givenSent && snapshotWith(form, givenSent);
  const submission = caller ?? (givenSent ? senderOf(form, givenSent, read) : likelyCaller(form, givenStored));
  const snapshot = givenSent ? read : (submission?.sent ?? takeSnapshot(submission?.record.form ?? form));
  const sentValues = givenSent ?? snapshot!.editing.value;
  const answer = givenStored ?? sentValues;

  const record = submission?.record ?? recordSavedByHand(form.main, sentValues, answer, snapshot?.record);
  const holder = record?.form;
  if (!holder || !isSaveOf(holder, sentValues, answer)) return;
  if (submission?.sent) submission.marked = givenStored ? 'answered' : (submission.marked ?? 'saved');

  const [clean, editing] = [cleanOf(holder), editingOf(holder)];
  const own = snapshot?.record === record ? snapshot : undefined;
  const sent = own?.editing ?? admit(holder, sentValues, [editing, 'place'], [clean, 'place']);
  let stored = sent;
  if (givenStored) stored = admit(holder, givenStored, [sent, 'order'], [clean, 'id'], [editing, 'id']);
  else if (givenSent && own) stored = withLaterDeliveries(holder, own);

  operation(() => {
    if (givenStored && ageOf(holder, givenStored, record.unproven?.clean.value, true) === 'older')
      return takeIds(holder, sent, stored);
    const wasNew = idIn(holder) === undefined;
    takeSave(holder, { clean: own?.clean ?? clean, editing: sent }, stored, !!givenStored);
    const twin = wasNew && twinOf(holder);
    if (twin) joinTwin(record, twin);
  });
}

/** Through a submit's own handle, it also says that the server has refused that request as stale. */
export function rebaseOn(form: FormCore, current: unknown, caller?: Submission): void {
  const data = toRecordData(form, current);
  const holder = caller ? caller.record.form : form;
  const out = form.records.open.save?.sent;
  // From outside a submit, the record may already show the request that is out.
  if (out && !caller) expectSave(form, out, 'abandoned');
  if (holder) rebase(holder, data);
  if (caller) caller.wasStale = true;
}

const newestFirst = (form: FormCore): Submission[] => [...form.main.saving.unanswered].reverse();

const sentIdOf = (form: FormCore, { sent }: Submission) => idOf(sent?.editing.value, form.idKeys);

/** The submit that has sent these values, for a call on the form's ordinary handle. */
function senderOf(form: FormCore, sent: Keyed, read?: Snapshot): Submission | undefined {
  const { open, kept } = form.main.records;
  return newestFirst(form).find((submission) => {
    if (read) return submission.record === read.record;
    const isLive = submission.record === open || kept.includes(submission.record);
    return isLive && sentIdOf(form, submission) === idOf(sent, form.idKeys);
  });
}

/** The submit that a `markSaved` or `setErrors` on the form's ordinary handle most likely comes from. */
export function likelyCaller(form: FormCore, stored?: Keyed): Submission | undefined {
  const submissions = newestFirst(form);
  const id = idOf(stored, form.idKeys);
  if (id === undefined) return submissions[0];
  // What is stored under the id of the open record is no answer to a submit of another.
  const mayAnswer = (submission: Submission) =>
    id !== idIn(form.main) || isOnPage(submission.record) || sentIdOf(form, submission) === undefined;
  return submissions.find((submission) => sentIdOf(form, submission) === id) ?? submissions.find(mayAnswer);
}

/** The open record, and those that a delivery would bring back. */
function liveRecords({ records: { open, previous, kept } }: FormCore): FormRecord[] {
  return previous ? [open, previous, ...kept] : [open, ...kept];
}

/** Ids decide. Where there are none, it is `origin`, the record that `sent` was read from. */
function recordSavedByHand(main: FormCore, sent: Keyed, stored: Keyed, origin?: FormRecord): FormRecord | undefined {
  const { open, previous } = main.records;
  const live = liveRecords(main);
  if (idOf(sent, main.idKeys) !== undefined) {
    const candidates = live.filter((record) => isSaveOf(record.form!, sent, stored));
    return candidates.find((record) => record === origin) ?? candidates[0] ?? origin;
  }
  if (origin && live.includes(origin)) return origin;
  const wasReplaced = !origin && previous && idIn(previous.form) === undefined && idIn(main) !== undefined;
  if (wasReplaced) return previous;
  const storedId = idOf(stored, main.idKeys);
  return storedId !== undefined && storedId === idIn(main) ? open : (origin ?? open);
}

/** The user may have edited the id, so either version's counts. */
function isSaveOf(form: FormCore, sent: Keyed, stored: Keyed): boolean {
  const id = idIn(form);
  const sentId = idOf(sent, form.idKeys);
  if (sentId !== undefined) return sentId === id || sentId === idOf(form.root.value, form.idKeys);
  return id === undefined || id === (idOf(stored, form.idKeys) ?? id);
}

/** For a background form whose record has just got its id: the record that the source has brought under that id. */
function twinOf(form: FormCore): FormRecord | undefined {
  const live = liveRecords(form.main);
  const created = form.records.open;
  const id = idIn(form);
  if (id === undefined || form === form.main || !live.includes(created)) return undefined;
  return live.find((record) => record !== created && idIn(record.form) === id);
}

/** What the source has delivered since `sent` was read is no edit of mine, and may have the ids of my new rows. */
function withLaterDeliveries(form: FormCore, snapshot: Snapshot): Data {
  const { editing, delivered: before } = snapshot;
  const { delivered } = form.records.open;
  if (!before || !delivered) return editing;
  const latest = admit(form, delivered.value, [before, 'id'], [editing, 'typed'], [delivered, 'place']);
  const base = withShownChanges(before, snapshot, latest, editing, form.idKeys);
  return merge(base, editing, latest, form.idKeys).merged;
}
