// Random sequences of steps on a survey, with the invariants checked after each.
import fc from 'fast-check';
import { verify } from './invariants.js';
import { EDITS, STEPS } from './steps.js';
import { createWorld } from './world.js';

/** How much more often than the others a step is drawn. */
const WEIGHTS = {
  type: 4,
  insert: 2,
  remove: 2,
  move: 7,
  revertRow: 2,
  startUpload: 4,
  undo: 4,
  redo: 2,
  uploadResolves: 4,
  submit: 3,
  serverAnswers: 3,
  theyType: 3,
  theyMove: 4,
};

const record = (shape) => fc.record(shape, { noNullPrototype: true });

function stepFrom(steps, inner) {
  const names = Object.keys(steps).filter((name) => name !== 'batch');
  const single = record({
    name: fc.constantFrom(...names.flatMap((name) => Array(WEIGHTS[name] ?? 1).fill(name))),
    kind: fc.constantFrom('questions', 'questions', 'questions', 'options', 'options', 'pages'),
    // Most steps are about the first few rows, so that they meet.
    at: fc.oneof(fc.nat(1), fc.nat(11)),
    to: fc.nat(11),
    index: fc.nat(3),
    isBad: fc.constantFrom(...Array(7).fill(false), true),
  });
  if (!inner) return single;
  const batch = record({ name: fc.constant('batch'), steps: fc.array(inner, { maxLength: 4 }), throws: fc.boolean() });
  return fc.oneof({ arbitrary: single, weight: 6 }, { arbitrary: batch, weight: 1 });
}

const step = stepFrom(STEPS, stepFrom(EDITS, stepFrom(EDITS)));

const settings = record({
  keepsHistory: fc.boolean(),
  isVersioned: fc.boolean(),
  optionsCountPerParent: fc.boolean(),
});

export async function runSequence(options, steps) {
  const world = createWorld(options);
  async function take({ name, ...args }) {
    STEPS[name](world, args);
    await verify(world, name);
  }
  try {
    await verify(world);
    for (const next of steps) await take(next);
    while (world.uploads.some(({ hasEnded }) => !hasEnded)) await take({ name: 'uploadResolves', at: 0 });
    await take({ name: 'serverAnswers' });
  } catch (error) {
    const [actual, expected] = [error.actual, error.expected].map((value) => JSON.stringify(value));
    const story = [JSON.stringify(options), ...world.log].join('\n  ');
    throw new Error(`${error.message}\n  ${story}\nActual:   ${actual}\nExpected: ${expected}`, { cause: error });
  }
}

/** Rejects with the shortest sequence that fails, in words, and with the seed that found it. */
export const checkSurvey = ({ sequences, seed }) =>
  fc.assert(fc.asyncProperty(settings, fc.array(step, { maxLength: 30, size: 'max' }), runSequence), {
    numRuns: sequences,
    seed,
    includeErrorInReport: true,
  });
