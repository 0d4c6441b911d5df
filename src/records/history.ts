// The steps are whole versions of `editing`, which share all that they have in common. Under `history: 'merge'` they
// outlast new data, and each is fitted to it when it is used.
import { ABSENT, type Keyed } from '../data/containers';
import { isIdentical } from '../data/equality';
import { indexOfRow, type RowKey } from '../data/tracked';
import type { FieldNode, FormCore } from '../form/model';
import { isDirty } from '../form/tree/dirty';
import { invalidate } from '../form/tree/operations';
import { cleanOf, editingOf, type Data } from '../form/tree/values';
import type { Step } from './state';
import { stampAgain, stampChanges, takeStep } from './steps';

const MAX_STEPS = 100;

export const mergesHistory = (form: FormCore): boolean => form.options.history === 'merge';

export function currentStep(form: FormCore): Step {
  const { value, keys } = form.root;
  return { value: value as Keyed, keys, texts: form.on.captureText(form) };
}

/** For after an edit. Records the version from before, unless the edit goes on typing in the same field. */
export function remember(form: FormCore, before: Step, typingIn?: FieldNode): void {
  const record = form.records.open;
  const { past } = record;
  if (!form.records.isJoiningStep && !(typingIn && typingIn === record.typingIn)) {
    setHistory(form, [...past, leadingBack(form, before, editingOf(form))].slice(-MAX_STEPS), []);
    record.typingIn = typingIn;
  } else if (mergesHistory(form) && past.length) {
    past[past.length - 1] = leadingBack(form, fitted(form, past[past.length - 1]!, before), editingOf(form));
  }
}

const leadingBack = (form: FormCore, step: Step, from: Data): Step =>
  mergesHistory(form) ? { ...step, from, time: form.records.open.theirChanges.time } : step;

/** Where a step leads from `now`, which new data may have changed since. */
function fitted(form: FormCore, step: Step, now: Data): Step {
  const { theirChanges } = form.records.open;
  const { from, time = 0, texts } = step;
  if (!from || (from.value === now.value && time === theirChanges.time)) return step;
  const { value, keys } = takeStep([now, cleanOf(form), from, step], theirChanges, time, form.idKeys) as Data;
  return { value, keys, texts };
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

/** Moves by one step, and gives the version to go to. A step of which nothing is left is skipped. */
export function travel(form: FormCore, direction: 'past' | 'future'): Step | undefined {
  const record = form.records.open;
  if (!record[direction].length) return undefined;
  const now = currentStep(form);
  const ahead = [...record[direction]];
  let behind = record[direction === 'past' ? 'future' : 'past'];
  let target: Step | undefined;
  let time: number | undefined;
  while (!target && ahead.length) {
    const step = ahead.pop()!;
    target = fitted(form, step, now);
    time = step.time;
    const isOvertaken = target !== step && step.value !== step.from!.value && isIdentical(target.value, now.value);
    if (isOvertaken) target = undefined;
  }
  // What they have changed since the step was first taken stands in both directions.
  if (target) behind = [...behind, { ...leadingBack(form, now, target), time }];
  if (direction === 'past') setHistory(form, ahead, behind);
  else setHistory(form, behind, ahead);
  return target;
}

/** For when data from outside has changed the form. An undo must not take that back, be it an id from the server. */
export function outdateHistory(form: FormCore): void {
  if (!mergesHistory(form)) clearHistory(form);
}

/** Notes where other people have made changes, since an undo leaves those places alone. */
export function noteTheirChanges(form: FormCore, base: Data, theirs: Data, mayBeTidied = false): void {
  if (mergesHistory(form)) stampChanges(form.records.open.theirChanges, base, theirs, form.idKeys, mayBeTidied);
}

/** From the nearest row, or else from the root. */
function placeOf({ parent, rowKey, segment }: FieldNode): [RowKey | undefined, unknown[]] {
  if (!parent || rowKey !== undefined) return [rowKey, []];
  const [row, slots] = placeOf(parent);
  return [row, [...slots, segment]];
}

/** Runs `work`. Where it ends a conflict by giving way, no step made until then may put my side back unasked. */
export function givingWay(form: FormCore, work: () => void): void {
  const { clashes, open } = form.records;
  if (!clashes.size || !mergesHistory(form)) return work();
  const earlier = [...clashes].map(([node, { deletedRows }]) => {
    return { node, deletedRows, place: placeOf(node), isGone: node.base === ABSENT };
  });
  work();
  for (const { node, deletedRows, place, isGone } of earlier) {
    const back = deletedRows?.filter((key) => indexOfRow(node, key) !== undefined);
    if (back) back.forEach((key) => stampAgain(open.theirChanges, key, []));
    else if (node.isRemoved ? isGone : !isDirty(node)) stampAgain(open.theirChanges, ...place);
  }
}

export const clearHistory = (form: FormCore): void => setHistory(form, [], []);

/** In both, the next step to take is the last. */
function setHistory(form: FormCore, past: Step[], future: Step[]): void {
  const record = form.records.open;
  if (!past.length !== !record.past.length || !future.length !== !record.future.length) invalidate(form.root);
  record.past = past;
  record.future = future;
  endStep(form);
}
