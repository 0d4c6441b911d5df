import type { Keyed } from '../data/containers';
import type { Clash } from '../data/merge';
import type { FieldNode, FormCore } from '../model';
import { Listing } from '../tree/listing';
import type { Data } from '../tree/versions';
import type { Conflict } from '../types/form';

/**
 * One stay of one record in the form. A reset or another record makes a new object, so whoever holds one can tell by a
 * comparison whether the form is still on it.
 */
export interface OpenRecord {
  /** While it is `'loading'`, and once it is `'saved'`, an id that the source brings may be its own. */
  stage: 'loading' | 'open' | 'saved';
  /** The last delivery that has gone into `clean`. The next one is compared with it. */
  delivered?: Data;
  /** That delivery as it came, if it had the echo of a refused save in it, which `delivered` leaves out. */
  echoed?: Data;
  /** A delivery that waits for the submit to end. */
  held?: Keyed;
  /** Its values when it got its first id, which may be a temporary one. */
  createdFrom?: Keyed;

  /** What the last save made clean. The ids that its new rows have got since may be temporary. */
  lastSaved?: Data;

  /** The submit that is running. */
  save?: Save;
  /** The save that has just ended, for as long as a delivery may be its echo. */
  ended?: EndedSave;

  past: Step[];
  future: Step[];
  /** The field whose further changes belong to the last step of the history. */
  typingIn?: FieldNode;

  /** Its contents, while the form shows something else. */
  shelved?: Contents;
  /** Puts back what its fields had beside their values. */
  unpack?: () => void;
  /** The record that the source delivered in its place, once a save has shown the two to be one. */
  continuedAs?: OpenRecord;
}

/** A version that an undo or a redo goes to. */
export interface Step extends Data {
  /** Puts back the unreadable text of that moment. Without it, the value would pass for what the user meant. */
  readonly restoreText: (form: FormCore) => void;
}

export interface Contents {
  readonly clean: Data;
  readonly editing: Data;
  readonly clashes: Clash[];
}

/** How things stood when values were read out of the form, which is what a save sends. */
export interface Snapshot {
  readonly record: OpenRecord;
  readonly clean: Data;
  readonly editing: Data;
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
}

export interface FormRecords {
  open: OpenRecord;
  /** The record before it, if that one may come back: the source has gone empty, or it had no id to be told by. */
  aside?: OpenRecord;
  /** What the form shows while the source has nothing. */
  initial: Keyed;
  /** What the getter last gave, before and after conversion. */
  raw?: unknown;
  latest?: Keyed;
  unfollow?: () => void;
  isDisposed?: boolean;
  isJoiningStep?: boolean;
  /**
   * Lets `markSaved({ sent })` find the record and the row keys that `sent` was read from. An entry leaves out the values
   * themselves, or those of each keystroke would stay until a full garbage collection.
   */
  readonly snapshots: WeakMap<Keyed, Omit<Snapshot, 'editing'> & Pick<Data, 'keys'>>;
  /** How each open conflict arose, and what `formState` shows of it. */
  readonly clashes: Map<FieldNode, Omit<Clash, 'path'>>;
  readonly conflicts: Listing<Conflict>;
}

export const createRecord = (stage: OpenRecord['stage'], delivered?: Data): OpenRecord => ({
  stage,
  delivered,
  past: [],
  future: [],
});

export const createFormRecords = (initial: Keyed, raw: unknown, delivered?: Data): FormRecords => ({
  open: createRecord(delivered ? 'open' : 'loading', delivered),
  initial,
  raw,
  latest: delivered?.value,
  snapshots: new WeakMap(),
  clashes: new Map(),
  conflicts: new Listing(),
});
