// Entering and leaving a field, and what it remembers of that.
import { Set as ImmutableSet } from 'immutable';
import { endStep } from '../editing/history';
import { checkAtBlur } from '../editing/normalize';
import { emit } from '../events';
import type { FieldNode, FormCore } from '../model';
import { invalidate, operation } from '../tree/operations';
import { someUnder } from '../tree/walk';
import { isUnreadable } from '../validation/errors';
import { askElement } from './element';
import { activeElement, holdsFocus } from './focus';
import { stopWaitingForPointer, whenPointerIsUp } from './pointer';
import { bindingsOf } from './state';
import { dropTypedText } from './typedText';

export function handleFocus(node: FieldNode): void {
  const { form } = node;
  form.input.visit = { node };
  operation(() => emit(form, { type: 'focused', node }));
}

export function handleBlur(node: FieldNode, event?: unknown): void {
  const { form } = node;
  const { input, subject } = form;
  const { target, relatedTarget } = Object(event) as Partial<FocusEvent>;
  if (node.isRemoved) return;
  const wasCleared = input.visit?.wasCleared && subject.typingIn !== node;
  const isStillActive = target === activeElement();
  const hasWindowGone = target && isStillActive && !document.hasFocus();
  if (!hasWindowGone) input.visit = undefined;

  function leave(): void {
    // A click on a label focuses its box only later.
    const next = relatedTarget ?? (isStillActive ? undefined : activeElement());
    if (target && next && holdsFocus(node, next)) return;
    setTouched(node, true);
    if (form.options.validateOnBlur ?? true) checkAtBlur(node);
  }

  operation(() => {
    bindingsOf(node).forEach((binding) => askElement(binding, true));
    endStep(form);
    if (!isUnreadable(node)) dropTypedText(node);
    emit(form, { type: 'blurred', node });
    // A message may move the button that is being pressed, and the click would miss it.
    if (!wasCleared && !hasWindowGone) whenPointerIsUp(node, () => operation(leave));
  });
}

/** Makes the field as it was before anybody entered it. Leaving it then counts only after further typing. */
export function forgetVisits(node: FieldNode): void {
  const { visit } = node.form.input;
  if (visit?.node === node) visit.wasCleared = true;
  setTouched(node, false);
  stopWaitingForPointer(node);
}

export function isTouched(scope: FieldNode): boolean {
  const { touched } = scope.form.input;
  return touched.size > 0 && (!scope.parent || someUnder(scope, (node) => touched.has(node)));
}

export function setTouched(node: FieldNode, isTouched: boolean): void {
  const { input } = node.form;
  if (input.touched.has(node) === isTouched) return;
  const method = isTouched ? 'add' : 'delete';
  input.touched[method](node);
  input.touchedKeypaths = input.touchedKeypaths[method](node.keypath);
  invalidate(node);
}

/** For when nodes have got other keypaths. */
export function relistTouched({ input }: FormCore): void {
  const keypaths = ImmutableSet(Array.from(input.touched, (node) => node.keypath));
  if (!keypaths.equals(input.touchedKeypaths)) input.touchedKeypaths = keypaths;
}
