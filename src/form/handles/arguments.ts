// From the arguments of the public methods to calls of the core.
import { isKeyed } from '../../data/containers';
import { isEvent } from '../../data/convert';
import { isSegment, refusal } from '../../data/keypath';
import { isPlainObject } from '../../data/plain';
import type { SubmitOptions, SubmitOutcome } from '../../types/form';
import type { UiEvent } from '../../types/inputs';
import type { ValidateOptions } from '../../types/validation';
import { setValue } from '../editing/edits';
import { revert } from '../editing/revert';
import { focusFirstInvalid } from '../input/focus';
import { isStrayEvent } from '../input/resets';
import type { FieldNode, FormCore } from '../model';
import { warnOfUnpostedAction } from '../submit/advice';
import type { SubmitRequest } from '../submit/state';
import { submit } from '../submit/submit';
import { claimNode, findNodes } from '../tree/nodes';
import { operation } from '../tree/operations';
import { pathOf } from '../tree/walk';
import { warnOfPending } from '../validation/advice';
import { validate } from '../validation/validate';
import {
  warnOfEmptyScopes,
  warnOfIgnoredKeypath,
  warnOfKeypathInList,
  warnOfMissingOnly,
  warnOfPartialRecord,
} from './advice';
import type { Reads } from './autoRender';
import { anything } from './probes';

/** A click event in the place of an optional argument is no argument. */
export const unlessEvent = <Argument>(argument: Argument) =>
  (isEvent(argument) ? undefined : argument) as Exclude<Argument, { preventDefault(): void }> | undefined;

export function setFormValue({ root }: FormCore, args: unknown[]): void {
  if (process.env.NODE_ENV !== 'production' && args.length < 2) warnOfPartialRecord(root.form, args[0]);
  if (args.length > 1) setValue(claimNode(root, args[0]), args[1]);
  else setValue(root, args[0]);
}

/** A field drops what a UI kit passes after the value. */
export function setValueOf(node: FieldNode, first: unknown, ...rest: unknown[]): void {
  if (rest.length && isKeyed(node.value) && [first].flat().every(isSegment)) {
    throw refusal(pathOf(node), "setValue(keypath, value) would replace the field's Map", first);
  }
  if (process.env.NODE_ENV !== 'production') warnOfKeypathInList(node, [first, ...rest]);
  setValue(node, first);
}

export function revertWith(node: FieldNode, given?: unknown): void {
  if (process.env.NODE_ENV !== 'production') warnOfIgnoredKeypath(node, 'revert', given);
  if (!isStrayEvent(given)) revert(node);
}

/** Gives a function that runs the check which these options ask for. */
function checkerOf(node: FieldNode, given?: ValidateOptions | UiEvent, reads?: Reads) {
  const { only, force, quiet, focus }: ValidateOptions = unlessEvent(given) ?? {};
  const scopes = only == null ? [node] : [only].flat().flatMap((keypath) => findNodes(node, keypath));
  if (process.env.NODE_ENV !== 'production') {
    warnOfMissingOnly(node, given);
    warnOfEmptyScopes(node, only);
  }
  // A render may ask quietly, and a rule may read anything.
  if (quiet) reads?.note(node, anything);
  return (onVerdict: (isValid: boolean) => void) =>
    validate(node.form, { scopes, cause: force ? 'force' : undefined, isQuiet: quiet }, (isValid) => {
      if (!quiet && isValid && scopes.includes(node.form.root)) node.form.records.checked(node.form);
      if (!quiet && !isValid && focus) focusFirstInvalid(node.form, scopes);
      onVerdict(isValid);
    });
}

export const validateField = (node: FieldNode, options?: ValidateOptions | UiEvent): Promise<boolean> =>
  new Promise(checkerOf(node, options));

/** The answer is taken before any listener runs, since a render may remove the very rule that failed. */
export function validateForm(form: FormCore, options?: ValidateOptions | UiEvent, reads?: Reads): boolean {
  return operation(() => {
    let verdict: boolean | undefined;
    checkerOf(form.root, options, reads)((isValid) => (verdict = isValid));
    if (process.env.NODE_ENV !== 'production' && verdict === undefined && !unlessEvent(options)?.quiet)
      warnOfPending(form);
    return !!verdict;
  });
}

/** `submit` serves as an event handler and as a `<form>`'s action, so it may be given anything. */
export function submitWith(
  form: FormCore,
  handleFor: SubmitRequest['handleFor'],
  ...args: unknown[]
): Promise<SubmitOutcome> {
  const event = args.find(isEvent) as (SubmitEvent & { nativeEvent?: SubmitEvent }) | undefined;
  if (isStrayEvent(event)) return Promise.resolve({ status: 'canceled' });
  event?.preventDefault();
  const { meta, queue, only } = (args.find((arg) => isPlainObject(arg) && arg !== event) ?? {}) as SubmitOptions;
  if (process.env.NODE_ENV !== 'production') {
    if (Array.isArray(args[0])) warnOfMissingOnly(form.root, args[0]);
    warnOfEmptyScopes(form.root, only);
    warnOfUnpostedAction(form, event);
  }
  const submitter = (event?.nativeEvent ?? event)?.submitter ?? undefined;
  const { name = '', value = '' } = Object(submitter) as Partial<HTMLButtonElement>;
  return submit(form, {
    handleFor,
    meta,
    queue,
    only: only == null ? undefined : [only].flat(),
    submitter,
    intent: meta !== undefined || name || value ? [meta, name, value] : undefined,
  });
}
