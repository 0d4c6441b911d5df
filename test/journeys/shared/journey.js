// Random journeys beside a second writer, each held to the ledgers' rules at its end.
import '../tasks';
import fc from 'fast-check';
import { SOURCES } from '../App';
import { FATES } from './network';
import { VERSIONS, describeVersion } from './notes';
import { settle, undoAll } from './settle';
import { EDITING, LEAVING, TRAVELLING } from './steps';
import { describePage, load } from './user';
import { createWorld } from './world';

const STEPS = { ...EDITING, ...LEAVING, ...TRAVELLING };

const record = (members) => fc.record(members, { noNullPrototype: true });

const settings = record({
  source: fc.constantFrom(...Object.keys(SOURCES)),
  versions: fc.constantFrom(...Object.keys(VERSIONS)),
  isOptimistic: fc.boolean(),
  hearsFirst: fc.constantFrom('form', 'store'),
  storesRefusals: fc.boolean(),
  rendersBetween: fc.boolean(),
  remountsInputs: fc.boolean(),
  isStrict: fc.constantFrom(false, false, false, true),
  delay: fc.constantFrom(200, 800),
  latency: fc.constantFrom(5000, 600, 50),
  fates: fc.array(fc.constantFrom('answered', ...FATES), { maxLength: 6 }),
  lastSide: fc.constantFrom('mine', 'theirs'),
});

const thenWait = fc.constantFrom(0, 0, 0, 250, 450, 1000);

const stepOf = (steps) =>
  fc.oneof(
    ...Object.entries(steps).map(([name, { weight, args }]) => ({
      weight,
      arbitrary: record({ step: fc.constant(name), ...args, thenWait }),
    })),
  );

/** Rejects with the story of the journey, if it breaks a rule. */
export async function runJourney(settings, steps) {
  const world = createWorld(settings);
  const { complaints, server, ledgers, log } = world;
  const check = () => ledgers.forEach((ledger, id) => complaints.push(...ledger.differencesFrom(server.historyOf(id))));
  try {
    await load(world, 1);
    let shown = describePage(world.page);
    for (const { step, thenWait, ...args } of steps) {
      await STEPS[step].run(world, args);
      if (thenWait) log(`Wait ${thenWait} ms`);
      await world.clock.pass(thenWait);
      if (shown !== (shown = describePage(world.page))) log(`  the page shows ${shown}`);
    }
    await settle(world);
    check();
    if (!settings.leavesNotes && !complaints.length) {
      await undoAll(world);
      check();
    }
  } catch (error) {
    complaints.push(error.stack);
  } finally {
    world.page?.close();
    world.clock.restore();
  }
  complaints.push(...takeWarnings());
  if (!complaints.length) return;
  const stored = server.notes().map((note) => `The server has ${describeVersion(note)}`);
  throw new Error([...complaints, '', ...world.story, '', ...stored].join('\n'));
}

/** A journey either moves between notes and pages, or stays on one note and ends by undoing everything. */
export function journeysWith({ options, leavesNotes }) {
  const step = stepOf({ ...EDITING, ...(leavesNotes ? LEAVING : TRAVELLING) });
  return fc.asyncProperty(settings, fc.array(step, { maxLength: 30, size: 'max' }), (settings, steps) =>
    runJourney({ ...settings, options, leavesNotes }, steps),
  );
}
