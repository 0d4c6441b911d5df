// Binding a control that is no native input: it takes and gives values, and no events.
import { present } from '../../data/containers';
import { isNoValue } from '../../data/equality';
import { plainViewOf } from '../../data/plain';
import type { ControlOptions, ControlProps } from '../../types/inputs';
import { setValue, toValueAt } from '../editing/edits';
import type { FieldNode } from '../model';
import { operation } from '../tree/operations';
import { warnOfNumberAsText } from './advice';
import { bindingOf, commonProps, type VisitHandlers } from './inputProps';
import { inKindOf } from './kinds';
import { convert, type Converted } from './readElement';
import { isResetting } from './resets';
import type { Binding } from './state';
import { enterTyped } from './typedText';

/** In the place of a `type`. */
const CONTROL = 'control';

export function controlProps(
  node: FieldNode,
  value: unknown,
  options: ControlOptions,
  visits: VisitHandlers,
): ControlProps {
  const binding = bindingOf(node, CONTROL);
  binding.options = options;
  binding.setValue ??= change.bind(undefined, binding);
  return { ...commonProps(binding, binding.setValue, visits), value: show(node, value, options) };
}

function show({ input: { typed } }: FieldNode, value: unknown, { format }: ControlOptions): unknown {
  if (typed?.type === CONTROL) return typed.text ?? typed.entered;
  if (!format || value == null) return plainViewOf(value);
  return isNoValue(value) ? null : format(plainViewOf(value) as object);
}

function change(binding: Binding, entered: unknown): void {
  // Radix's controls answer the reset of their `<form>` with the value that they started with.
  if (isResetting()) return;
  const { node } = binding;
  const { parse, isEqual } = binding.options!;
  if (process.env.NODE_ENV !== 'production' && !parse) warnOfNumberAsText(binding, entered);
  const { value, error }: Converted = parse ? convert(node, {}, { parse }, entered) : { value: entered };
  const given = Array.isArray(value) ? inKindOf(node.value, value) : value;
  const isStored = !error && !!isEqual && equalsStored(node, given, isEqual);
  if (isStored || !parse) return setValue(node, isStored ? present(node.base) : given);

  // Like typed text, what was entered shows until the blur, and for as long as it cannot be read.
  const text = typeof entered === 'string' ? entered : undefined;
  operation(() => enterTyped(node, given, { text, entered, type: CONTROL, error }));
}

function equalsStored(node: FieldNode, given: unknown, isEqual: NonNullable<ControlOptions['isEqual']>): boolean {
  const [value, stored] = [plainViewOf(toValueAt(node, given)), plainViewOf(present(node.base))];
  try {
    return isEqual(value, stored);
  } catch (error) {
    // A comparison that does not expect a missing value must not cost the edit.
    if (value == null || stored == null) return false;
    throw error;
  }
}
