// Random journeys through a random app, each held to the ledger's rule at its end.
import './tasks';
import fc from 'fast-check';
import { SOURCES } from './App';
import { describeNote } from './notes';
import { settle } from './settle';
import { STEPS } from './steps';
import { load } from './user';
import { createWorld } from './world';

const record = (members) => fc.record(members, { noNullPrototype: true });

const settings = record({
  source: fc.constantFrom(...Object.keys(SOURCES)),
  isOptimistic: fc.boolean(),
  hearsFirst: fc.constantFrom('form', 'store'),
  rendersBetween: fc.boolean(),
  remountsInputs: fc.boolean(),
  isStrict: fc.constantFrom(false, false, false, true),
  // On either side of the pause after which a draft is written.
  delay: fc.constantFrom(200, 800),
  latency: fc.constantFrom(5000, 600, 50),
  failures: fc.array(fc.boolean(), { maxLength: 8 }),
});

const thenWait = fc.constantFrom(0, 0, 0, 250, 450, 1000);

const step = fc.oneof(
  ...Object.entries(STEPS).map(([name, { weight, args }]) => ({
    weight,
    arbitrary: record({ step: fc.constant(name), ...args, thenWait }),
  })),
);

/** Rejects with the story of the journey, if it breaks the rule. */
export async function runJourney(settings, steps) {
  const world = createWorld(settings);
  const { complaints, server } = world;
  try {
    await load(world, 1);
    for (const { step, thenWait, ...args } of steps) {
      await STEPS[step].run(world, args);
      if (thenWait) world.log(`Wait ${thenWait} ms`);
      await world.clock.pass(thenWait);
    }
    await settle(world);
    complaints.push(...world.ledger.differencesFrom(server.notes()));
  } catch (error) {
    complaints.push(error.stack);
  } finally {
    world.page?.close();
    world.clock.restore();
  }
  complaints.push(...takeWarnings());
  if (!complaints.length) return;
  const stored = server.notes().map((note) => `The server has ${describeNote(note)}`);
  throw new Error([...complaints, '', ...world.story, '', ...stored].join('\n'));
}

/** Rejects with the shortest journey that fails, and with the seed that found it. */
export const checkJourneys = ({ journeys, seed }) =>
  fc.assert(fc.asyncProperty(settings, fc.array(step, { maxLength: 30, size: 'max' }), runJourney), {
    numRuns: journeys,
    seed,
    includeErrorInReport: true,
  });
