// `markSaved`: finding the record and the save that an answer is about.
import type { Keyed } from '../data/containers';
import { idOf } from '../data/ids';
import { merge } from '../data/merge';
import { byPlace } from '../data/pairing';
import { currentStep, remember } from '../form/editing/history';
import { captureText } from '../form/input/stepInput';
import type { FormCore } from '../form/model';
import type { Sent } from '../form/records';
import { isOnPage } from '../form/subject';
import type { Submission } from '../form/submit/state';
import { restore } from '../form/tree/capture';
import { operation } from '../form/tree/operations';
import { admit, cleanOf, editingOf } from '../form/tree/values';
import type { SavedData } from '../types/form';
import { presumeStored, takeOvertakenSave, takeSave } from './answers';
import { install } from './install';
import { asSent } from './matching';
import { discard, reopen, standingOf } from './opening';
import { addSave, saveOf, unprovenOf } from './saves';
import { snapshotWith, takeSnapshot } from './snapshots';
import { idIn, recordOf, recordsOf, type FormRecord, type Snapshot } from './state';
import { toDelivery } from './stores';
import { ageOf } from './versions';

/** `caller` is the submit through whose own handle the call has come. */
export function markSaved(form: FormCore, data: SavedData, caller?: Submission): void {
  const givenSent = toDelivery(form, data.sent);
  const givenStored = toDelivery(form, data.stored);
  const read = givenSent && snapshotWith(form, givenSent);
  const submission = caller ?? (givenSent ? senderOf(form, givenSent, read) : likelyCaller(form, givenStored));
  const submitted = saveOf(submission);
  const snapshot = givenSent || submitted ? read : takeSnapshot(submission?.subject.form ?? form);
  const sentValues = givenSent ?? (submitted ?? snapshot!).editing.value;
  const answer = givenStored ?? sentValues;

  const record =
    (submission?.subject as FormRecord) ?? recordSavedByHand(form.main, sentValues, answer, snapshot?.record);
  const holder = record?.form;
  if (!holder || !isSaveOf(holder, sentValues, answer)) return;

  const [clean, editing] = [cleanOf(holder), editingOf(holder)];
  const ownSnapshot = snapshot?.record === record ? snapshot : undefined;
  const sent: Sent =
    ownSnapshot ??
    ((!givenSent && submitted) || { clean, editing: admit(holder, sentValues, [editing, byPlace], [clean, byPlace]) });
  let stored = sent.editing;
  if (givenStored) stored = admit(holder, givenStored, asSent(sent.editing, 'answer'), [clean], [editing]);
  else if (givenSent && ownSnapshot) stored = presumeStored(holder, sent);

  operation(() => {
    const save = submitted ?? addSave(record, sent, 'out');
    const isOvertaken = givenStored && ageOf(holder, givenStored, unprovenOf(record)?.clean.value, true) === 'older';
    if (isOvertaken) return takeOvertakenSave(holder, save, sent.editing, stored);
    const wasNew = idIn(holder) === undefined;
    takeSave(holder, save, sent, stored, !!givenStored);
    const twin = wasNew && twinOf(holder);
    if (twin) joinTwin(record, twin);
  });
}

const newestFirst = (form: FormCore): Submission[] => [...form.main.saving.unanswered].reverse();

const sentIdOf = (form: FormCore, { sent }: Submission) => idOf(sent?.editing.value, form.idKeys);

/** The submit that has sent these values, for a call on the form's ordinary handle. */
function senderOf(form: FormCore, sent: Keyed, read?: Snapshot): Submission | undefined {
  return newestFirst(form).find((submission) => {
    if (read) return submission.subject === read.record;
    const isLive = ['open', 'kept'].includes(standingOf(submission.subject));
    return isLive && sentIdOf(form, submission) === idOf(sent, form.idKeys);
  });
}

/** The submit that a `markSaved` on the form's ordinary handle most likely comes from. */
function likelyCaller(form: FormCore, stored?: Keyed): Submission | undefined {
  const submissions = newestFirst(form);
  const id = idOf(stored, form.idKeys);
  if (id === undefined) return submissions[0];
  // What is stored under the id of the open record is no answer to a submit of another.
  const mayAnswer = (submission: Submission) =>
    id !== idIn(form.main) || isOnPage(submission.subject) || sentIdOf(form, submission) === undefined;
  return submissions.find((submission) => sentIdOf(form, submission) === id) ?? submissions.find(mayAnswer);
}

/** The open record, and those that a delivery would bring back. */
function liveRecords(main: FormCore): FormRecord[] {
  const { previous, kept } = recordsOf(main);
  return [recordOf(main), ...(previous ? [previous] : []), ...kept];
}

/** Ids decide. Where there are none, it is `origin`, the record that `sent` was read from. */
function recordSavedByHand(main: FormCore, sent: Keyed, stored: Keyed, origin?: FormRecord): FormRecord | undefined {
  const open = recordOf(main);
  const { previous } = recordsOf(main);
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

/** The user may have edited the id, so either one counts. */
function isSaveOf(form: FormCore, sent: Keyed, stored: Keyed): boolean {
  const id = idIn(form);
  const sentId = idOf(sent, form.idKeys);
  if (sentId !== undefined) return sentId === id || sentId === idOf(form.root.value, form.idKeys);
  return id === undefined || id === (idOf(stored, form.idKeys) ?? id);
}

/** For a background form whose record has just got its id: the record that the source has brought under that id. */
function twinOf(form: FormCore): FormRecord | undefined {
  const live = liveRecords(form.main);
  const created = recordOf(form);
  const id = idIn(form);
  if (id === undefined || form === form.main || !live.includes(created)) return undefined;
  return live.find((record) => record !== created && idIn(record.form) === id);
}

/**
 * The source has brought a new record under its first id, and it was taken for another. Now that a save has shown the
 * two to be one, the new record takes the place of its twin, with what was typed into either.
 */
function joinTwin(created: FormRecord, twin: FormRecord): void {
  const form = twin.form!;
  const typed = { clean: cleanOf(form), editing: editingOf(form), texts: captureText(form) };
  const delivery = twin.held[0] ?? twin.delivered?.value;
  reopen(form, created);
  discard(form.main, twin);
  created.held = [];
  created.delivered = delivery && admit(form, delivery, [cleanOf(form), byPlace]);

  const { merged, clashes } = withEditsOf(form, typed);
  const before = currentStep(form);
  install(form, { editing: merged, clean: cleanOf(form), keepsHistory: true });
  // Where both have text, the later one shows, and an undo brings the other.
  if (clashes.length) remember(form, before);
  restore(form.root, typed.texts);
}

/** The form's values, with edits that were made while it was taken for another record. */
export function withEditsOf(form: FormCore, { clean, editing }: Sent) {
  const base = admit(form, clean.value, [editingOf(form), byPlace]);
  const mine = admit(form, editing.value, [base, byPlace]);
  return merge(base, mine, editingOf(form), form.idKeys);
}
