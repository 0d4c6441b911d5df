import { Set as ImmutableSet } from 'immutable';
import type { FieldNode } from '../model';

export interface FieldInputs {
  /** The inputs that `inputProps` has bound, and the start of their ids. */
  bindings: Binding[] | undefined;
  id: string | undefined;
  /** The objects among the inputs' choices, which have no text to make an id of. */
  choices?: unknown[];
  /** The text in the input of that type, while it may differ from the formatted value. */
  typed: { readonly text: string; readonly type: string | undefined } | undefined;
}

export const createFieldInputs = (): FieldInputs => ({ bindings: undefined, id: undefined, typed: undefined });

export interface Binding {
  readonly id: string;
  readonly type: string | undefined;
  readonly ref: (element: unknown) => void;
  element?: unknown;
  /** The value that its last change left in the field. */
  stored?: unknown;
  /** From the latest render. */
  shown?: { value?: unknown; checked?: boolean };
  onChange?: (event: unknown) => void;
}

export interface FormInputs {
  /** The prefix of the inputs' ids. */
  id?: string;
  /** The fields that have been blurred, and their keypaths. */
  readonly touched: Set<FieldNode>;
  touchedKeypaths: ImmutableSet<string>;
  /** Runs once the owner has drawn the current state. */
  afterRender?: () => void;
}

export const createFormInputs = (): FormInputs => ({ touched: new Set(), touchedKeypaths: ImmutableSet() });
