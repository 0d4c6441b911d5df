import fc from 'fast-check';
import { journeysWith } from './journey';

// For a long run: JOURNEYS=1500 SEED=7 npm test -- journeys/shared
const numRuns = Number(process.env.JOURNEYS ?? 40);
const seed = Number(process.env.SEED ?? 1);

const check = (kind) => fc.assert(journeysWith(kind), { numRuns, seed, includeErrorInReport: true });

test('under versionKey, nothing that either writer typed is lost or doubled, unless it was removed or lost a conflict', () =>
  check({ options: { versionKey: 'version' }, leavesNotes: true }));

test("under history: 'merge', undoing all my steps leaves what they wrote", () =>
  check({ options: { versionKey: 'version', history: 'merge' }, leavesNotes: false }));
