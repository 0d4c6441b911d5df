// How far the autosave of one record has got.
import { idOf } from '../../data/ids';
import type { FormCore } from '../../form/model';
import type { Subject } from '../../form/subject';
import { unansweredOf } from '../../form/submit/line';
import type { Submission } from '../../form/submit/state';
import { idIn, recordOf } from '../../records/state';
import { HeldBack } from './heldBack';

export interface Progress {
  /** It has been edited since its last request left. Only this asks for a save, so no answer leads to another. */
  hasEdits: boolean;
  /** The pause is over, and it is saved as soon as nothing is in the way. */
  isDue: boolean;
  /** Its edits needed no request, since they left it clean. */
  wasUnneeded?: boolean;
  /** Another record's success has had it tried again since its last edit. */
  hasRetried?: boolean;
  heldBack?: HeldBack;
  /** How its last request has ended, if not well. A failure is worth another try, and a server's refusal is not. */
  setback?: 'failed' | 'refused';
}

const progresses = /* @__PURE__ */ new WeakMap<Subject, Progress>();

export function progressOf(record: Subject): Progress {
  if (!progresses.has(record)) progresses.set(record, { hasEdits: false, isDue: false });
  return progresses.get(record)!;
}

/** The requests for the form's record that a reset or a discard has left behind. */
export function abandonedRequests(form: FormCore): Submission[] {
  const id = idIn(form);
  return [...form.main.saving.unanswered].filter(({ subject, sent }) => {
    return subject !== form.subject && id !== undefined && idOf(sent!.clean.value, form.idKeys) === id;
  });
}

/** A request that was canceled or left behind may still be on its way to the server. */
export const isBusy = (form: FormCore): boolean =>
  !!(form.subject.submit || form.saving.queued.length || unansweredOf(form).length || abandonedRequests(form).length);

/** Whether all that there is to save is in a request that is out. */
export const isAllSent = (form: FormCore): boolean =>
  !!form.subject.submit?.sent &&
  !progressOf(recordOf(form)).hasEdits &&
  !form.input.unreadable.size &&
  !form.validation.uploads.size;
