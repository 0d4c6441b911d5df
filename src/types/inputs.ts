import type { RowOf } from './shapes';
import type { Plain, Stored, Untyped, Writable } from './values';

/** A DOM event or one of React's. A method that takes it ignores it, so that it can serve as an `onClick`. */
export interface UiEvent {
  preventDefault(): void;
}

/** An emptied number input stores `null`, whatever the field's type says. */
export type EmptyNumber<Value> = Value extends number ? null : never;

/** The argument of `inputProps`. */
export interface InputOptions<Value = Untyped> {
  /** Passed on to the input. `'number'`, `'range'`, `'checkbox'`, `'radio'` and `'file'` also decide what is stored. */
  type?: string;
  /** The choice that a radio, or one checkbox of a group, stands for. It is stored with its own type. */
  value?: Writable<Value> | Writable<RowOf<Value>>;
  /** For `<select multiple>` and file inputs: stores a List. */
  multiple?: boolean;
  /** From the shown to the stored value. Throw to mark the text as unreadable. */
  parse?: (shown: Untyped) => Writable<Value> | EmptyNumber<Value>;
  /** From the stored to the shown value. Not called for a missing or `null` value. */
  format?: (value: NonNullable<Stored<Value>>) => unknown;
}

/** What `inputProps` gives, to be spread on a native input or on a UI kit's. */
export interface InputProps {
  /** The canonical keypath. */
  name: string;
  /** Unique to this form, field and choice. Use it for `htmlFor`, and do not rely on its spelling. */
  id: string;
  /** What to show, or the choice that a radio or a checkbox of a group stands for. */
  value?: Untyped;
  /** Only for a checkbox or a radio. */
  checked?: boolean;
  /** Untyped, because UI kits each allow their own few. */
  type?: Untyped;
  /** The option of that name, if it was given. */
  multiple?: boolean;
  /** Takes a DOM event or a bare value. */
  onChange: (eventOrValue: unknown) => void;
  /** The field's `handleFocus`. */
  onFocus: () => void;
  /** The field's `handleBlur`. */
  onBlur: () => void;
  /** How the form finds the element, to focus it after a failed submit or to empty a file input. */
  ref: (element: unknown) => void;
  /** Whether the field has an error. */
  'aria-invalid': boolean;
  /** The id of the field's `FieldError`, while there is an error. */
  'aria-describedby'?: string;
  /** There only while the form's option of that name is true. */
  disabled?: true;
}

type CommonProps = Pick<
  InputProps,
  'name' | 'id' | 'onFocus' | 'onBlur' | 'ref' | 'aria-invalid' | 'aria-describedby' | 'disabled'
>;

/** What `controlProps` gives, for a control that is no native input. */
export interface ControlProps<out Value = Untyped> extends CommonProps {
  /** The value as plain data. */
  value: Plain<Value>;
  /** Takes the value itself, and no event. */
  onChange(this: void, value: Writable<Value>): void;
}

/** The argument of `controlProps`. `Shown` is what the control takes, and `Entered` what it gives. */
export interface ControlOptions<Value = Untyped, Shown = Untyped, Entered = Shown, Parsed = Writable<Value>> {
  /** From the stored value, as plain data, to the control's. Not called for a missing or `null` value. */
  format?: (value: NonNullable<Plain<Value>>) => Shown;
  /** From the control's value to the stored one. Throw to mark it as unreadable. */
  parse?: (entered: Entered) => Parsed;
  /** A value for which this is true puts the stored one back, so that the field is clean again. */
  isEqual?: (value: Plain<Value>, stored: Plain<Value>) => boolean;
}

/** What `controlProps` gives for a `format` or a `parse`. */
export interface ConvertedControlProps<out Shown = Untyped, out Entered = Shown> extends CommonProps {
  /** The result of `format`. */
  value: Shown;
  /** Takes what `parse` takes. */
  onChange(this: void, value: Entered): void;
}
