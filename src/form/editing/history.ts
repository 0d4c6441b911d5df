// Undo and redo. Each step is a whole `editing`, and the steps share all that they have in common.
import type { Keyed } from '../../data/containers';
import { isIdentical } from '../../data/equality';
import type { FieldNode, FormCore } from '../model';
import type { Step } from '../subject';
import { invalidate } from '../tree/operations';
import { editingOf } from '../tree/values';

const MAX_STEPS = 100;

export function currentStep(form: FormCore): Step {
  const { value, keys } = form.root;
  // An edit that joins the last step is never gone back to.
  return { value: value as Keyed, keys, texts: form.editMode.isJoiningStep ? [] : form.on.captureText(form) };
}

/** For after an edit. Records the step back, unless the edit goes on typing in the same field. */
export function remember(form: FormCore, before: Step, typingIn?: FieldNode): void {
  const { subject, records } = form;
  const { past } = subject;
  if (!form.editMode.isJoiningStep && !(typingIn && typingIn === subject.typingIn)) {
    setHistory(form, [...past, records.markStep(form, before, editingOf(form))].slice(-MAX_STEPS), []);
    subject.typingIn = typingIn;
  } else if (past.length) {
    past.push(records.markStep(form, records.fitStep(form, past.pop()!, before), editingOf(form)));
  }
}

/** Makes the next edit a step of its own. */
export function endStep(form: FormCore): void {
  form.subject.typingIn = undefined;
}

/** Moves by one step, and gives where that leads. A step of which nothing is left is skipped. */
export function travel(form: FormCore, direction: 'past' | 'future'): Step | undefined {
  const { subject, records } = form;
  if (!subject[direction].length) return undefined;
  const now = currentStep(form);
  const ahead = [...subject[direction]];
  let behind = subject[direction === 'past' ? 'future' : 'past'];
  let target: Step | undefined;
  while (!target && ahead.length) {
    const step = ahead.pop()!;
    target = records.fitStep(form, step, now);
    const isOvertaken = target !== step && step.value !== step.from!.value && isIdentical(target.value, now.value);
    if (isOvertaken) target = undefined;
    // What others have changed since the step was first taken stands in both directions.
    else behind = [...behind, records.markStep(form, now, target, step.time)];
  }
  if (direction === 'past') setHistory(form, ahead, behind);
  else setHistory(form, behind, ahead);
  return target;
}

export function setHistory(form: FormCore, past: Step[], future: Step[]): void {
  const { subject } = form;
  if (!past.length !== !subject.past.length || !future.length !== !subject.future.length) invalidate(form.root);
  subject.past = past;
  subject.future = future;
  endStep(form);
}
