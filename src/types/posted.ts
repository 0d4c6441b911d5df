import type { FormOptions } from './options';
import type { Plain, Untyped } from './values';

/** How to read a field whose type `initialState` cannot tell. The options of `inputProps` serve as they are. */
export interface PostedInput {
  /** `'number'`, `'range'`, `'checkbox'` and `'file'` decide what is stored. `'radio'` and `'hidden'` keep the field's type. */
  type?: string;
  /** Any one choice of the radios, or of the group of checkboxes. The others are read as its type. */
  value?: unknown;
  /** For `<select multiple>` and file inputs: reads a list. */
  multiple?: boolean;
  /** Gets what it does in `inputProps`, which for most inputs is the text. Throw to refuse it. */
  parse?: (shown: Untyped) => unknown;
  /** From the stored to the shown value. A post of just that leaves the stored value as it is. */
  format?: (value: Untyped) => unknown;
  /** An example of the value, such as a row of a list that starts empty. */
  shape?: unknown;
}

/** The options of `readSubmission`. A form's own options may be spread into them. */
export interface SubmissionOptions<Values = Untyped> extends Pick<
  FormOptions<Values>,
  'fields' | 'schema' | 'messages' | 'idKey'
> {
  /** The stored record, or a blank one. It gives the shape and the types. */
  initialState: Values;
  /** By keypath, in which `*` stands for every row. */
  inputs?: { readonly [pattern: string]: PostedInput };
  /** The keypaths that keep their stored value, whatever is posted. `*` stands for every row. */
  keep?: readonly string[];
  /** A post with more entries is refused unread, with an error on the form. 50,000 by default. */
  maxEntries?: number;
  /** What rules get as `context.props`. */
  props?: object;
}

/** Plain data, which a server action can return. Text that could not be read is in `values` as it was posted. */
export type SubmissionResult<Values = Untyped, Parsed = Untyped> =
  | { status: 'succeeded'; values: Plain<Values>; parsed: Parsed }
  | { status: 'invalid'; values: Plain<Values>; errors: Record<string, string> };
