// What a form is editing, from one reset or change of record to the next.
import type { FieldNode, FormCore } from './model';
import type { Sent } from './records';
import type { Submission } from './submit/state';
import type { Captured } from './tree/capture';
import type { Data } from './tree/values';
import type { Address } from './tree/walk';

/** Each reset makes a new one, so whoever holds one can tell by a comparison whether the form is still on it. */
export interface Subject {
  /** The form that has its contents: the main one while it is open, a background form once it is left, or none. */
  form: FormCore | undefined;
  /** The submit that is running. */
  submit?: Submission;
  /** The saves that may yet be stored: a request that is out, or under `AutoSave` one that has thrown. */
  readonly pending: Set<Sent>;
  /** The history. In both, the next step to take is the last. */
  past: Step[];
  future: Step[];
  /** The field whose further changes belong to the last step. */
  typingIn?: FieldNode;
  /** The last output of each field's normalizers. */
  readonly normalized: Map<string, unknown>;
  /** The boxes that had no value, and have been ticked and unticked. A schema sees `false` there. */
  readonly unticked: Address[];
}

/** Where an undo or a redo goes to. */
export interface Step extends Data {
  /** The input of that moment that was in no value: unreadable text, and what was set aside. */
  readonly texts: readonly Captured[];
  /** Set by `markStep`. */
  readonly from?: Data;
  readonly time?: number;
}

/** What holds for the edits that are being made just now. */
export interface EditMode {
  isJoiningStep?: boolean;
  isPartOfSubmit?: boolean;
  /** Listeners are hearing of input from before the hydration. */
  isCatchingUp?: boolean;
}

export const createSubject = (form: FormCore): Subject => ({
  form,
  pending: new Set(),
  past: [],
  future: [],
  normalized: new Map(),
  unticked: [],
});

export const isOnPage = ({ form }: Subject): boolean => !!form && form === form.main;

/** A submit that is still checking has checked values that the user no longer means. A request that is out runs on. */
export function cancelUnsent({ submit }: Subject): void {
  if (submit?.sent) submit.isOutdated = true;
  else submit?.cancel();
}

/** Under `isJoiningStep` the edits of `work` are no steps of their own. Under `isPartOfSubmit` they cancel no submit. */
export function withEditMode({ editMode }: FormCore, mode: keyof EditMode, work: () => void): void {
  const before = editMode[mode];
  editMode[mode] = true;
  try {
    work();
  } finally {
    editMode[mode] = before;
  }
}
