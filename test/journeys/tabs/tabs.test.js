import fc from 'fast-check';
import { STEPS, runJourney } from './journey';

// For a long run: JOURNEYS=2000 SEED=7 npm test -- journeys/tabs
const numRuns = Number(process.env.JOURNEYS ?? 40);
const seed = Number(process.env.SEED ?? 1);

const record = (members) => fc.record(members, { noNullPrototype: true });
const settings = record({
  autosaves: fc.boolean(),
  delay: fc.constantFrom(200, 800),
  cacheFor: fc.constantFrom(0, 1000),
});
const step = record({ name: fc.constantFrom(...Object.keys(STEPS), 'reload'), tab: fc.nat(1), choice: fc.nat(11) });
const steps = fc.array(step, { maxLength: 20, size: 'max' });

test('each tab always shows what was typed into it, and in the end the server has that and no draft is left', () =>
  fc.assert(fc.asyncProperty(settings, steps, runJourney), { numRuns, seed, includeErrorInReport: true }));
