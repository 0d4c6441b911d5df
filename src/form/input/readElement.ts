// The one place that reads an input: it holds a value, or is empty, or cannot be read.
import { present } from '../../data/containers';
import { isEvent } from '../../data/convert';
import { isBlank, isInvalidDate, isNoValue } from '../../data/equality';
import { refusal } from '../../data/keypath';
import { isPlainObject } from '../../data/plain';
import type { InputOptions } from '../../types/inputs';
import type { ErrorObject } from '../../types/validation';
import type { FieldNode } from '../model';
import { isDirty } from '../tree/dirty';
import { pathOf } from '../tree/walk';
import { TOO_PRECISE, isRounded, whyNoNumber } from '../validation/numbers';
import { NOT_A_DATE, NOT_A_NUMBER, failure, thrownToError } from '../validation/results';
import { withPlainBreaks } from '../validation/text';
import { canHideText, isDateType, kindOf, type Kind, type Target } from './kinds';
import type { Binding, TypedText } from './state';

const NOT_A_TIME = /* @__PURE__ */ failure({ code: 'time', message: 'Enter a complete time.' });

/** What the field is to hold, and what the input is to go on showing. */
export interface Reading {
  readonly value: unknown;
  readonly typed?: TypedText;
}

export interface Converted {
  readonly value: unknown;
  readonly error?: ErrorObject;
}

/** The element has text that the browser could not read, and reports as an empty value. */
export const hidesText = (target?: Target): boolean => target?.value === '' && !!target.validity?.badInput;

/** React copies the empty value to the `value` attribute, and at the next blur Firefox then wipes what was typed. */
export function freezeDefaultWhileHiding(element: HTMLInputElement): void {
  const prototype = Object.getPrototypeOf(element);
  Object.defineProperty(element, 'defaultValue', {
    configurable: true,
    get: () => Reflect.get(prototype, 'defaultValue', element),
    set: (value) => hidesText(element) || Reflect.set(prototype, 'defaultValue', value, element),
  });
}

export function readInput(binding: Binding, options: InputOptions, event: unknown): Reading {
  const { node } = binding;
  const { type, parse, format } = options;
  const kind = kindOf(node, options);
  const target = targetOf(event);
  if (hidesText(target)) return readHiddenText(options, target!);
  if (kind.property === 'files' && target?.files?.length === 0) return readNoFile(binding, kind);

  const content = contentOf(node, kind, event, target);
  const text = kind.isTyped && typeof content === 'string' ? content : undefined;
  const elementType = target?.type ?? type;
  const { value, error }: Converted =
    text !== undefined && showsCleanValue(node, options, text, elementType)
      ? { value: node.base }
      : convert(node, kind, options, content, target);
  const mayDifferFromValue = text !== undefined && (parse || format || kind.store || value !== text);
  return { value, typed: error || mayDifferFromValue ? { text, type, error } : undefined };
}

/** The target of a DOM event, or of the `{ target }` that some UI kits send in its place. */
function targetOf(event: unknown): Target | undefined {
  const { target } = Object(event) as { target?: Target };
  if (isEvent(event)) return Object(target);
  const isEventLike = isPlainObject(event) && ['value', 'checked', 'files'].some((key) => key in Object(target));
  return isEventLike ? target : undefined;
}

function contentOf(node: FieldNode, { property }: Kind, event: unknown, target?: Target): unknown {
  if (target && property in target) return target[property];
  const { nativeEvent } = Object(event) as { nativeEvent?: { text?: unknown } };
  // React Native.
  if (property === 'value' && typeof nativeEvent?.text === 'string') return nativeEvent.text;
  if (!target && !nativeEvent) return event;
  throw refusal(pathOf(node), `the event has no target.${property} or nativeEvent.text`);
}

/** A date is blank meanwhile, so that neither an undo nor a draft brings back something that `format` cannot take. */
function readHiddenText({ type, parse }: InputOptions, target: Target): Reading {
  const typed = { text: '', type, hiddenIn: target };
  if (!isDateType(target.type ?? type)) {
    return { value: parse || canHideText(type) ? NaN : '', typed: { ...typed, error: NOT_A_NUMBER } };
  }
  return { value: parse ? null : '', typed: { ...typed, error: target.type === 'time' ? NOT_A_TIME : NOT_A_DATE } };
}

/** Canceling the chooser empties the input. That takes back the input's own choice, and deletes nothing. */
function readNoFile({ node, picked }: Binding, kind: Kind): Reading {
  let { value } = node;
  if (picked && picked.value === value && isDirty(node)) value = picked.replaced ? picked.replaced.value : node.base;
  return { value: present(value) === undefined ? kind.store!([]) : value };
}

/** An element has only text, and tidies it. Text that is what it makes of the clean value stands for that value. */
function showsCleanValue(node: FieldNode, { parse, format }: InputOptions, text: string, type?: string): boolean {
  if (!text || isBlank(node.base)) return false;
  // Any other `format` may round, and then the same text is a way to ask for the round value.
  if ((parse || format) && !(format && isDateType(type))) return false;
  const clean = format && !isInvalidDate(node.base) ? format(node.base) : node.base;
  return Object(clean) !== clean && asShownBy(type, String(clean)) === asShownBy(type, text);
}

function asShownBy(type: string | undefined, text: string): string {
  switch (type) {
    case 'textarea':
      return withPlainBreaks(text);
    case 'color':
      return text.toLowerCase();
    case 'time':
    case 'datetime-local':
      return text.replace(' ', 'T').replace(/(:\d\d):00(\.0+)?$/, '$1');
    case 'email':
    case 'url':
      return asShownBy('text', text).trim();
    case undefined:
      return text;
    default:
      return text.replace(/[\r\n]/g, '');
  }
}

/** What could not be read leaves the last good value in the field, except that a number gives way to `NaN`. */
export function convert(
  node: FieldNode,
  kind: Pick<Kind, 'store' | 'isTyped'>,
  { type, parse }: InputOptions,
  content: unknown,
  target?: Target,
): Converted {
  const isEmptyDate = content === '' && isDateType(target?.type ?? type);
  let value: unknown;
  try {
    const stored = kind.store && !(parse && kind.isTyped) ? kind.store(content, target) : content;
    // `Number` would make 0 of nothing, and JSON would make `null` of its `Infinity`.
    if (parse === Number && !String(stored ?? '').trim()) return { value: null };
    value = parse ? parse(stored) : stored;
    if (parse === Number && !Number.isFinite(value)) value = NaN;
  } catch (thrown) {
    // That is how `toISOString` and Temporal turn down an empty text.
    if (isEmptyDate && (thrown as Error | undefined)?.name === 'RangeError') return { value: null };
    return { value: present(node.value), error: thrownToError(thrown) };
  }

  const text = typeof content === 'string' ? content : '';
  if (isEmptyDate && isNoValue(value)) return { value: null };
  if (Number.isNaN(value)) return { value, error: whyNoNumber(text) };
  if (typeof value === 'number' && isRounded(text, value)) return { value: NaN, error: TOO_PRECISE };
  // A picker needs its own invalid date back while the user types.
  if (isInvalidDate(value)) return { value: text ? present(node.value) : value, error: NOT_A_DATE };
  return { value };
}
