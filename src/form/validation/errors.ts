import { isEquivalent } from '../../data/equality';
import { isPlainObject } from '../../data/plain';
import type { FormState } from '../../types/form';
import type { ErrorObject, KeypathError } from '../../types/validation';
import type { FieldNode, FormCore } from '../model';
import { invalidate } from '../tree/operations';
import { walk } from '../tree/walk';
import { translate } from './messages';
import type { ErrorSource } from './state';

// The order in which a field's errors show. Rules from `fields` rank below zero, and added ones above.
export const UNREADABLE_TEXT: ErrorSource = { rank: -Infinity };
export const SCHEMA_RANK = Number.MAX_SAFE_INTEGER;
export const SERVER: ErrorSource = { rank: Infinity };

/** Sets or clears what one source says of a field. An error that equals the last one changes nothing. */
export function setError(node: FieldNode, source: ErrorSource, error?: ErrorObject): void {
  if (isEqual(node.validation.errors?.get(source), error) || (error && node.isRemoved)) return;
  if (error) (node.validation.errors ??= new Map()).set(source, error);
  else node.validation.errors?.delete(source);
  show(node, errorsOf(node)[0]);
}

function show(node: FieldNode, error: ErrorObject | undefined): void {
  node.validation.error = error;
  node.form.validation.failing.set(node, error);
  invalidate(node);
}

/** Only a text that has changed renders anything, so an inline `messages` causes no loop. */
export function retranslate(form: FormCore): void {
  form.validation.failing.marks.forEach((shown, node) => {
    const errors = errorsOf(node);
    if (!isEqual(shown, errors[0])) show(node, errors[0]);
  });
}

export const errorsByKeypath = (form: FormCore): FormState['errors'] => form.validation.failing.byKeypath;

/** For when nodes have got other keypaths. */
export function relistErrors(form: FormCore): void {
  form.validation.failing.relist();
  if (typeof form.options.messages === 'function') retranslate(form);
}

export const isUnreadable = (node: FieldNode): boolean => !!node.validation.errors?.has(UNREADABLE_TEXT);

export function allErrors(scope: FieldNode): KeypathError[] {
  const found: KeypathError[] = [];
  walk(scope, (node) => {
    if (!node.validation.error) return;
    errorsOf(node).forEach((error, index, errors) => {
      if (errors.findIndex((other) => isEqual(other, error)) === index) found.push({ keypath: node.keypath, error });
    });
  });
  return found;
}

const errorsOf = ({ form, keypath, validation: { errors } }: FieldNode): ErrorObject[] =>
  [...(errors ?? [])]
    .sort(([first], [second]) => first.rank - second.rank)
    .map(([, error]) => translate(form, error, keypath));

/** Rules build their errors anew at each run. `levels` stops at details that are cyclic. */
export function isEqual(first: unknown, second: unknown, levels = 5): boolean {
  if (Object.is(first, second)) return true;
  if (first instanceof RegExp) return String(first) === String(second);
  if (!levels || !isData(first) || !isData(second)) return isEquivalent(first, second);
  const keys = ['message', ...Object.keys({ ...first, ...second })];
  return keys.every((key) => isEqual(first[key], second[key], levels - 1));
}

const isData = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || isPlainObject(value) || value instanceof Error;
