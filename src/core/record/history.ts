// The steps are whole versions of `editing`, which share all that they have in common.
import type { Keyed } from '../data/containers';
import type { FieldNode, FormCore } from '../model';
import { invalidate } from '../tree/batch';
import type { Step } from './state';

const MAX_STEPS = 100;

export function currentStep(form: FormCore): Step {
  const { value, keys } = form.root;
  return { value: value as Keyed, keys, texts: form.on.captureText(form) };
}

/** Records the version from before an edit, unless the edit goes on typing in the same field. */
export function remember(form: FormCore, before: Step, typingIn?: FieldNode): void {
  const record = form.records.open;
  if (form.records.isJoiningStep || (typingIn && typingIn === record.typingIn)) return;
  setHistory(form, [...record.past, before].slice(-MAX_STEPS), []);
  record.typingIn = typingIn;
}

/** The edits that `work` makes are no steps of their own. */
export function joiningStep({ records }: FormCore, work: () => void): void {
  const { isJoiningStep } = records;
  records.isJoiningStep = true;
  try {
    work();
  } finally {
    records.isJoiningStep = isJoiningStep;
  }
}

/** Makes the next edit a step of its own. */
export function endStep(form: FormCore): void {
  form.records.open.typingIn = undefined;
}

/** Moves back by one step, and gives the version to go to. */
export function stepBack(form: FormCore): Step | undefined {
  const { past, future } = form.records.open;
  if (past.length) setHistory(form, past.slice(0, -1), [currentStep(form), ...future]);
  return past[past.length - 1];
}

export function stepForward(form: FormCore): Step | undefined {
  const { past, future } = form.records.open;
  if (future.length) setHistory(form, [...past, currentStep(form)], future.slice(1));
  return future[0];
}

export const clearHistory = (form: FormCore): void => setHistory(form, [], []);

function setHistory(form: FormCore, past: Step[], future: Step[]): void {
  const record = form.records.open;
  if (!past.length !== !record.past.length || !future.length !== !record.future.length) invalidate(form.root);
  record.past = past;
  record.future = future;
  endStep(form);
}
