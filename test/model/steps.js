// What can happen to a form. Each step does it, and writes what should come of it into `world.expected`.
// `at` and `to` are any numbers: a step picks with them among what there is, so that every sequence can run.
import { EDITING } from './steps/editing.js';
import { SAVING } from './steps/saving.js';
import { SOURCE } from './steps/source.js';

export const STEPS = { ...EDITING, ...SOURCE, ...SAVING };
