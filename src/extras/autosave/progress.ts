// How far the autosave of one record has got.
import { idOf } from '../../data/ids';
import type { FormCore } from '../../form/model';
import { runningSubmit, unansweredOf } from '../../form/submit/line';
import type { Submission } from '../../form/submit/state';
import { idIn } from '../../records/opening';
import type { FormRecord } from '../../records/state';

export interface Progress {
  /** It has been edited since its last request left. Only this asks for a save, so no answer leads to another. */
  hasEdits: boolean;
  /** The pause is over, and it is saved as soon as nothing is in the way. */
  isDue: boolean;
  /** Its edits needed no request, since they left it clean. */
  wasUnneeded?: boolean;
  /** How its last request has ended, if not well. A failure is worth another try, and a server's refusal is not. */
  setback?: 'failed' | 'refused';
}

const progresses = /* @__PURE__ */ new WeakMap<FormRecord, Progress>();

export function progressOf(record: FormRecord): Progress {
  if (!progresses.has(record)) progresses.set(record, { hasEdits: false, isDue: false });
  return progresses.get(record)!;
}

/** The requests for the form's record that a reset or a discard has left behind. */
export function abandonedRequests(form: FormCore): Submission[] {
  const id = idIn(form);
  return [...form.main.saving.unanswered].filter(({ record, sent }) => {
    return record !== form.records.open && id !== undefined && idOf(sent!.clean.value, form.idKeys) === id;
  });
}

/** A request that was canceled or left behind may still be on its way to the server. */
export const isBusy = (form: FormCore): boolean =>
  !!(runningSubmit(form) || form.saving.queued.length || unansweredOf(form).length || abandonedRequests(form).length);

export const hasConflicts = (form: FormCore): boolean => form.records.clashes.size > 0;

/** Whether all that there is to save is in a request that is out. */
export const isAllSent = (form: FormCore): boolean =>
  !!runningSubmit(form)?.sent &&
  !progressOf(form.records.open).hasEdits &&
  !form.input.unreadable.size &&
  !form.validation.uploads.size;
