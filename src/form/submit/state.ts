import type { Map as ImmutableMap } from 'immutable';
import type { Timer } from '../../runtime/timing';
import type { FormInterface, FormState, SubmitOutcome } from '../../types/form';
import type { ErrorObject } from '../../types/validation';
import type { FieldNode } from '../model';
import type { Sent } from '../records';
import type { Subject } from '../subject';

/** What a submit was asked for with. */
export interface SubmitRequest {
  /** Gives the handle that the submit's callbacks get. */
  readonly handleFor: (submission: Submission) => FormInterface;
  readonly meta?: unknown;
  readonly submitter?: HTMLElement;
  /** Its `meta`, and the name and value of its button, if it has any of them. */
  readonly intent?: readonly unknown[];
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

export interface Submission {
  readonly request: SubmitRequest;
  /** What it began on, which may have left the form since. */
  readonly subject: Subject;
  readonly outcome: Promise<SubmitOutcome>;
  /** The conflicts that it may decide: those that the user could have seen when it began, or under `record` none. */
  readonly knownConflicts: ReadonlySet<FieldNode>;
  /** How often it has been refused as stale. */
  retries: number;
  /** Set once the values have passed and are on their way. */
  sent?: Sent;
  /** The user has edited since then. */
  isOutdated?: boolean;
  cancel(): void;
  /** What `setErrors` has been given while `onSubmit` ran. */
  refusals?: ImmutableMap<string, ErrorObject>;
}

export type Status = Pick<FormState, 'isConfirming' | 'submitCount' | 'submitError'>;

export interface FormSaving {
  status: Status;
  confirmationTimer?: Timer;
  readonly queued: Queued[];
  /** Every `onSubmit` that has not answered, oldest first. The main form has those of its background forms too. */
  readonly unanswered: Set<Submission>;
}

export const createFormSaving = (): FormSaving => ({
  status: { isConfirming: false, submitCount: 0, submitError: undefined },
  queued: [],
  unanswered: new Set(),
});
