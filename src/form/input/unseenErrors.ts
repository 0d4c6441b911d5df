// Advice for developers: a Save button that does nothing, because the errors that block it are drawn nowhere.
import { warn, warnOnce } from '../../runtime/failures';
import { callOwn } from '../../runtime/page';
import { delay } from '../../runtime/timing';
import type { FormState } from '../../types/form';
import type { FieldNode, FormCore } from '../model';
import { errorsByKeypath } from '../validation/errors';
import { errorId } from './elementIds';
import { elementOf, failingInPageOrder, isFocusable } from './focus';
import { bindingsOf } from './state';

const GRACE_MS = 50;

/** The errors, and the Maps of errors, that a component has asked for. */
const seen = /* @__PURE__ */ new WeakSet<object>();

export const noteSeen = (errors: object | undefined): void => void (errors && seen.add(errors));

/** The forms whose `submitError` somebody has asked for, as a component that shows it does at each render. */
const showingFailures = /* @__PURE__ */ new WeakSet<FormCore>();

export function noteReadsOf(form: FormCore, state: FormState): void {
  const { errors, submitError } = state;
  if (errors.size) Object.defineProperty(state, 'errors', { get: () => (noteSeen(errors), errors) });
  Object.defineProperty(state, 'submitError', { get: () => (showingFailures.add(form), submitError) });
}

export function warnOfUnseenFailure({ main }: FormCore, error: unknown): void {
  const isShown = main.validation.ownerCount !== undefined && showingFailures.has(main);
  if (!isShown) warn('the submit failed. Show formState.submitError, or handle it in onSubmitFail.', error);
}

/** The submits that are under suspicion, and whether the owner has drawn their errors yet. */
const suspects = /* @__PURE__ */ new WeakMap<FormCore, { wereSeen?: boolean }>();

const areSeen = (form: FormCore): boolean =>
  seen.has(errorsByKeypath(form)) || errorsByKeypath(form).some((error) => seen.has(error));

/** What asks for an error after this is not drawing it. */
export function noteDrawn(form: FormCore): void {
  const suspect = suspects.get(form);
  if (suspect) suspect.wereSeen ??= areSeen(form);
}

/** Waits a moment, in which the app may yet open the step that has the input. */
export function warnOfUnseenErrors(form: FormCore): void {
  const errors = errorsByKeypath(form);
  const isShown = () => [...form.validation.failing.marks.keys()].some((node) => node.parent && isFocusable(node));
  if (!form.validation.ownerCount || form.options.onSubmitInvalid || !errors.size || isShown()) return;
  const suspect: { wereSeen?: boolean } = {};
  suspects.set(form, suspect);

  delay(() => {
    const isStillBlocked =
      form.validation.ownerCount && suspects.get(form) === suspect && errorsByKeypath(form) === errors;
    if (!isStillBlocked || (suspect.wereSeen ?? areSeen(form)) || isShown()) return;
    const keypaths = Array.from(errors.keys(), (keypath) => `"${keypath}"`).join(', ');
    warn(`the submit is blocked by errors that nothing shows, at ${keypaths}. Add <ErrorSummary> or onSubmitInvalid.`);
  }, GRACE_MS);
}

function isHidden(element: Element | null | undefined): boolean {
  if (!element?.matches) return false;
  const { display, visibility } = getComputedStyle(element);
  return (
    callOwn(element, 'getAttribute', 'hidden') !== null ||
    display === 'none' ||
    visibility === 'hidden' ||
    isHidden(element.parentElement)
  );
}

/** For an error whose input is on the page, but in a panel that is closed. A summary would still show it. */
export function warnOfHiddenError(form: FormCore): void {
  const errors = errorsByKeypath(form);
  const hidesError = (node: FieldNode) => {
    const inputs = bindingsOf(node).map(elementOf);
    const message = globalThis.document?.getElementById(errorId(node));
    return message ? isHidden(message) : inputs.length > 0 && inputs.every(isHidden);
  };
  if (!form.validation.ownerCount) return;
  delay(() => {
    if (!form.validation.ownerCount || errorsByKeypath(form) !== errors || summarized.has(form)) return;
    const [first] = failingInPageOrder(form.root);
    if (!first || !hidesError(first)) return;
    warnOnce(
      form,
      `the submit is blocked by an error at "${first.keypath}", which is hidden. Show it in onSubmitInvalid, or add <ErrorSummary>.`,
      'hidden error',
    );
  }, GRACE_MS);
}

/** The forms that an `ErrorSummary` has drawn errors of. */
const summarized = /* @__PURE__ */ new WeakSet<FormCore>();

export const noteSummary = (form: FormCore): void => void summarized.add(form);
