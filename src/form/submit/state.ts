import type { Map as ImmutableMap } from 'immutable';
import type { FormRecord, Save, Snapshot } from '../../records/state';
import type { Timer } from '../../runtime/timing';
import type { FormInterface, FormState, SubmitOutcome } from '../../types/form';
import type { ErrorObject } from '../../types/validation';
import type { FieldNode } from '../model';

/** What a submit was asked for with. */
export interface SubmitRequest {
  /** Gives the handle that the submit's callbacks get. */
  readonly handleFor: (submission: Submission) => FormInterface;
  readonly meta?: unknown;
  readonly submitter?: HTMLElement;
  readonly queue?: boolean;
  readonly only?: readonly unknown[];
  /** Set for an autosave. Called as it starts, it gives the field that is being typed in. */
  readonly autosave?: () => FieldNode | undefined;
}

export interface Queued {
  request: SubmitRequest;
  readonly outcome: Promise<SubmitOutcome>;
  readonly resolve: (outcome: SubmitOutcome | Promise<SubmitOutcome>) => void;
}

export interface Submission extends Save {
  readonly request: SubmitRequest;
  /** The record that it began on, which may have left the form since. */
  readonly record: FormRecord;
  readonly outcome: Promise<SubmitOutcome>;
  sent?: Snapshot;
  /** What `markSaved` has reported of it: that it was saved, or also what was stored. */
  marked?: 'saved' | 'answered';
  /** `rebase` has said that the server refused its latest request as stale. */
  wasStale?: boolean;
  /** What `setErrors` has been given while `onSubmit` ran. */
  refusals?: ImmutableMap<string, ErrorObject>;
}

export type Status = Pick<FormState, 'isConfirming' | 'submitCount' | 'submitError'>;

export interface FormSaving {
  status: Status;
  confirmationTimer?: Timer;
  readonly queued: Queued[];
  /** The value that an autosave has left untidied under the caret. A later submit normalizes it, even if it is clean. */
  spared?: { readonly node: FieldNode; readonly value: unknown };

  // Those of the main form serve its background forms too.
  /** Every `onSubmit` that has not answered, oldest first. A `markSaved` or `setErrors` may come from any of them. */
  readonly unanswered: Set<Submission>;
  /** For each record, the last output of each field's normalizers. */
  readonly normalized: WeakMap<FormRecord, Map<string, unknown>>;
}

export const createFormSaving = (): FormSaving => ({
  status: { isConfirming: false, submitCount: 0, submitError: undefined },
  queued: [],
  unanswered: new Set(),
  normalized: new WeakMap(),
});
