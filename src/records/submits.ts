// What a check and a submit mean for their record, in whichever form that is by then.
import { followsRecord } from '../form/disabled';
import { emit } from '../form/events';
import type { FormCore } from '../form/model';
import type { Records } from '../form/records';
import { cancelQueued } from '../form/submit/line';
import type { Submission } from '../form/submit/state';
import { conflictError, hasUnseenConflict } from '../form/submit/status';
import { presumeStored, takeSave } from './answers';
import { receive } from './deliveries';
import { endLoading } from './opening';
import { addSave, copyOf, dropSaves, expectNoCopy, moveOn, saveOf, type Save } from './saves';
import { takeSnapshot } from './snapshots';
import { idIn, recordOf, recordsOf, type FormRecord } from './state';
import { hasTemporaryId } from './temporaryIds';

/** The app may now save these values by hand, which the form does not see. */
export function noteChecked(form: FormCore): void {
  if (!form.options.initialStateGetter || form.subject.submit) return;
  addSave(recordOf(form), takeSnapshot(form), 'checked');
  emit(form, { type: 'checked' });
}

export function noteSending(form: FormCore): Save {
  const record = recordOf(form);
  expectNoCopy(record);
  dropSaves(record, ({ state }) => state === 'checked');
  return addSave(record, takeSnapshot(form), 'out');
}

export function verdictOn({ result, state }: Save): ReturnType<Records['verdictOn']> {
  if (result) return 'stored';
  return state === 'refused' ? 'stale' : undefined;
}

export function settleSubmit(submission: Submission, isSaved: boolean): void {
  const record = submission.subject as FormRecord;
  const save = saveOf(submission);
  const { form } = record;
  if (form && save && isSaved && !save.result) takeSave(form, save, save, presumeStored(form, save), false);
  record.submit = undefined;
  if (!form) return;

  if (save) {
    save.hasJustEnded = true;
    save.wasRebased = submission.retries > 0;
    moveOn(record, save, save.state === 'out' ? 'maybeStored' : save.state);
    if (recordsOf(form).hasGivenNull) endLoading(form);
  }
  // A success may have made true what the store still shows of a failed save.
  const copy = save?.result && !record.held.length && copyOf(record);
  for (const data of copy ? [copy.value] : record.held.splice(0).reverse()) receive(form, data);
  // Props lag behind by a render, so the copy of a failed save may be yet to come.
  if (save?.result) expectNoCopy(record);
  const knowsTheirs = submission.retries || form.options.versionKey !== undefined;
  if (knowsTheirs && hasUnseenConflict(form, submission)) {
    cancelQueued(form, { status: 'failed', error: conflictError(form) });
  }
  // The next request would create the record again.
  const lacksId = form.idKeys.length && (idIn(form) === undefined || hasTemporaryId(form, form.root.base));
  if (save && lacksId && followsRecord(form)) cancelQueued(form);
}
