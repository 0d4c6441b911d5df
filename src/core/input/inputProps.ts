// Binding an input to a field: the props that show its value, and the way back for a change.
import { toImmutable } from '../data/convert';
import { isNoValue } from '../data/equality';
import { enterValue } from '../editing/edits';
import type { FieldNode } from '../model';
import { cancelUnsent } from '../record/saves';
import { batch } from '../tree/batch';
import { isDirty } from '../tree/dirty';
import type { InputOptions, InputProps } from '../types/inputs';
import { warnOfMisfit } from './advice';
import { createBinding } from './element';
import { errorId, inputId } from './ids';
import { kindOf } from './kinds';
import { markBound } from './resets';
import { readInput } from './reading';
import type { Binding, Shown } from './state';
import { setTypedText } from './typedText';

export function inputProps(
  node: FieldNode,
  value: unknown,
  options: InputOptions,
  onFocus: () => void,
  onBlur: () => void,
): InputProps {
  const { type, multiple } = options;
  const binding = bindingOf(node, type, toImmutable(options.value));
  const shown = show(node, value, options);
  binding.shown = shown;
  binding.onChange = (event) => change(binding, options, event);
  if (process.env.NODE_ENV !== 'production') warnOfMisfit(binding);

  const { error } = node.validation;
  const props: InputProps = {
    name: node.keypath,
    id: binding.id,
    onChange: binding.onChange,
    onFocus,
    onBlur,
    // A radio's is a new function at each render, so that React calls it and it can mend its element.
    ref: type === 'radio' ? (element) => binding.ref(element) : binding.ref,
    'aria-invalid': !!error,
    'aria-describedby': error && errorId(node),
  };
  if (type !== undefined) props.type = type;
  if (multiple !== undefined) props.multiple = multiple;
  return Object.assign(props, shown);
}

function bindingOf(node: FieldNode, type: string | undefined, choice?: unknown): Binding {
  const bindings = (node.input.bindings ??= new Map());
  const key = choice === undefined ? (type ?? '') : `${type} ${inputId(node, choice)}`;
  if (!bindings.has(key)) bindings.set(key, createBinding(node, inputId(node, choice), type));
  return bindings.get(key)!;
}

function show(node: FieldNode, value: unknown, options: InputOptions): Shown {
  const { typed } = node.input;
  const { type, format } = options;
  if (typed?.text !== undefined && typed.type === type) return { value: typed.text };
  if (!format || value == null) return kindOf(node, options).show(value);
  return kindOf(node, options).show(isNoValue(value) ? null : format(value));
}

function change(binding: Binding, options: InputOptions, event: unknown): void {
  const { node, picked } = binding;
  const { value, typed } = readInput(binding, options, event);
  const isFile = options.type === 'file';
  const edited = isFile && isDirty(node) ? { value: node.value } : undefined;
  const replaced = edited && picked && picked.value === node.value ? picked.replaced : edited;
  if (!binding.element) markBound((event as Event | undefined)?.target);

  batch(() => {
    enterValue(node, value, !!typed?.error);
    if (isFile) binding.picked = { value: node.value, replaced };
    setTypedText(node, typed);
    if (typed?.error) cancelUnsent(node.form);
  });
}
