import { Set as ImmutableSet } from 'immutable';
import type { Tracked } from '../../data/tracked';
import type { ValueIndex } from '../../data/valueIndex';
import type { ControlOptions } from '../../types/inputs';
import type { ErrorObject } from '../../types/validation';
import type { FieldNode } from '../model';
import type { Sent } from '../records';
import type { Captured } from '../tree/capture';

export interface FieldInputs {
  /** The inputs that have been bound to the field, by choice and type, and the start of their ids. */
  bindings: Record<string, Binding> | undefined;
  id: string | undefined;
  /** The objects among the inputs' choices, which have no text to make an id of. */
  choices?: ValueIndex;
  typed: TypedText | undefined;
}

/** What the user has put into an input, while that may differ from the formatted value. */
export interface TypedText {
  /** Missing where the input takes no text, as with a file. */
  readonly text: string | undefined;
  /** What a control has given, which need not be text. */
  readonly entered?: unknown;
  readonly type: string | undefined;
  /** Why it could not be read. */
  readonly error: ErrorObject | undefined;
  /** The element, if the browser keeps the text to itself, as it does with half a date. */
  readonly hiddenIn?: unknown;
}

export const createFieldInputs = (): FieldInputs => ({ bindings: undefined, id: undefined, typed: undefined });

export const bindingsOf = (node: FieldNode): Binding[] => Object.values(node.input.bindings ?? {});

/** One input of a field. */
export interface Binding {
  readonly node: FieldNode;
  readonly id: string;
  readonly type: string | undefined;
  readonly ref: (element: unknown) => void;
  /** What the `ref` was given. A UI kit may give a wrapper, or something that is no element. */
  element: unknown;
  /** From the latest render. */
  shown: Shown | undefined;
  onChange: ((event: unknown) => void) | undefined;
  /** The `onChange` of `controlProps`, and its options from the latest render. */
  setValue?: (value: unknown) => void;
  options?: ControlOptions;
  /** For a file input: the value that its last choice left in the field, and the edit which that replaced. */
  picked?: { readonly value: unknown; readonly replaced?: { value: unknown } };
  /** The `parse` that has last read the input's text. */
  parse?: unknown;
  isSelect?: boolean;
  hasWarned?: boolean;
}

export interface Shown {
  value?: unknown;
  checked?: boolean;
}

/** What was typed into a field whose input has gone. */
export interface Aside {
  readonly base: Tracked;
  readonly value: Tracked;
  /** The unreadable text and the conflicts that were in it. */
  readonly fields: readonly Captured[];
  readonly isUnsaved: boolean;
  /** It was not the user who hid the input, so only they can give this up. */
  readonly wasHiddenByData?: boolean;
  /** The save that was on its way at the time. */
  readonly during?: Sent;
}

export interface FormInputs {
  /** The prefix of the inputs' ids. */
  id?: string;
  /** The field whose input's `onChange` is running. */
  takingInput?: FieldNode;
  /** The field that has the focus, and whether a reset or a revert has come since. */
  visit?: { readonly node: FieldNode; wasCleared?: boolean };
  /** The fields that have been blurred, and their keypaths. */
  readonly touched: Set<FieldNode>;
  touchedKeypaths: ImmutableSet<string>;
  /** The fields whose input could not be read. */
  readonly unreadable: Set<FieldNode>;
  /** The inputs whose text can change without an event, which have to be asked before a check. */
  readonly silent: Set<Binding>;
  /** The conditional fields that have their input. */
  readonly shown: Set<FieldNode>;
  /** Those that were there before the form got other data. If one goes, it is that data which has hidden it. */
  readonly carriedOver: Set<FieldNode>;
  /** The page has yet to show an edit, so an input that goes now was hidden by that. */
  isEditUndrawn?: boolean;
  /** Those whose input may just have gone. */
  readonly leaving: Set<FieldNode>;
  /** Those that have none, and what was typed into them. */
  readonly absent: Set<FieldNode>;
  readonly asides: Map<FieldNode, Aside>;
  /** What each field of a removed row had beside its value. */
  readonly removed: Set<Captured[]>;
  /** `tree.arrangements` when those rows were last looked for. */
  arrangementsSeen?: number;
  /** Whether the owner is taking over a server's markup, or has begun without any, so that no input has to look. */
  markup?: 'hydrating' | 'hydrated' | 'none';
  /** Runs once the owner has drawn the current state. */
  afterRender?: () => void;
}

export const createFormInputs = (): FormInputs => ({
  touched: new Set(),
  touchedKeypaths: ImmutableSet(),
  unreadable: new Set(),
  silent: new Set(),
  shown: new Set(),
  carriedOver: new Set(),
  leaving: new Set(),
  absent: new Set(),
  asides: new Map(),
  removed: new Set(),
});
