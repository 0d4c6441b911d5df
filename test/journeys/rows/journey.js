// Random journeys among rows that look alike, beside a second writer, each held to the ledger's rules.
import fc from 'fast-check';
import { WAYS } from './app';
import { KEYS, LISTS, describeBoard } from './board';
import { conflictsOf, resolve } from './conflicts';
import { STEPS, deliver, save } from './steps';
import { createWorld } from './world';

const MAX_ROUNDS = 40;

const record = (members) => fc.record(members, { noNullPrototype: true });
const side = fc.constantFrom('mine', 'theirs');
const value = { key: fc.constantFrom(...KEYS), at: fc.nat(11) };

const settings = record({
  way: fc.constantFrom(...Object.keys(WAYS)),
  isVersioned: fc.boolean(),
  isOptimistic: fc.constantFrom(false, false, true),
  /** When the store gets the answer to a save: before the form, after it, or only with a later delivery. */
  hearsAnswer: fc.constantFrom('second', 'first', 'never'),
  rebases: fc.boolean(),
  tidies: fc.boolean(),
  sorts: fc.boolean(),
  keepsNewRows: fc.boolean(),
  todo: fc.array(record(value), { maxLength: 2 }),
  done: fc.array(record(value), { maxLength: 1 }),
  lastSide: side,
});

const step = record({
  step: fc.constantFrom(...Object.entries(STEPS).flatMap(([name, { weight }]) => Array(weight).fill(name))),
  ...value,
  to: fc.nat(11),
  // Most rows go into one List, so that they meet.
  list: fc.constantFrom(LISTS[0], ...LISTS),
  side,
  isNewest: fc.boolean(),
  isPushed: fc.boolean(),
});

/** Lets the promises run, and then looks at the form. */
async function look(world) {
  await new Promise(setImmediate);
  const { app, ledger } = world;
  if (!world.request) Object.assign(world, { merged: app.heard, delivered: app.inStore });
  const conflicts = conflictsOf(world).map(([keypath]) => `, a conflict at ${keypath}`);
  const shown = describeBoard(app.form.value) + conflicts.join('');
  if (shown !== world.shown) world.log(`  the form shows ${(world.shown = shown)}`);
  const [mixUp] = ledger.mixUpsIn(app.form.value);
  // From here on the ledger could not tell which row a step means.
  if (mixUp) throw new Error(mixUp);
}

/** The colleague has gone, the network is sound, and the user decides what is left and saves it. */
async function settle(world) {
  const { app, server, settings } = world;
  world.log('-- Settling --');
  // A form that is not told of its save stays dirty if the server changes what was sent. One save of that is enough.
  const isSaved = () => settings.way === 'check and send' && world.lastStored === describeBoard(app.form.value);
  world.lastStored = undefined;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    if (world.request) world.answer();
    else if (app.inStore !== server.latest()) deliver(world);
    else if (conflictsOf(world).length) resolve(world, conflictsOf(world)[0], settings.lastSide);
    else if (app.form.isDirty() && !isSaved()) save(world);
    else return;
    await look(world);
  }
  throw new Error('The form never comes to rest.');
}

/** Rejects with the story of the journey, if it breaks a rule. */
export async function runJourney(settings, steps) {
  const world = createWorld(settings);
  const { app, complaints, ledger, server } = world;
  try {
    for (const { step, ...args } of steps) {
      STEPS[step].run(world, args);
      await look(world);
    }
    await settle(world);
    const { board } = server.latest();
    complaints.push(...ledger.differencesFrom(board));
    if (!complaints.length)
      complaints.push(...ledger.differencesFrom(app.form.value).map((it) => `On the page: ${it}`));
  } catch (error) {
    complaints.push(error.stack);
  } finally {
    app.form.dispose();
  }
  complaints.push(...takeWarnings());
  if (complaints.length) throw new Error([...complaints, '', ...world.story].join('\n'));
}

export const JOURNEY = [settings, fc.array(step, { maxLength: 25, size: 'max' })];
