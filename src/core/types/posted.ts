import type { FormOptions } from './options';
import type { Plain, Untyped } from './values';

/** How to read a field whose type `initialState` cannot tell. The options of `inputProps` serve as they are. */
export interface PostedInput {
  /** `'number'`, `'range'`, `'checkbox'` and `'file'` decide what is stored. Any other type is text. */
  type?: string;
  /** From the posted text to the value. Throw to refuse the text. */
  parse?: (text: string) => unknown;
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
  /** What rules get as `context.props`. */
  props?: object;
}

/** Plain data, which a server action can return. Text that could not be read is in `values` as it was posted. */
export type SubmissionResult<Values = Untyped, Parsed = Untyped> =
  | { status: 'succeeded'; values: Plain<Values>; parsed: Parsed }
  | { status: 'invalid'; values: Plain<Values>; errors: Record<string, string> };
