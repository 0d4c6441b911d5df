import type {
  ControlOptions,
  ControlProps,
  ConvertedControlProps,
  EmptyNumber,
  InputOptions,
  InputProps,
  UiEvent,
} from './inputs';
import type { CheckedKeypath, Keypath, NamesOf, ValueAt } from './keypaths';
import type { IsVague, RowOf, ShapeOf } from './shapes';
import type { AddValidationFn, ErrorObject, KeypathError, ValidateOptions } from './validation';
import type { Given, Incoming, Plain, PlainView, Stored, Untyped, Writable } from './values';

// What takes a value is declared as a method. Methods are compared loosely, so that an input for `string | null` takes
// a `string` field. `this: void` tells linters that they are bound.

/** The four methods that a portable input needs on its `form` prop. */
export interface PortableField<out Value = Untyped> {
  /** Never there at run time. `Value` is inferred from it, but it is not checked. */
  readonly '~types'?: { value: Value } | object;
  /** A leaf, or an Immutable collection. */
  getValue: () => Stored<Value>;
  /** Replaces the value. */
  setValue(this: void, value: Writable<Value>): void;
  /** The first error of the field, or an ErrorObject whose `hasError` is false. */
  getErrors: () => ErrorObject;
  /** Adds a rule without running it, and returns a function that removes it. */
  addValidationFn: AddValidationFn<Given<Value>>;
}

/**
 * The props of a portable input. It takes any field whose values are all a `Value`, so an input for optional fields
 * too is a `FormInputProps<string | undefined>`.
 */
export interface FormInputProps<Value = Untyped> {
  /** The input's own field: a handle such as `form.field('name')`, or any object with the four methods. */
  form: PortableField<Value>;
}

/** Why a value has changed. `'source'` is new data, a save's answer, a reset, a draft or a normalizer. */
export type ChangeCause = 'edit' | 'history' | 'revert' | 'source';

/** The argument of `watch`. */
export type WatchListener<Value = Untyped> = (
  value: Stored<Value>,
  change: { readonly previous: Stored<Value>; readonly cause: ChangeCause },
) => unknown;

type Missing<Value> = [Value] extends [infer One]
  ? IsVague<One> extends true
    ? never
    : Extract<One, null | undefined>
  : never;

type KeysOf<Value> = [Value] extends [infer One] ? (IsVague<One> extends true ? string : NamesOf<One>) : never;

/** The members of a union that can have `Tag` at `Key`. */
type Narrowed<Value, Key, Tag> = Value extends infer One
  ? IsVague<One> extends true
    ? Untyped
    : [Tag & ValueAt<One, [Key]>] extends [never]
      ? never
      : One
  : never;

/** The handles of a field's children: `nameField` for `name`. */
export type ChildFields<Value> = [Value] extends [infer Parent]
  ? IsVague<Parent> extends true
    ? Untyped
    : string extends keyof ShapeOf<NonNullable<Parent>>
      ? Untyped
      : {
          readonly [Key in NamesOf<Parent> as `${Key}Field`]: FormFieldInterface<ValueAt<Parent, [Key]>>;
        }
  : never;

/**
 * A handle on one field. It is the same object until something at or under its keypath changes, then a new one.
 * Every method is bound, and an old handle still reads and writes the current state.
 */
export interface FormFieldInterface<out Value = Untyped> {
  /** Never there at run time. `Value` is inferred from it. */
  readonly '~types'?: { value: Value };
  /** The canonical keypath, such as `'variations.0.name'`. */
  readonly keypath: string;
  /** A React key that stays with a row when it moves. */
  readonly key: string;
  /** The value as plain, frozen data. Each part is the same object for as long as it is unchanged. */
  readonly value: PlainView<Value>;
  /** `const { nameField } = form.fields` is `form.field('name')`. */
  readonly fields: ChildFields<Value>;
  /** A handle relative to this one, to any depth. */
  field<const Path extends Keypath>(
    this: void,
    keypath: CheckedKeypath<Value, Path>,
  ): FormFieldInterface<ValueAt<Value, Path>>;
  /** The value of this field, or at a keypath under it: a leaf, or an Immutable collection. */
  getValue<const Path extends Keypath = []>(
    this: void,
    keypath?: CheckedKeypath<Value, Path>,
  ): Stored<ValueAt<Value, Path>>;
  /** Replaces the value. Plain objects and arrays become Maps and Lists. */
  setValue(this: void, value: Writable<Value>): void;
  /**
   * Sets the field to what `work` resolves to. Meanwhile it is pending, and a submit waits. Resolves to whether the value
   * has landed, and never rejects.
   */
  setValueAsync(this: void, work: (context: { signal: AbortSignal }) => PromiseLike<Writable<Value>>): Promise<boolean>;
  /** Whether the field's object has that value at that key. It narrows a handle on a union. */
  is<Key extends KeysOf<Value>, const Tag extends ValueAt<Value, [Key]>>(
    key: Key,
    value: Tag,
  ): this is FormFieldInterface<Narrowed<Value, Key, Tag>> & { readonly '~is': { [Each in Key]: Tag } };
  /** The first error of the field, or an ErrorObject whose `hasError` is false. */
  getErrors<const Path extends Keypath = []>(this: void, keypath?: CheckedKeypath<Value, Path>): ErrorObject;
  /** Every error at and under the field. */
  getAllErrors: () => KeypathError[];
  /** Adds a rule without running it, and returns a function that removes it. */
  addValidationFn: AddValidationFn<Value>;
  /** Checks this field and all under it. Synchronous results are in place on return. Never rejects. */
  validate: (options?: ValidateOptions | UiEvent) => Promise<boolean>;
  /** Whether the value differs from `clean`. Blank values equal each other. */
  isDirty: () => boolean;
  /** Whether this field, or one under it, has been blurred. */
  isTouched: () => boolean;
  /** Whether a check is pending at or under the field. */
  isValidating: () => boolean;
  /** Goes back to `clean`, and clears errors and touched. An added row is removed. */
  revert: () => void;
  /** Sends the `focused` action. */
  handleFocus: () => void;
  /** Marks the field touched, and validates it unless `validateOnBlur` is off. */
  handleBlur: () => void;
  /** Props to spread on an input. */
  inputProps(this: void, options?: InputOptions<Value>): InputProps;
  /** Props for a control with a type of its own, or with its own idea of an equal value. */
  controlProps<
    Shown = NonNullable<Plain<Value>>,
    Entered = Shown | Missing<Value>,
    Parsed extends Writable<Value> | EmptyNumber<Value> = Writable<Value>,
  >(
    this: void,
    options: ControlOptions<Value, Shown, Entered, Parsed>,
  ): ConvertedControlProps<Shown | Missing<Value>, Entered>;
  /** Props for a control that is no native input, such as a UI kit's select or switch. */
  controlProps(this: void): ControlProps<Value>;
  /** A handle per row. Render them with `key={row.key}`. */
  items(this: void): FormFieldInterface<RowOf<Value>>[];
  /** Adds a row at the end. It may leave out keys, such as its id. */
  push(this: void, row: Incoming<RowOf<Value>>): void;
  /** Adds a row before the one at `index`. */
  insert(this: void, index: number, row: Incoming<RowOf<Value>>): void;
  /** Removes a row, with its rules and errors. */
  remove: (index: number) => void;
  /** Moves a row so that it ends up at `to`. */
  move: (from: number, to: number) => void;
  /** Exchanges two rows. */
  swap: (first: number, second: number) => void;
  /** Puts the focus in the field's input, or in the first one under it. */
  readonly focus: () => void;
  /** Calls `listener` when the value changes. What it writes joins the undo step. Returns a function that stops. */
  watch(this: void, listener: WatchListener<Value>): () => void;
  /** Calls `listener` after each change at or under the field. Returns a function that unsubscribes. */
  subscribe: (listener: () => void) => () => void;
}

/** The type of the value behind a handle, or behind a four-method object. */
export type ValueOf<Field> = Field extends PortableField<infer Value> ? Value : Untyped;
