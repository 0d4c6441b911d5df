// All that a form tells the layer that follows stored data, and all that it asks of it. records/link.ts implements it.
import type { Keyed } from '../data/containers';
import type { Clash } from '../data/merge';
import type { Conflict, FormInterface, UnsavedRecord } from '../types/form';
import type { FieldNode, FormCore } from './model';
import type { Step, Subject } from './subject';
import type { Submission } from './submit/state';
import type { Part } from './tree/capture';
import type { Listing } from './tree/listing';
import type { Data } from './tree/values';

/** Values that are sent, and what was clean at the time. */
export interface Sent {
  readonly clean: Data;
  readonly editing: Data;
}

export interface RecordState {
  /** What the source last gave. */
  readonly raw?: unknown;
  readonly conflicts: Pick<Listing<Conflict>, 'marks' | 'byKeypath'>;
  readonly unsavedRecords: readonly UnsavedRecord[];
}

/** The public methods that are about stored data. */
export type RecordMethods = Pick<FormInterface, 'markSaved' | 'rebase' | 'reset' | 'resolveConflict' | 'dispose'>;

export interface Records {
  stateOf(form: FormCore): RecordState;
  /** Whether it is on the page, is kept off it, may return with the next delivery, or is gone. */
  standingOf(subject: Subject): 'open' | 'kept' | 'awaited' | 'gone';
  /** `caller` is the submit whose callbacks get these methods. */
  methodsOf(form: FormCore, caller?: Submission): RecordMethods;
  /** What `getMutatedValues` gives. */
  patchOf(form: FormCore, include: unknown): Keyed;

  /** A field's conflict, for whoever takes a field's state away and puts it back. */
  readonly conflict: Part<Omit<Clash, 'path'>>;
  cleared(node: FieldNode): void;
  /** Nodes have got other keypaths. */
  moved(form: FormCore): void;
  /** An edit has been written, and nothing has followed from it yet. */
  written(form: FormCore, before: Data): void;
  /** An operation has finished changing these fields. */
  changed(form: FormCore, nodes: Iterable<FieldNode>, isEdit: boolean): void;

  /** Adds to a step of the history what it needs to outlast new data. It is the way back from `from`. */
  markStep(form: FormCore, step: Step, from: Data, time?: number): Step;
  /** Where a step leads from `now`, which new data may have changed since. */
  fitStep(form: FormCore, step: Step, now: Data): Step;

  /** The whole form has passed a check, after which the app may save it by hand. */
  checked(form: FormCore): void;
  /** A submit is about to send the values. */
  sending(form: FormCore): Sent;
  /** What the app has said of that request: by `markSaved` that it is stored, or by `rebase` that it was stale. */
  verdictOn(sent: Sent): 'stored' | 'stale' | undefined;
  /** The submit has ended, or is about to try again. */
  settled(submission: Submission, isSaved: boolean): void;
}
