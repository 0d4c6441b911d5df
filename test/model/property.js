// Random sequences of steps, with the invariants checked after each.
import fc from 'fast-check';
import { assertAtRest, verify } from './invariants.js';
import { STEPS } from './steps.js';
import { createWorld, stopClock } from './world.js';

/** How much more often than the others a step is drawn. */
const WEIGHTS = {
  type: 13,
  retype: 2,
  replacePayee: 2,
  insert: 5,
  remove: 3,
  move: 3,
  undo: 4,
  revertRow: 3,
  resolveConflict: 2,
  othersEdit: 5,
  othersRearrange: 5,
  sourceCatchesUp: 2,
  answerCheck: 5,
  submit: 2,
  submitAndCheck: 9,
  saveSucceeds: 6,
  saveFails: 2,
  saveIsRefused: 3,
  storeRollsBack: 3,
};

const step = fc.record(
  {
    name: fc.constantFrom(...Object.keys(STEPS).flatMap((name) => Array(WEIGHTS[name] ?? 1).fill(name))),
    kind: fc.constantFrom(...Array(8).fill('ok'), 'bad', 'taken', 'pair', 'pair', 'blank', 'clean', 'server'),
    at: fc.nat(59),
    to: fc.nat(59),
    variant: fc.nat(3),
    list: fc.constantFrom('rows', 'words'),
  },
  { noNullPrototype: true },
);

const settings = fc.record(
  {
    validateOnChange: fc.constantFrom('afterError', true, false),
    debounce: fc.constantFrom(0, 100),
    newRowsHaveIds: fc.boolean(),
    isOptimistic: fc.boolean(),
    namesTemporaryIds: fc.boolean(),
  },
  { noNullPrototype: true },
);

async function settleEverything(world) {
  const { checks, saves, clock } = world;
  for (let round = 0; round < 10 && checks.length + saves.length + clock.timers.size; round++) {
    clock.runTimers();
    await STEPS.answerAllChecks(world, { at: round });
    await verify(world);
    while (saves.length) {
      await STEPS.saveSucceeds(world, { at: 0, to: 0, variant: 0 });
      await verify(world);
    }
  }
}

async function runSequence(options, steps) {
  const world = Object.assign(createWorld(options), { clock: stopClock() });
  try {
    for (const { name, ...args } of steps) {
      const running = STEPS[name](world, args);
      // An answer is sometimes left on its way, so that the next step races it.
      if (name === 'answerCheck' && args.variant === 3) continue;
      await running;
      await verify(world);
    }
    await verify(world);
    await settleEverything(world);
    assertAtRest(world);
  } finally {
    world.clock.restore();
  }
}

/** Rejects with the shortest sequence that fails, and with the seed that found it. */
export const checkModel = ({ sequences, seed }) =>
  fc.assert(fc.asyncProperty(settings, fc.array(step, { maxLength: 50, size: 'max' }), runSequence), {
    numRuns: sequences,
    seed,
    includeErrorInReport: true,
  });
