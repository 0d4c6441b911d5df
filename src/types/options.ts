import type { FormInterface, FormState } from './form';
import type { TypedPattern, UntypedPattern, ValueAtPattern } from './patterns';
import type { IsVague, KindOf } from './shapes';
import type { Delivery, Dispatcher, NuclearGetter, Reactor, Source, StoreSource } from './sources';
import type { Messages, StandardSchema, Validator } from './validation';
import type { Given, Incoming, IsUntyped, Plain, Stored, Untyped, Writable } from './values';

/** The long form of an entry of `fields`. */
export interface FieldOptions<Value = Untyped, Values = Untyped, Props = Untyped> {
  /** The rule or Standard Schema for each field that the keypath matches. */
  getErrors?: Validator<Value, Values, Props>;
  /** Milliseconds of quiet before a check that typing starts. */
  debounce?: number;
  /** Tidies the value before a submit. Skipped for blanks, for clean values and for its own last output. */
  normalize?: (value: NonNullable<Stored<Value>>) => Writable<Value>;
  /** Fills `undefined` in incoming data and new rows, and is not a change. */
  defaultValue?: Incoming<Value>;
}

type FieldEntry<Value, Values, Props> =
  Validator<Value, Values, Props> | FieldOptions<Value, Values, Props> | undefined;

/** The `fields` option. */
export type FieldsOption<Values = Untyped, Props = Untyped> =
  IsVague<Values> extends true
    ? { readonly [pattern: string]: FieldEntry<Untyped, Untyped, Props> }
    : { readonly [Pattern in TypedPattern<Values>]?: FieldEntry<ValueAtPattern<Values, Pattern>, Values, Props> } & {
        readonly [Pattern in UntypedPattern<Values>]?: FieldEntry<Untyped, Values, Props>;
      };

/** Data, or a source. Each kind of source is spelled out, or `Values` would be inferred as the source itself. */
type InitialState<Values, Props> =
  | Values
  | Given<Incoming<Values>>
  | ((props: Props) => Values | Given<Incoming<Values>> | null | undefined)
  | StoreSource<Values | Given<Incoming<Values>> | null | undefined, Props>
  | NuclearGetter
  // A NuclearJS getter says nothing of its data. The `thisArg` of an array is untyped, and so `Values` becomes.
  | { forEach(callback: never, thisArg?: Values): void; length: never }
  | null
  | undefined;

/** The second argument of `onSubmit` and of its callbacks. */
export interface SubmitContext<Values = Untyped, Props = Untyped, Parsed = Untyped> {
  /** The form. Errors that `onSubmit` gives to its `setErrors` end the submit as `invalid`. */
  readonly form: FormInterface<Values>;
  /** The owner's props when `onSubmit` started. */
  readonly props: Props;
  /** Aborted by `form.cancel()`. */
  readonly signal: AbortSignal;
  /** The output of `schema`. */
  readonly parsed: Parsed;
  /** What `submit({ meta })` was given. */
  readonly meta?: Untyped;
  /** The button that submitted the `<form>`. */
  readonly submitter?: Untyped;
}

/** The options of `withForm`, `useForm` and `createForm`. */
export interface FormOptions<Values = Untyped, Props = Untyped, Parsed = Untyped> {
  /** The data to start from, or a source that is read once. */
  initialState?: InitialState<Values, Props>;
  /** A source that is followed. While it gives nothing, `initialState` serves. */
  initialStateGetter?: Source<Values, Props>;
  /**
   * The stored record that the form edits, or a source of it. While it is `undefined` the form is disabled; a new record
   * is `null` or has no id. A conflict stops a submit, and `renderOn` and `history` default to `'auto'` and `'merge'`.
   */
  record?: Source<Values, Props> | Delivery<Values>;
  /** Evaluates a NuclearJS getter. By default the nearest `ReactorProvider`'s. */
  reactor?: Reactor;
  /** The key, or keys in order, that identify the record and rows. By default `['id', '_id', 'uuid']`. */
  idKey?: string | readonly string[];
  /** Tells the ids that a store makes up until the server has given its own. With it, no id is guessed to be one. */
  isTemporaryId?: (id: Untyped) => boolean;
  /** The key that the server changes at each write, such as `'version'`. Data with an older one is dropped. */
  versionKey?: string;
  /** With `'merge'`, new data leaves the undo history in place, and an undo takes back only the user's own step. */
  history?: 'merge' | undefined;
  /** Rules, normalizers and defaults by keypath. A `*` segment matches every row or key. */
  fields?: FieldsOption<Given<Values>, Given<Props>>;
  /** A Standard Schema for the whole form. */
  schema?: StandardSchema;
  /** By default `'afterError'`: a change checks only the affected fields that show an error or are being checked. */
  validateOnChange?: boolean | 'afterError';
  /** Whether `handleBlur` validates the field. On by default. */
  validateOnBlur?: boolean;
  /** With `'check'`, an input's rules go on counting after it has unmounted. An input may say otherwise. */
  unmounted?: 'ignore' | 'check';
  /** Translates errors: a text or a function for each `details.code`, or one function for every error. */
  messages?: Messages;
  /** While it is true, `inputProps` and `controlProps` carry `disabled`. Code can still write. */
  disabled?: boolean;
  /** Saves values that passed every rule. */
  onSubmit?: (values: Plain<Values>, context: SubmitContext<Values, Props, Parsed>) => unknown;
  /** Called with what `onSubmit` gave, once the form has taken the save. */
  onSubmitSuccess?: (result: Untyped, context: SubmitContext<Values, Props, Parsed>) => unknown;
  /** Called with what `onSubmit` or a normalizer threw. */
  onSubmitFail?: (error: unknown, context: SubmitContext<Values, Props>) => unknown;
  /** Called when a rule or the server has refused the values of a submit that the user asked for. */
  onSubmitInvalid?: (errors: FormState['errors'], context: SubmitContext<Values, Props>) => unknown;
  /** Milliseconds that `isConfirming` lasts. By default 2000. */
  confirmationDuration?: number;
  /** `'auto'` renders the owner only when something that it has read changes. A list names the keys that do. */
  renderOn?: 'auto' | readonly (keyof FormState)[];
  /** The prefix of the form's action types. */
  name?: string;
  /** Receives the form's actions. Needs `name`. */
  dispatcher?: Dispatcher;
}

type TypesOf<Schema> = Schema extends { readonly '~standard': { readonly types?: infer Types } }
  ? NonNullable<Types>
  : never;

/** What a schema takes, and what it gives. */
export type InputOf<Schema> =
  IsUntyped<Schema> extends true ? Untyped : TypesOf<Schema> extends { input: infer Input } ? Input : Untyped;
export type OutputOf<Schema> =
  IsUntyped<Schema> extends true ? Untyped : TypesOf<Schema> extends { output: infer Output } ? Output : Untyped;

/** The options where the type argument is a schema. It is never inferred, so without one nothing fits this. */
export type SchemaOptions<Schema extends StandardSchema, Props = Untyped> = [Schema] extends [never]
  ? never
  : IsUntyped<Schema> extends true
    ? never
    : OptionsBySchema<Schema, Props> & { schema: Pick<Given<Schema>, '~standard'> };

/** The options where a `record` has a schema, which is inferred. The record may have more, such as its id. */
export type RecordOptions<Schema extends StandardSchema, Props = Untyped> = OptionsBySchema<Given<Schema>, Props> & {
  schema: Schema;
  record: AnyRecord<Props>;
};

type AnyRecord<Props> =
  ((props: Props) => unknown) | StoreSource<unknown, Props> | NonNullable<unknown> | null | undefined;

interface OptionsBySchema<Schema, Props> extends Omit<
  FormOptions<InputOf<Schema>, Props, OutputOf<Schema>>,
  'initialState' | 'record'
> {
  /** The data to start from, or a source that is read once. What the user has yet to choose may be `null`. */
  initialState?: InitialState<InputOf<Schema>, Props> | InitialState<Unfilled<InputOf<Schema>>, Props>;
  /** The stored record that the form edits, or a source of it. While it is `undefined` the form is disabled. */
  record?: AnyRecord<Props>;
}

type Unfilled<T> = T extends unknown
  ? KindOf<T> extends 'map' | 'list'
    ? { [Key in keyof T]: Unfilled<T[Key]> | null }
    : T
  : never;
