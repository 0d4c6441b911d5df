// Recording a save, and finding the record that it was of.
import type { Keyed } from '../data/containers';
import { idOf } from '../data/identity';
import { merge } from '../data/merge';
import type { FormCore } from '../model';
import { contentsOf, idOfRecord, isOpen, snapshotWith, takeSnapshot } from '../record/opening';
import { takeFirstSave, takeSave } from '../record/saves';
import { toDelivery } from '../record/source';
import type { OpenRecord, Snapshot } from '../record/state';
import { batch } from '../tree/batch';
import { admit, type Data } from '../tree/versions';
import type { SavedData } from '../types/form';
import { runningSubmit, type Submission } from './state';

/** `caller` is the submit through whose own handle the call has come. */
export function markSaved(form: FormCore, data: SavedData, caller?: Submission): void {
  const givenSent = toDelivery(form, data.sent);
  const givenStored = toDelivery(form, data.stored);
  const submission = caller ?? (givenSent ? senderOf(form, givenSent) : likelyCaller(form, givenStored));
  if (submission && submission.form !== form) return markSaved(submission.form, data, submission);
  const snapshot = givenSent ? snapshotWith(form, givenSent) : (submission?.sent ?? takeSnapshot(form));
  const sentValues = givenSent ?? snapshot!.editing.value;

  const origin = submission?.record ?? snapshot?.record;
  const record = recordOfSave(form, sentValues, givenStored ?? sentValues, origin);
  if (!record || (submission && submission.record !== record)) return;
  if (submission?.sent) submission.marked = givenStored ? 'answered' : (submission.marked ?? 'saved');

  const { editing, clean } = contentsOf(form, record);
  const sent = snapshot?.editing ?? admit(form, sentValues, [editing, 'place'], [clean, 'place']);
  let stored = sent;
  if (givenStored) stored = admit(form, givenStored, [sent, 'order'], [clean, 'id'], [editing, 'id']);
  else if (givenSent && snapshot) stored = withLaterDeliveries(form, record, snapshot);

  const isFirstSave = idOf(sentValues, form.idKeys) === undefined && isOpen(form, record) && replacedNewRecord(form);
  batch(() => (isFirstSave ? takeFirstSave(form, sent, stored) : takeSave(form, record, sent, stored)));
}

/** The running submit, unless `sent` is of a record that a stand-in has. */
function senderOf(form: FormCore, sent: Keyed): Submission | undefined {
  const likely = likelyCaller(form, sent);
  const isOfStandIn =
    likely?.form !== form && idOf(sent, form.idKeys) === idOf(likely?.sent?.editing.value, form.idKeys);
  return (isOfStandIn && likely) || runningSubmit(form);
}

/** The submit that a `markSaved` or `setErrors` on the form's ordinary handle most likely comes from. */
export function likelyCaller(form: FormCore, stored?: Keyed): Submission | undefined {
  const newestFirst = [...form.saving.unanswered].reverse();
  const id = idOf(stored, form.idKeys);
  if (id === undefined) return newestFirst[0];
  const sentId = ({ sent }: Submission) => idOf(sent?.editing.value, form.idKeys);
  // What is stored under the id of the open record is no answer to a submit of another.
  const mayAnswer = (submission: Submission) =>
    id !== idOfRecord(form, form.records.open) || isOpen(form, submission.record) || sentId(submission) === undefined;
  return newestFirst.find((submission) => sentId(submission) === id) ?? newestFirst.find(mayAnswer);
}

/** The record without an id that the source has replaced by a stored one, if that is how the open one came. */
function replacedNewRecord(form: FormCore): OpenRecord | undefined {
  const { aside, open } = form.records;
  return aside && idOfRecord(form, aside) === undefined && idOfRecord(form, open) !== undefined ? aside : undefined;
}

/** Ids decide. Where there are none, it is `origin`, the record that `sent` was read from. */
function recordOfSave(form: FormCore, sent: Keyed, stored: Keyed, origin?: OpenRecord): OpenRecord | undefined {
  const { open, aside } = form.records;
  const records = aside ? [open, aside] : [open];
  const sentId = idOf(sent, form.idKeys);
  const storedId = idOf(stored, form.idKeys);

  if (sentId !== undefined) {
    const hasSentId = (record: OpenRecord) =>
      idOfRecord(form, record) === sentId || idOf(contentsOf(form, record).editing.value, form.idKeys) === sentId;
    const candidates = records.filter(hasSentId);
    return candidates.find((record) => record === origin) ?? candidates[0];
  }
  if (storedId !== undefined && storedId === idOfRecord(form, open)) return open;
  const record = origin ?? replacedNewRecord(form) ?? open;
  if (!records.includes(record)) return undefined;
  const id = idOfRecord(form, record);
  return storedId === undefined || id === undefined || id === storedId ? record : undefined;
}

/** What the source has delivered since `sent` was read is no edit of mine. */
function withLaterDeliveries(form: FormCore, record: OpenRecord, { editing, delivered }: Snapshot): Data {
  return delivered && record.delivered ? merge(delivered, editing, record.delivered, form.idKeys).merged : editing;
}
