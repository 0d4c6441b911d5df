import type { Keyed } from '../data/containers';
import type { Clash } from '../data/merge';
import type { FieldNode, FormCore, Settings } from '../form/model';
import type { Captured, Part } from '../form/tree/capture';
import { Listing } from '../form/tree/listing';
import type { Data } from '../form/tree/values';
import type { Conflict, UnsavedRecord } from '../types/form';
import type { Sent } from './echo';
import { createStamps, type Stamps } from './steps';

/**
 * One record, from when the source brings it until nobody has a use for it. A reset makes a new object, so whoever
 * holds one can tell by a comparison whether the form is still on it.
 */
export interface FormRecord {
  /** The form that has its contents: the main one while it is open, a background form once it is left, or none. */
  form: FormCore | undefined;
  /** While it is `'loading'`, and once it is `'saved'`, an id that the source brings may be its first. */
  stage: 'loading' | 'open' | 'saved';

  // What the source has said
  /** The last delivery that has gone into `clean`. The next one is compared with it. */
  delivered?: Data;
  /** That delivery as it came, if it had the echo of a refused save in it, which `delivered` leaves out. */
  echoed?: Data;
  /** A delivery that waits for the submit to end. */
  held?: Keyed;
  /** Those before it that had newer versions than `clean`, since the last one may be stale or a rollback. */
  heldBefore?: Keyed[];
  /** The versions without an order, such as ETags, that `clean` has had. */
  pastVersions: Set<string>;
  /** A failed save that a newer version shows. It was stored after all, or the store has stamped its own copy. */
  unproven?: Sent;

  // What has been sent
  /** The submit that is running. */
  save?: Save;
  /** The save that has just ended, for as long as a delivery may be its echo. */
  ended?: EndedSave;
  /** The saves that the source has yet to show, oldest first. */
  expected: Expected[];
  /** The saves that may have created something which goes by a temporary id for now. */
  creations: Sent[];

  // Its history
  past: Step[];
  future: Step[];
  /** The field whose further changes belong to the last step. */
  typingIn?: FieldNode;
  /** Under `history: 'merge'`, where other people have changed it. */
  readonly theirChanges: Stamps;
}

/** A version that an undo or a redo goes to. */
export interface Step extends Data {
  /** The unreadable text of that moment. Without it, the value would pass for what the user meant. */
  readonly texts: readonly Captured[];
  /** The version that it is the way back from, and the time of `theirChanges` then. */
  readonly from?: Data;
  readonly time?: number;
}

/** All that goes along when a record moves from one form to another. */
export interface Contents {
  readonly clean: Data;
  readonly editing: Data;
  readonly fields: readonly Captured[];
}

/** How things stood when values were read out of the form, which is what a save sends. */
export interface Snapshot extends Sent {
  readonly record: FormRecord;
  readonly delivered?: Data;
}

/** What the record needs to know of a submit. */
export interface Save {
  /** Set once the values have passed and are on their way. */
  readonly sent?: Snapshot;
  cancel(): void;
}

export interface EndedSave {
  readonly sent: Snapshot;
  /** `'answered'`: `markSaved` has told what the server stored. `'saved'`: only the source can tell that. */
  readonly result: 'refused' | 'answered' | 'saved';
  /** The server has refused it as stale, so it is certainly not stored. */
  readonly wasStale?: boolean;
}

export interface Expected extends Sent {
  /**
   * The first three are as for an `EndedSave`; a refused one may have timed out, and been stored. `'checked'` values
   * have passed `validateAll` and may be saved by hand. An `'abandoned'` request is out, and its answer goes nowhere.
   */
  readonly status: EndedSave['result'] | 'checked' | 'abandoned';
}

/** Set while somebody keeps the records that are left with unsaved work. */
export interface Keeping {
  /** What those take along besides. */
  readonly parts: readonly Part[];
  /** Taking a new record's id for another's loses nothing now, so such a guess may be turned down. */
  doubts(form: FormCore, data: Keyed, guess: Guess): boolean;
}

/** What a delivery to a record without an id may be taken for. */
export type Guess = 'firstId' | 'optimisticCopy' | 'rollback';

export interface FormRecords {
  open: FormRecord;
  /** The record before it, if that one may come back: the source has gone empty, or it had no id to be told by. */
  previous?: FormRecord;
  /** The records that were left and that a delivery reopens, and what `formState` shows of them. */
  kept: readonly FormRecord[];
  unsavedRecords: readonly UnsavedRecord[];
  keeping?: Keeping;
  /** The ids of the latest records. None of them can be the id that a new record has just been given. */
  recentIds: string[];
  /** While React commits a render: what the open record had before, in case that the commit replaces it. */
  beforeCommit?: { readonly settings: Settings; readonly fields?: readonly Captured[] };

  /** What the form shows while the source has nothing. */
  initial: Keyed;
  /** What the getter last gave, before and after conversion. */
  raw?: unknown;
  latest?: Keyed;
  /** Unlike `undefined`, that says that there is no record to wait for. */
  hasGivenNull: boolean;
  unfollow?: () => void;
  isDisposed?: boolean;

  isJoiningStep?: boolean;
  isPartOfSubmit?: boolean;
  /**
   * Lets `markSaved({ sent })` find the record and the row keys that `sent` was read from. An entry leaves out the values
   * themselves, or those of each keystroke would stay until a full garbage collection.
   */
  readonly snapshots: WeakMap<Keyed, Omit<Snapshot, 'editing'> & Pick<Data, 'keys'>>;
  /** How each open conflict arose, and what `formState` shows of it. */
  readonly clashes: Map<FieldNode, Omit<Clash, 'path'>>;
  readonly conflicts: Listing<Conflict>;
}

const NONE: readonly never[] = /* @__PURE__ */ Object.freeze([]);

export const createRecord = (form: FormCore, stage: FormRecord['stage'], delivered?: Data): FormRecord => ({
  form,
  stage,
  delivered,
  pastVersions: new Set(),
  expected: [],
  creations: [],
  past: [],
  future: [],
  theirChanges: createStamps(),
});

export const createFormRecords = (form: FormCore, initial: Keyed, raw: unknown, delivered?: Data): FormRecords => ({
  open: createRecord(form, delivered ? 'open' : 'loading', delivered),
  kept: NONE,
  unsavedRecords: NONE,
  recentIds: [],
  initial,
  raw,
  latest: delivered?.value,
  hasGivenNull: raw === null,
  snapshots: new WeakMap(),
  clashes: new Map(),
  conflicts: new Listing(),
});

export const isSaved = ({ status }: Expected): boolean => status === 'saved' || status === 'answered';

/** Whether a record that is left with unsaved work is kept, as it is under `AutoSave`. */
export const keepsRecords = (form: FormCore): boolean => !!form.main.records.keeping;
