import type { Map, Set } from 'immutable';
import type { ValueMap } from './collections';
import type { FormFieldInterface } from './field';
import type { UiEvent } from './inputs';
import type { CheckedKeypath, Keypath, SlotAt } from './keypaths';
import type { OrUntyped } from './shapes';
import type { AddValidationFn, ErrorObject, ServerErrors, ValidateOptions } from './validation';
import type { Incoming, Plain, PlainView, Stored, Untyped, Writable } from './values';

/** A value that both the user and the source changed, differently. */
export interface Conflict {
  /** The value that both sides started from. */
  readonly base: Untyped;
  /** The value in `editing`, later edits included. */
  readonly mine: Untyped;
  /** The source's latest value, or `undefined` if the source has deleted it. */
  readonly theirs: Untyped;
}

/** An entry of `getChanges(form)`. */
export interface Change {
  /** `'changed'` is for a leaf, and the others for a row. */
  readonly type: 'changed' | 'added' | 'removed' | 'moved';
  /** Where it is now, or where a removed row was. */
  readonly keypath: string;
  /** Where a moved row was. */
  readonly from?: string;
  /** The stored value of a changed leaf or a removed row. */
  readonly before?: Untyped;
  /** The present value of a changed leaf or an added row. */
  readonly after?: Untyped;
}

/** A record that `AutoSave` is keeping, because it was left before it was saved. */
export interface UnsavedRecord<out Values = Untyped> {
  /** Its id, or `undefined` for a new record that has none yet. */
  readonly id: Untyped;
  /** What was typed, with the rest of the record, as plain, frozen data. */
  readonly values: PlainView<Values>;
  /** Why it is not saved yet. */
  readonly reason: 'saving' | 'failed' | 'invalid' | 'conflict';
  /** Gives up its edits, and removes its draft. */
  readonly discard: () => void;
}

/** A frozen snapshot of the form. */
export interface FormState<out Values = Untyped> {
  /** The data as loaded or last saved. */
  readonly clean: Stored<Values>;
  /** The data as typed. */
  readonly editing: Stored<Values>;
  /** The failing fields by canonical keypath; `''` is the form itself. */
  readonly errors: Map<string, ErrorObject>;
  /** Whether `editing` differs from `clean`. Blank values equal each other. */
  readonly isDirty: boolean;
  /** Whether leaving would lose anything: edits, text that could not be read, or the text of a hidden input. */
  readonly hasUnsavedInput: boolean;
  /** No error is showing and no check is pending. Rules that have not run do not count. */
  readonly isValid: boolean;
  /** Whether any check is pending. */
  readonly isValidating: boolean;
  /** The keypaths of the fields that have been blurred. */
  readonly touched: Set<string>;
  /** Whether a submit is running, its checks included. */
  readonly isSubmitting: boolean;
  /** True for `confirmationDuration` after a save that left the form clean. */
  readonly isConfirming: boolean;
  /** How many submits have begun since the last reset, whatever their outcome. */
  readonly submitCount: number;
  /** What made the last submit fail. */
  readonly submitError: NonNullable<unknown> | null | undefined;
  /** The open conflicts by canonical keypath. `form.resolveConflict` ends one. */
  readonly conflicts: Map<string, Conflict>;
  /** Whether `form.undo()` has a step to take back. */
  readonly canUndo: boolean;
  /** Whether `form.redo()` has a step to repeat. */
  readonly canRedo: boolean;
  /** The records that were left unsaved, which `AutoSave` keeps. The open one is not among them. */
  readonly unsavedRecords: readonly UnsavedRecord<Values>[];
}

/** How a submit ended. */
export type SubmitOutcome<Values = Untyped, Result = Untyped> =
  | { status: 'succeeded'; values: Plain<Values>; result: Result }
  | { status: 'invalid'; errors: Map<string, ErrorObject> }
  | { status: 'failed'; error: unknown }
  | { status: 'canceled' };

/** The options of `submit`. */
export interface SubmitOptions {
  /** Anything for the callbacks, which find it in their context. */
  meta?: unknown;
  /** If a submit is running, run after it with the latest values, instead of joining it. */
  queue?: boolean;
  /** Checks only these keypaths, and sends all the values. `parsed` is then `undefined` unless the whole schema passes. */
  only?: readonly Keypath[];
}

/** The argument of `markSaved`. */
export interface SavedData<Values = Untyped> {
  /** What was sent. By default what a running submit sent, else the current values. */
  sent?: Incoming<Values> | undefined;
  /** The server's answer. By default `sent`. */
  stored?: Incoming<Values> | undefined;
}

/** The root field, plus the form's own methods. */
export interface FormInterface<out Values = Untyped> extends FormFieldInterface<Values> {
  /** The current `formState`. */
  readonly state: FormState<Values>;
  /** Sets one field, and creates its missing parents. */
  setValue<const Path extends Keypath>(
    this: void,
    keypath: CheckedKeypath<Values, Path>,
    value: Writable<SlotAt<Values, Path>>,
  ): void;
  /** Sets one key. Generic code needs this form, since a keypath cannot be followed through a type parameter. */
  setValue<Key extends keyof Values & string>(this: void, key: Key, value: Values[Key]): void;
  /** Replaces all data. */
  setValue(this: void, data: Writable<Values>): void;
  /** Adds a rule without running it, and returns a function that removes it. */
  addValidationFn: AddValidationFn<Values, Values>;
  /** Starts `validate()` and returns `isFormValid()`. With async rules, await `validate` or use `submit`. */
  validateAll: (options?: ValidateOptions | UiEvent) => boolean;
  /** Runs nothing. False while there is an error or a check is pending. */
  isFormValid: () => boolean;
  /** The changed values. `true` adds the id, and an array adds those keypaths. */
  getMutatedValues<const Paths extends readonly Keypath[] = []>(
    this: void,
    include?: boolean | { [Index in keyof Paths]: CheckedKeypath<Values, Paths[Index]> },
  ): ValueMap;
  /** Makes `stored` the clean data. Only edits made since `sent` stay. */
  markSaved(this: void, data?: SavedData<Values> | UiEvent): void;
  /**
   * Takes the server's present record as `clean`, and merges the edits onto it. Called on the `form` of `onSubmit`'s
   * context, it also has the merged values checked and sent again.
   */
  rebase(this: void, current: Incoming<Values>): void;
  /** Starts again from `data`, else from the source, else from `initialState`. */
  reset(this: void, data?: Incoming<OrUntyped<Values>> | UiEvent): void;
  /** Normalizes, validates and calls `onSubmit`. A second call joins the first, unless its options differ. Never rejects. */
  submit(this: void, options: SubmitOptions): Promise<SubmitOutcome<Values>>;
  /** Normalizes, validates and calls `onSubmit`. A second call joins the first. Never rejects. */
  submit(this: void, eventOrOptions?: unknown, options?: unknown): Promise<SubmitOutcome<Values>>;
  /** Aborts a running submit, and keeps every edit. */
  cancel: () => void;
  /** Runs the `normalize` functions of the `fields` option. */
  normalize: () => void;
  /** Shows a server's errors. Each lasts until its field changes or the whole form is validated. */
  setErrors: <Key extends string>(
    errors:
      | ({ readonly [Each in Key]?: ServerErrors } & object)
      | Map<string, ServerErrors>
      | readonly ServerErrors[]
      | string,
  ) => void;
  /** Runs `change` as one undo step, with one notice and one round of checks. If it throws, the form is as it was. */
  batch: (change: () => void) => void;
  /** Takes back the last step. Typing in one field is one step. */
  undo: () => void;
  /** Repeats the step that `undo` took back. */
  redo: () => void;
  /** Ends a conflict by keeping the edit or by taking the source's value. */
  resolveConflict<const Path extends Keypath>(
    this: void,
    keypath: CheckedKeypath<Values, Path>,
    side: 'mine' | 'theirs',
  ): void;
  /** Stops following the source, and stops the form's timers. */
  dispose: () => void;
}
