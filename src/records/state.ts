import type { Keyed } from '../data/containers';
import { idOf } from '../data/ids';
import type { Clash } from '../data/merge';
import type { FieldNode, FormCore, Settings } from '../form/model';
import type { RecordState, Sent } from '../form/records';
import { createSubject, type Subject } from '../form/subject';
import type { Captured } from '../form/tree/capture';
import { Listing } from '../form/tree/listing';
import type { Data } from '../form/tree/values';
import type { Conflict, UnsavedRecord } from '../types/form';
import type { Save } from './saves';
import type { Stamps } from './steps';

/** One record, from when the source brings it until nobody has a use for it. */
export interface FormRecord extends Subject {
  /** While it is `'loading'`, and once it is `'saved'`, an id that the source brings may be its first. */
  stage: 'loading' | 'open' | 'saved';
  /** The last delivery that has gone into `clean`, without the store's copy of a failed save. */
  delivered?: Data;
  /** The deliveries that wait for the submit to end, the latest first. */
  held: Keyed[];
  /** The versions without an order, such as ETags, that `clean` has had. */
  pastVersions: Set<string>;
  /** A draft's edits are on data that lacks what they were made to, and the user has not edited since. */
  isIncomplete?: boolean;
  /** Oldest first. */
  saves: Save[];
  /** Under `history: 'merge'`, where other people have changed it. */
  readonly theirChanges: Stamps;
}

/** How things stood when values were read out of the form, which is what a save sends. */
export interface Snapshot extends Sent {
  readonly record: FormRecord;
}

/** Set while somebody keeps the records that are left with unsaved work. */
export interface Keeping {
  /** What the open record would take along besides. It changes nothing, so a render may call it. */
  capture(form: FormCore): Captured[] | undefined;
  /**
   * Taking a new record's id for another's loses nothing now, so a guess about a delivery may be turned down. No data is
   * guessed to be a departure, and data without an id a rollback. Other data is guessed to be the store's copy of the
   * save `copied`, or without that to bring the record's first id.
   */
  doubts(form: FormCore, data: Keyed | undefined, copied?: Sent): boolean | undefined;
  /** Whether what the source shows of a failed save is to count as that save, even without a version. */
  trusts(form: FormCore, failed: Sent): boolean;
}

export interface FormRecords extends RecordState {
  /** The record before the open one, if that one may come back: the source has gone empty, or it had no id to be told by. */
  previous?: FormRecord;
  /** The records that were left and that a delivery reopens, and what `formState` shows of them. */
  kept: readonly FormRecord[];
  unsavedRecords: readonly UnsavedRecord[];
  keeping?: Keeping;
  /** Says which record a delivery is about. It comes with the kept records, and so only with `AutoSave`. */
  meaningBesideKept?: (form: FormCore, data: Keyed) => 'update' | 'temporary' | 'other' | FormRecord;
  /** The ids of the records that have been open. None of them can be the id that a new record has just been given. */
  readonly recentIds: Set<string>;
  /** While React commits a render: what the open record had before, in case that the commit replaces it. */
  beforeCommit?: { readonly settings: Settings; readonly fields?: readonly Captured[] };

  /** What the form shows while the source has nothing. */
  initial: Keyed;
  /** What the getter last gave, before and after conversion. */
  raw?: unknown;
  latest?: Keyed;
  hasGivenNull?: boolean;
  isDisposed?: boolean;

  /**
   * Lets `markSaved({ sent })` find the record and the row keys that `sent` was read from. An entry leaves out the values
   * themselves, or those of each keystroke would stay until a full garbage collection.
   */
  readonly snapshots: WeakMap<Keyed, Omit<Snapshot, 'editing'> & Pick<Data, 'keys'>>;
  /** How each open conflict arose, and what `formState` shows of it. */
  readonly clashes: Map<FieldNode, Omit<Clash, 'path'>>;
  readonly conflicts: Listing<Conflict>;
  /** The conflicts that the operation under way has touched or ended. */
  readonly touched: Map<FieldNode, Omit<Clash, 'path'>>;
}

const NONE: readonly never[] = /* @__PURE__ */ Object.freeze([]);

const states = /* @__PURE__ */ new WeakMap<FormCore, FormRecords>();

export const recordsOf = (form: FormCore): FormRecords => states.get(form)!;

/** The record that is in the form. */
export const recordOf = (form: FormCore): FormRecord => form.subject as FormRecord;

export const idIn = (form: FormCore | undefined): string | undefined => form && idOf(form.root.base, form.idKeys);

/** Whether a record that is left with unsaved work is kept, as it is under `AutoSave`. */
export const keepsRecords = (form: FormCore): boolean => !!recordsOf(form.main).keeping;

export const createRecord = (form: FormCore, stage: FormRecord['stage'], delivered?: Data): FormRecord => ({
  ...createSubject(form),
  stage,
  delivered,
  pastVersions: new Set(),
  held: [],
  saves: [],
  theirChanges: { time: 0, byPlace: new Map() },
});

export function createRecords(form: FormCore, initial: Keyed, raw: unknown, latest: Keyed | undefined): void {
  states.set(form, {
    kept: NONE,
    unsavedRecords: NONE,
    recentIds: new Set(),
    initial,
    raw,
    latest,
    snapshots: new WeakMap(),
    clashes: new Map(),
    conflicts: new Listing(),
    touched: new Map(),
  });
}
