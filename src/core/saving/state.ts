import type { Map as ImmutableMap } from 'immutable';
import type { OpenRecord, Save, Snapshot } from '../record/state';
import type { Timer } from '../runtime/timing';
import type { FormInterface, FormState, SubmitOutcome } from '../types/form';
import type { ErrorObject } from '../types/validation';
import type { FieldNode, FormCore, Settings } from '../model';
import { invalidate } from '../tree/batch';

/** What a submit was asked for with. */
export interface Request {
  /** Gives the handle that the submit's callbacks get. */
  readonly handleFor: (submission: Submission) => FormInterface;
  readonly meta?: unknown;
  readonly submitter?: HTMLElement;
  readonly queue?: boolean;
  /** For the last save of a record that the form is leaving: what the owner had rendered it with. */
  readonly settings?: Settings;
  readonly autosave?: {
    /** Whether there is still something to save, by the time its turn comes. */
    isDue(): boolean;
    /** Called as it starts. Gives the field that is being typed in. */
    begin(): FieldNode | undefined;
  };
}

export interface Queued {
  request: Request;
  readonly outcome: Promise<SubmitOutcome>;
  readonly resolve: (outcome: SubmitOutcome | Promise<SubmitOutcome>) => void;
}

export interface Submission extends Save {
  readonly request: Request;
  /** The record that it began on. */
  readonly record: OpenRecord;
  readonly outcome: Promise<SubmitOutcome>;
  sent?: Snapshot;
  /** What `markSaved` has reported of it: that it was saved, or also what was stored. */
  marked?: 'saved' | 'answered';
  /** What `setErrors` has been given while `onSubmit` ran. */
  refusals?: ImmutableMap<string, ErrorObject>;
}

export type Status = Pick<FormState, 'isConfirming' | 'submitCount' | 'submitError'>;

export interface FormSaving {
  status: Status;
  confirmationTimer?: Timer;
  queued?: Queued;
  /** The value that an autosave has left untidied under the caret. A later submit normalizes it, even if it is clean. */
  spared?: { readonly node: FieldNode; readonly value: unknown };
  autosaver?: {
    /** Undoes a change from the source under the caret, before anything follows from it. */
    holdText(): void;
    saveBeforeLeaving(): void;
  };
  /** Every `onSubmit` that has not answered, oldest first. A `markSaved` or `setErrors` may come from any of them. */
  readonly unanswered: Set<Submission>;
  /** For each record, the last output of each field's normalizers. */
  readonly normalized: WeakMap<OpenRecord, Map<string, unknown>>;
}

export const createFormSaving = (): FormSaving => ({
  status: { isConfirming: false, submitCount: 0, submitError: undefined },
  unanswered: new Set(),
  normalized: new WeakMap(),
});

/** The submit of the open record. */
export const runningSubmit = (form: FormCore): Submission | undefined => form.records.open.save as Submission;

export function setStatus(form: FormCore, changes: Partial<Status>): void {
  const { saving } = form;
  const keys = Object.keys(changes) as (keyof Status)[];
  if (keys.every((key) => changes[key] === saving.status[key])) return;
  saving.status = { ...saving.status, ...changes };
  invalidate(form.root);
}
