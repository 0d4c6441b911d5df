/** @jest-environment node */
import { checkModel } from './property';

// `npm run test:model` runs many more, from other seeds.
test('no sequence of edits, deliveries, checks and submits loses an edit, saves unchecked data or leaves a flag on', () =>
  checkModel({ sequences: 300, seed: 1 }));
