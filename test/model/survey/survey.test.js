/** @jest-environment node */
import { checkSurvey } from './property';

// For a longer run: SURVEY_SEQUENCES=2000 SURVEY_SEED=7 npx jest test/model/survey
const { SURVEY_SEQUENCES = 100, SURVEY_SEED = 1 } = process.env;

test('no sequence of moves, batches, uploads, deliveries and submits loses a value, doubles a row or sends too early', () =>
  checkSurvey({ sequences: Number(SURVEY_SEQUENCES), seed: Number(SURVEY_SEED) }));
