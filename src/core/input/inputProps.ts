import { present } from '../data/containers';
import { toImmutable } from '../data/convert';
import { setValue } from '../editing/edits';
import type { FieldNode } from '../model';
import type { Binding } from './state';
import { cancelUnsent } from '../record/saves';
import { batch, invalidate } from '../tree/batch';
import { UNREADABLE_TEXT, setError } from '../validation/errors';
import type { InputOptions, InputProps } from '../types/inputs';
import type { ErrorObject } from '../types/validation';
import { NOT_A_NUMBER, thrownToError } from '../validation/results';
import { createInput } from './element';
import { errorId, inputId } from './ids';
import { kindOf, targetOf, type Kind } from './kinds';

export function inputProps(
  node: FieldNode,
  value: unknown,
  options: InputOptions,
  onFocus: () => void,
  onBlur: () => void,
): InputProps {
  const { type, multiple, format } = options;
  const id = inputId(node, toImmutable(options.value));
  const kind = kindOf(node, options);
  const { typed } = node.input;
  const isTyping = typed && typed.type === type;
  const shown = isTyping ? { value: typed.text } : kind.show(format && value != null ? format(value) : value);

  let input = node.input.bindings?.find((other) => other.id === id && other.type === type);
  if (!input) node.input.bindings = [...(node.input.bindings ?? []), (input = createInput(node, id, type))];
  input.shown = shown;
  input.onChange = (event) => change(node, input, kind, options, event);

  const props: InputProps = {
    name: node.keypath,
    id,
    onChange: input.onChange,
    onFocus,
    onBlur,
    ref: type === 'radio' ? (element) => input.ref(element) : input.ref,
    'aria-invalid': !!node.validation.error,
    'aria-describedby': node.validation.error && errorId(node),
  };
  if (type !== undefined) props.type = type;
  if (multiple !== undefined) props.multiple = multiple;
  return Object.assign(props, shown);
}

function change(
  node: FieldNode,
  input: Binding,
  kind: Kind,
  { type, parse, format }: InputOptions,
  event: unknown,
): void {
  const target = targetOf(event);
  const read = target ? kind.read(target) : event;
  const keepsText = kind.isTyped && typeof read === 'string' && (parse || format || kind.store);
  let value = present(node.value);
  let error: ErrorObject | undefined;
  try {
    const stored = kind.store && !(parse && kind.isTyped) ? kind.store(read, target) : read;
    value = parse ? parse(stored) : stored;
    if (Number.isNaN(value) || (parse && target?.validity?.badInput)) {
      value = NaN;
      error = NOT_A_NUMBER;
    }
  } catch (thrown) {
    error = thrownToError(thrown);
  }

  batch(() => {
    setValue(node, value);
    input.stored = node.value;
    const typed = keepsText ? { text: read, type } : undefined;
    if (typed?.text !== node.input.typed?.text) invalidate(node);
    node.input.typed = typed;
    setError(node, UNREADABLE_TEXT, error);
    if (error) cancelUnsent(node.form);
  });
}
