import { checkJourneys } from './journey';

// For a long run: JOURNEYS=20000 SEED=7 npm test -- journeys
const journeys = Number(process.env.JOURNEYS ?? 60);
const seed = Number(process.env.SEED ?? 1);

test('when all has settled, each thing typed is in its own record on the server exactly once, and nowhere else', () =>
  checkJourneys({ journeys, seed }));
