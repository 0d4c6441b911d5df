// What must hold after every step.
import assert from 'node:assert/strict';
import { getChanges } from 'keypath-form/core';
import { areEqual, find, isValid, keypathOf, toPages, toRows } from './reference.js';
import { takeOrderFromForm } from './steps.js';
import { deliver, handleOf, pagesIn } from './world.js';

const CANCEL_NOTHING = ['submit', 'uploadResolves'];

/** Brings the model up to what the submit has done, and checks that it was right to. */
function followSubmit(world, stepName) {
  const { submit, model } = world;
  if (!submit) return;
  const { request, outcome } = submit;
  if (request && !submit.sent) {
    assert.equal(model.pending.length, 0, 'Nothing is sent while an upload is pending');
    assert.ok(!submit.hasRejection, 'A rejected upload stops a waiting submit');
    assert.deepEqual(pagesIn(request.values), toPages(model.editing), 'A submit sends the present values');
    assert.ok(isValid(model.editing), 'Nothing invalid is sent');
    submit.sent = model.editing;
    world.unsaved.push({ clean: model.clean, sent: submit.sent });
  }
  if (!submit.sent && !model.pending.length) assert.ok(outcome, 'A submit waits only for uploads');
  if (!outcome) return;

  if (submit.sent) assert.equal(outcome.status, submit.isStored ? 'succeeded' : 'failed');
  else if (CANCEL_NOTHING.includes(stepName)) {
    assert.equal(outcome.status, 'invalid', 'An upload cancels no submit');
    assert.ok(!isValid(model.editing) || submit.hasRejection, 'A valid survey is sent');
  }
  if (submit.isStored) model.clean = submit.sent;
  world.submit = undefined;
  deliver(world);
}

function checkRows(world) {
  const { form, model } = world;
  const names = toRows(form.value.pages).map(({ name }) => name);
  const twice = names.filter((name, index) => names.indexOf(name) !== index);
  assert.deepEqual(twice, [], 'No row is there twice');
  if (model.isOrderOpen) takeOrderFromForm(world);
  assert.deepEqual(pagesIn(form.value), toPages(model.editing), 'Each row is in its place, with its own values');

  const keys = new Map(names.map((name) => [name, handleOf(world, name).key]));
  for (const [name, key] of keys) assert.equal(key, world.keys?.get(name) ?? key, `${name} keeps its key`);
  world.keys = keys;
}

function checkHistory({ form, model }) {
  if (model.isHistoryOpen) return;
  assert.equal(form.state.canUndo, model.past.length > 0, 'canUndo says whether there is a step');
  assert.equal(form.state.canRedo, model.future.length > 0, 'canRedo says whether a step was undone');
}

function checkUploads(world) {
  const { model, rejected } = world;
  for (const upload of world.uploads) {
    const isPending = model.pending.includes(upload);
    const isAborted = !isPending && !upload.wasPending;
    assert.equal(upload.signal.aborted, isAborted, `The upload in ${upload.name} is ${isAborted ? '' : 'not '}aborted`);
    assert.equal(upload.result, isPending ? undefined : !!upload.hasLanded, 'An upload says whether it has landed');
  }
  for (const { name } of model.editing) {
    const isPending = model.pending.some((upload) => upload.name === name);
    const image = handleOf(world, name).field('image');
    assert.equal(image.isValidating(), isPending, `The image of ${name} is ${isPending ? '' : 'not '}pending`);
  }
  if (!rejected) return;
  const { errors } = world.form.state;
  assert.ok(errors.has(`${keypathOf(model.editing, rejected.name)}.image`), 'A rejection shows on its field');
}

function checkChanges({ form, model: { clean, editing, pending } }) {
  const changes = getChanges(form);
  const isClean = areEqual(clean, editing);
  assert.equal(changes.length === 0, isClean, 'getChanges is empty exactly when the form is clean');
  if (!pending.length) assert.equal(form.isDirty(), !isClean, 'isDirty says whether the values differ');

  const listed = (type) => changes.filter((change) => change.type === type).map(({ keypath }) => keypath);
  const kept = editing.filter(({ name }) => find(clean, name));
  const differs = (row, key) => row[key] !== find(clean, row.name)[key];
  const changed = kept.flatMap((row) =>
    ['text', 'image'].filter((key) => differs(row, key)).map((key) => `${keypathOf(editing, row.name)}.${key}`),
  );
  assert.deepEqual(listed('changed').sort(), changed.sort(), 'getChanges lists the changed leaves');
  for (const { name } of kept.filter((row) => differs(row, 'parent'))) {
    assert.ok(listed('moved').includes(keypathOf(editing, name)), `getChanges lists the move of ${name}`);
  }
}

export async function verify(world, stepName) {
  await new Promise(setImmediate);
  if (world.rejected && world.submit && !world.submit.sent) world.submit.hasRejection = true;
  followSubmit(world, stepName);
  checkRows(world);
  checkHistory(world);
  checkUploads(world);
  checkChanges(world);
  world.rejected = undefined;
}
