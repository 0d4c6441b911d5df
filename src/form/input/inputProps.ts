// Binding an input to a field: the props that show its value, and the way back for a change.
import { toImmutable } from '../../data/convert';
import { isNoValue } from '../../data/equality';
import { soon } from '../../runtime/timing';
import type { ControlProps, InputOptions, InputProps } from '../../types/inputs';
import { isDisabled } from '../disabled';
import type { FieldNode, FormCore } from '../model';
import { isDirty } from '../tree/dirty';
import { invalidate, operation } from '../tree/operations';
import { walk } from '../tree/walk';
import { UNREADABLE_TEXT, setError } from '../validation/errors';
import { warnOfCollection, warnOfMisfit, warnOfMissingType } from './advice';
import { createBinding } from './element';
import { errorId, inputId } from './elementIds';
import { hasFocus } from './focus';
import { kindOf } from './kinds';
import { readInput } from './readElement';
import { isRefusedText } from './refusedPosts';
import { markBound } from './resets';
import type { Binding, Shown } from './state';
import { dropTypedText, enterTyped } from './typedText';

export type VisitHandlers = Pick<InputProps, 'onFocus' | 'onBlur'>;

export function inputProps(node: FieldNode, value: unknown, options: InputOptions, visits: VisitHandlers): InputProps {
  const { type, multiple } = options;
  const binding = bindingOf(node, type, toImmutable(options.value));
  const shown = show(node, value, options);
  binding.shown = shown;
  binding.onChange = change.bind(undefined, binding, options);
  if (process.env.NODE_ENV !== 'production') warnOfMisfit(binding);

  const props = commonProps(binding, binding.onChange, visits) as InputProps;
  // A `ref` that is a new function is called at each commit, so it can mend its element.
  if (type === 'radio' || binding.isSelect) props.ref = (element) => binding.ref(element);
  if (node.input.typed?.error && options.parse !== binding.parse) readAgainAtCommit(binding, options, props);
  if (type !== undefined) props.type = type;
  if (multiple !== undefined) props.multiple = multiple;
  Object.assign(props, shown);
  if (process.env.NODE_ENV !== 'production') warnOfCollection(binding, props);
  return props;
}

export function commonProps(
  { node, id, ref }: Binding,
  onChange: (value: unknown) => void,
  { onFocus, onBlur }: VisitHandlers,
) {
  const { error } = node.validation;
  const props: Omit<ControlProps, 'value'> = {
    name: node.keypath,
    id,
    onChange,
    onFocus,
    onBlur,
    ref,
    'aria-invalid': !!error,
  };
  if (error) props['aria-describedby'] = errorId(node);
  if (isDisabled(node.form)) props.disabled = true;
  return props;
}

/** Renews the inputs' props if `change` disables or enables the form. */
export function showingDisabled(form: FormCore, change: () => void): void {
  const wasDisabled = isDisabled(form);
  change();
  if (isDisabled(form) !== wasDisabled)
    walk(form.root, (node) => (node.input.bindings || !node.parent) && invalidate(node));
}

export function bindingOf(node: FieldNode, type: string | undefined, choice?: unknown): Binding {
  const id = inputId(node, choice);
  const key = choice === undefined ? String(type) : `${type} ${id}`;
  return ((node.input.bindings ??= {})[key] ??= createBinding(node, id, type));
}

function show(node: FieldNode, value: unknown, options: InputOptions): Shown {
  const { typed } = node.input;
  const { type, format } = options;
  if (typed?.text !== undefined && typed.type === type) return { value: typed.text };
  if (!format || value == null || isRefusedText(node, value, options)) return kindOf(node, options).show(value);
  return kindOf(node, options).show(isNoValue(value) ? null : format(value));
}

function change(binding: Binding, options: InputOptions, event: unknown): void {
  const { node, picked } = binding;
  if (process.env.NODE_ENV !== 'production') warnOfMissingType(binding, options, event);
  binding.parse = options.parse;
  const { value, typed } = readInput(binding, options, event);
  const isFile = options.type === 'file';
  const edited = isFile && isDirty(node) ? { value: node.value } : undefined;
  const replaced = edited && picked && picked.value === node.value ? picked.replaced : edited;
  if (!binding.element) markBound((event as Event | undefined)?.target, node);

  takeInput(node, () => {
    enterTyped(node, value, typed);
    if (isFile) binding.picked = { value: node.value, replaced };
  });
}

/** Text that one `parse` has refused may be right for the next, as after a change of locale. */
function readAgainAtCommit(binding: Binding, options: InputOptions, props: InputProps): void {
  const { node } = binding;
  const { typed } = node.input;
  if (!typed?.text || typed.type !== options.type) return;

  function readAgain(): void {
    if (node.input.typed !== typed || options.parse === binding.parse) return;
    binding.parse = options.parse;
    const reading = readInput(binding, options, typed!.text);
    const error = reading.typed?.error;
    if (error) {
      // The text keeps the fault that it had as it was typed, with the example of the new notation.
      if (error.details.code === typed!.error!.details.code) operation(() => setError(node, UNREADABLE_TEXT, error));
      return;
    }
    // A number that was read and then refused must not become another.
    const { amount = reading.value } = typed!.error!.details;
    if (amount !== reading.value) return;
    change(binding, options, typed!.text);
    if (!hasFocus(node)) operation(() => dropTypedText(node));
  }
  props.ref = (element) => {
    binding.ref(element);
    if (element) readAgain();
  };
  // A kit's input may have been given no `ref`.
  if (!binding.element) soon(readAgain);
}

function takeInput(node: FieldNode, work: () => void): void {
  const { input } = node.form;
  input.takingInput = node;
  try {
    operation(work);
  } finally {
    input.takingInput = undefined;
  }
}

/** Whether the field's listeners are hearing of what the user has just entered into it. */
export const isTakingInput = (node: FieldNode): boolean => node.form.input.takingInput === node;
