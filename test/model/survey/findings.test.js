/** @jest-environment node */
// The shortest sequences in which the survey model has found a fault. The seeded run is too short to meet each again.
import { runSequence } from './property';

// The survey begins as p1[q2[o4, o5], q3[o6, o7]], p8[q9[o11, o12], q10[o13, o14]], p15[].
// `at` and `to` count the rows of one kind in the model's array. A failure prints the steps in words.
const on =
  (kind) =>
  (name, at, to, index = 0) => ({ name, kind, at, to, index });
const [page, question, option] = ['pages', 'questions', 'options'].map(on);
const step = (name) => ({ name, at: 0 });
const batch = (...steps) => ({ name: 'batch', steps, throws: false });
const throwingBatch = (...steps) => ({ name: 'batch', steps, throws: true });
const saveFails = { name: 'serverAnswers', isBad: true };

const SEQUENCES = {
  'an upload that begins after a revert in the same batch goes on': [
    batch(step('revertAll'), question('startUpload', 0)),
  ],
  'a batch that throws brings back the error of an upload': [
    question('startUpload', 0),
    step('uploadRejects'),
    throwingBatch(question('startUpload', 0)),
  ],
  'a batch that throws keeps the touched flags in a row that its revert had called back': [
    option('type', 1),
    question('move', 0, 2),
    throwingBatch(page('revertRow', 0)),
  ],
  'two nested batches that throw keep the touched flags in a row that a revert had sent home': [
    question('type', 0),
    question('move', 0, 2),
    throwingBatch(throwingBatch(page('revertRow', 2))),
  ],
  'two nested batches that throw keep the upload in a row that a revert had called back': [
    option('startUpload', 1),
    question('move', 0, 2),
    throwingBatch(page('revertRow', 0), throwingBatch()),
  ],
  'a revert aborts an upload although a later batch inside its own throws': [
    question('startUpload', 1),
    question('move', 0, 1, 1),
    question('move', 0, 1, 2),
    batch(page('revertRow', 0), throwingBatch()),
  ],
  'an upload follows its row to a page that a batch had removed with it before it threw': [
    option('startUpload', 0),
    throwingBatch(question('move', 0, 2), page('remove', 2)),
    question('theyMove', 0, 2),
  ],
  'an undo of a removal does not double the row that they moved into it': [
    question('remove', 3),
    option('theyMove', 0, 3),
    step('undo'),
  ],
  'a row that I removed stays removed if they move it during a save that fails': [
    question('remove', 3),
    step('submit'),
    question('theyMove', 3, 2),
    saveFails,
  ],
  'a row that I brought back during a save that fails is there once, where they moved it': [
    question('remove', 1),
    step('submit'),
    question('theyMove', 1, 2),
    step('revertAll'),
    saveFails,
  ],
  'a row that we both move around a save that fails is where I put it, with their edit': [
    question('move', 1, 2),
    step('submit'),
    question('theyType', 1),
    question('theyMove', 1, 1),
    saveFails,
  ],
  'a row that a revert sends home does not double the row that has left it': [
    option('move', 0, 2),
    question('move', 0, 2),
    page('revertRow', 2),
  ],
  'a revert sends a row home to a parent whose own page is gone': [
    option('move', 1, 3),
    question('move', 0, 1),
    page('remove', 0),
    question('revertRow', 2),
  ],
  'a row that I removed stays removed if they edit it and move it at once': [
    step('submit'),
    question('remove', 0),
    question('theyType', 0),
    question('theyMove', 0, 1),
    saveFails,
  ],
};

describe.each([
  ['without a version', { isVersioned: false, keepsHistory: false }],
  ["with a version and history: 'merge'", { isVersioned: true, keepsHistory: true }],
])('%s', (_, settings) => {
  test.each(Object.entries(SEQUENCES))('%s', (_, steps) => runSequence(settings, steps));
});
