import type { CheckedKeypath, Keypath, ValueAt } from './keypaths';
import type { Given, Stored, Untyped } from './values';

/** What an error says. Rules may add keys of their own. */
export interface ErrorDetails {
  /** The text for the user, which `FieldError` and `ErrorSummary` show. */
  readonly message?: string;
  /** Shown where there is no `message`. */
  readonly msg?: string;
  /** Every failure's message, when the rule returned an array. */
  readonly messages?: readonly string[];
  /** Which check of a built-in validator failed. */
  readonly code?: string;
  /** The Error that the rule returned or threw. */
  readonly cause?: unknown;
  readonly [key: string]: Untyped;
}

/** The `messages` option. What gives `undefined` keeps the text that it has. */
export type Messages =
  | { readonly [code: string]: string | ((details: ErrorDetails) => string | undefined) | undefined }
  | ((details: ErrorDetails, keypath: string) => string | undefined);

/** The state of one field. `hasError` and `hasErrors` are two spellings of the same flag. */
export interface ErrorObject {
  /** Whether the field has an error. False also while its rules have not run. */
  readonly hasError: boolean;
  /** Always the same as `hasError`. */
  readonly hasErrors: boolean;
  /** What the error says. An empty object if there is no error. */
  readonly details: ErrorDetails;
}

/** An entry of `getAllErrors()`. */
export interface KeypathError {
  /** The canonical keypath of the failing field, from the root of the form. */
  readonly keypath: string;
  /** One error of that field, which may have several entries. */
  readonly error: ErrorObject;
}

/** What a rule may give: nothing for valid, or a message, an Error, an ErrorObject, or an array of these. */
export type RuleResult =
  | undefined
  | void
  | null
  | false
  | string
  | Error
  | { readonly hasError: boolean; readonly details?: object }
  | { readonly hasErrors: boolean; readonly details?: object }
  | readonly RuleResult[];

/** The third argument of a rule. */
export interface RuleContext<Props = Untyped> {
  /** What the form's owner was given, without `form` and `formState`. */
  readonly props: Props;
  /** Aborted once the answer is no longer wanted. */
  readonly signal: AbortSignal;
  /** The field's segments, to reach a sibling in a row. */
  readonly path: readonly (string | number)[];
}

/** A rule. What it reads with `formData.get` and `getIn` becomes its dependencies. */
export type GetErrors<Value = Untyped, Values = Untyped, Props = Untyped> = (
  value: Stored<Value>,
  formData: Stored<Values>,
  context: RuleContext<Props>,
) => RuleResult | PromiseLike<RuleResult>;

export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export type SchemaResult<Output = unknown> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

/** The part of Standard Schema that the form uses. Zod, Valibot, ArkType and Yup all have it. */
export interface StandardSchema<Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
  };
}

/** A rule or a schema. */
export type Validator<Value = Untyped, Values = Untyped, Props = Untyped> =
  GetErrors<Value, Values, Props> | StandardSchema;

/** `'ignore'` ends the rule, `'check'` keeps it, `'revert'` also sets aside what was typed, and `'clear'` the stored value too. */
export type Unmounted = 'ignore' | 'check' | 'revert' | 'clear';

/** The second argument of `useField`. */
export interface FieldValidation<Value = Untyped> {
  /** A rule or a Standard Schema. It may be inline: the one from the latest render is called. */
  getErrors: Validator<Value>;
  /** Milliseconds of quiet before a check that typing starts. */
  debounce?: number;
  /** Other values that an async rule uses. Its result is reused only while they stay the same. */
  deps?: readonly unknown[];
  /** What becomes of the rule and the value once the input has unmounted. By default the form's option. */
  unmounted?: Unmounted;
}

/** The argument of `addValidationFn`. */
export interface ValidationFn<Value = Untyped> {
  /** Relative to the handle, and resolved once. */
  keypath?: Keypath;
  /** A rule or a Standard Schema. A rule gives nothing for a valid value, else a message. */
  getErrors: Validator<Value>;
  /** Milliseconds of quiet before a check that typing starts. */
  debounce?: number;
  /** What becomes of the rule and the value once the input has unmounted. By default the form's option. */
  unmounted?: Unmounted;
}

/** The same, with the keypath checked against `Parent` and the value typed by it. */
interface ValidationFnAt<Parent, Path, Values = Untyped> {
  /** Relative to the handle, and resolved once. */
  keypath?: CheckedKeypath<Parent, Path> | undefined;
  /** A rule or a Standard Schema. A rule gives nothing for a valid value, else a message. */
  getErrors: Validator<Given<ValueAt<Parent, Path>>, Values>;
  /** Milliseconds of quiet before a check that typing starts. */
  debounce?: number | undefined;
  /** What becomes of the rule and the value once the input has unmounted. By default the form's option. */
  unmounted?: Unmounted | undefined;
}

/** One declaration for fields and forms, which lets the compiler compare the two. */
export type AddValidationFn<Parent, Values = Untyped> = {
  method<const Path extends Keypath = []>(this: void, rule: ValidationFnAt<Parent, Path, Values>): () => void;
}['method'];

/** What `setErrors` takes: messages by keypath, nested as the data is, as a list of issues, or one for the form. */
export type ServerErrors = RuleResult | object;

/** The argument of `validate` and `validateAll`. */
export interface ValidateOptions {
  /** Ask async rules again, instead of joining a running check or reusing a result. */
  force?: boolean;
  /** Check only these keypaths, each with all that is under it. `*` stands for every row. */
  only?: readonly Keypath[];
  /** Put the focus in the first input that fails. */
  focus?: boolean;
  /** Give the verdict, and show nothing. */
  quiet?: boolean;
}
