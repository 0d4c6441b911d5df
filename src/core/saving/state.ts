import type { Map as ImmutableMap } from 'immutable';
import type { OpenRecord, Save, Snapshot } from '../record/state';
import type { Timer } from '../runtime/timing';
import type { FormInterface, FormState, SubmitOutcome } from '../types/form';
import type { ErrorObject } from '../types/validation';
import type { FieldNode, FormCore } from '../model';
import { invalidate } from '../tree/batch';

/** What a submit was asked for with. */
export interface Request {
  /** Gives the handle that the submit's callbacks get. */
  readonly handleFor: (submission: Submission) => FormInterface;
  readonly meta?: unknown;
  readonly submitter?: HTMLElement;
  readonly queue?: boolean;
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
  /** The record that it began on, and the form that has that record: its own, or one that stands in for it. */
  readonly record: OpenRecord;
  form: FormCore;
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
    /** Stops that once the text has been edited, or another record is open. */
    releaseText(): void;
    expectLeaving(): void;
    saveBeforeLeaving(): void;
    /** A record that the form had left has returned with edits. */
    resume(): void;
  };
  /** What an autosaver has prepared for a render that shows another record. It outlasts that `AutoSave`. */
  lastSave?: () => void;
  /** Saves a record whose edits have waited while the source was empty. */
  onDisposal?: () => void;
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

/** For a form that has taken over another's record. Each of the two knows of the other's requests. */
export function handOverSaving({ saving: { unanswered, normalized } }: FormCore, to: FormCore): void {
  Object.assign(to.saving, { unanswered, normalized });
  for (const submission of [...unanswered, runningSubmit(to)]) {
    if (submission?.record === to.records.open) submission.form = to;
  }
}

export function setOnDisposal({ saving }: FormCore, task: (() => void) | undefined): void {
  saving.onDisposal = task;
}

export function setStatus(form: FormCore, changes: Partial<Status>): void {
  const { saving } = form;
  const keys = Object.keys(changes) as (keyof Status)[];
  if (keys.every((key) => changes[key] === saving.status[key])) return;
  saving.status = { ...saving.status, ...changes };
  invalidate(form.root);
}
