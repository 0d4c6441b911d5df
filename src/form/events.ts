// What happens in a form, for whoever observes it: the extras.
import type { FormState, SubmitOutcome } from '../types/form';
import type { FieldNode, FormCore } from './model';
import type { Sent } from './records';
import type { Subject } from './subject';
import { subscribe } from './tree/operations';

export type FormEvent =
  // The user
  | { type: 'changed' | 'reverted' | 'normalized' | 'focused' | 'blurred'; node: FieldNode }
  /** Input that is in no value has changed: unreadable text, or what a conditional field has set aside. */
  | { type: 'textChanged' }
  // Checks and saves
  | { type: 'validationStarted' }
  | { type: 'validationFailed'; errors: FormState['errors'] }
  /** The values have passed a check of the whole form, after which the app may save them by hand. */
  | { type: 'checked' }
  /** The values have passed, and `onSubmit` is about to run. */
  | { type: 'saveBegan' }
  /** A save has become `clean`, by its submit or by `markSaved`. */
  | { type: 'saved'; isAnswered: boolean }
  | { type: 'submitEnded'; outcome: SubmitOutcome; wasSent: boolean }
  /** `onSubmit` has settled, which after a cancel is later than the end of its submit. */
  | { type: 'answered' }
  /** A draft tells of requests that an earlier page has sent, and that may still be on their way. */
  | { type: 'unanswered'; requests: Sent[] }
  /** `cancel()` has found nothing running. */
  | { type: 'canceled' }
  // The record
  /** Data from outside has been written, and nothing has followed from it yet. */
  | { type: 'merged' }
  /** It is still in the form. */
  | { type: 'leaving'; isReset: boolean }
  /** The next one is in the form. */
  | { type: 'left' }
  | { type: 'reopened' }
  | { type: 'discarded' }
  // The form
  /** Anything has changed. Unlike the others, this comes once the operation is whole. */
  | { type: 'updated' }
  /** Its last owner has unmounted, or it was disposed of. */
  | { type: 'closed' };

/** Called inside the operation, so whatever runs the app's code belongs in `afterOperation`. */
export type Observer = (event: FormEvent, subject: Subject, form: FormCore) => void;

export function emit(form: FormCore, event: FormEvent, subject = form.subject): void {
  for (const observer of form.observers) observer(event, subject, form);
}

/** Hears of the open record and of those that were left. Returns a function that stops. */
export function observe({ main }: FormCore, observer: Observer): () => void {
  reportUpdates(main);
  // A background form is known by its first event.
  main.observers.add(reportUpdatesOfSender).add(observer);
  return () => void main.observers.delete(observer);
}

const reportUpdatesOfSender: Observer = (_, __, form) => reportUpdates(form);

const reporting = /* @__PURE__ */ new WeakSet<FormCore>();

function reportUpdates(form: FormCore): void {
  if (reporting.has(form)) return;
  reporting.add(form);
  subscribe(form.root, () => emit(form, { type: 'updated' }));
}
