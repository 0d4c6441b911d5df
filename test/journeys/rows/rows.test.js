/** @jest-environment node */
import fc from 'fast-check';
import { JOURNEY, runJourney } from './journey';

// For a long run: JOURNEYS=10000 SEED=7 npm test -- journeys/rows
const numRuns = Number(process.env.JOURNEYS ?? 300);
const seed = Number(process.env.SEED ?? 1);

test('among rows that look alike, no value is lost or lands in another row, and a row that can be told is there once', () =>
  fc.assert(fc.asyncProperty(...JOURNEY, runJourney), { numRuns, seed, includeErrorInReport: true }));
