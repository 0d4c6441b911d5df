// Each step does one thing to the form, and the same to the model. One that does not apply does nothing.
import assert from 'node:assert/strict';
import { moveRow } from 'keypath-form/core';
import * as survey from './reference.js';
import { abortUploads, createRow, deliver, handleOf, pagesIn } from './world.js';

const { ROOT, PARENT_KIND, childrenOf, find } = survey;

const pick = (items, at) => items[at % items.length];
const ofKind = (rows, kind) => rows.filter((row) => row.kind === kind);
const pickRow = (rows, { kind, at }) => pick(ofKind(rows, kind), at);

const listOf = ({ form, model }, parent, kind) => form.field(survey.listKeypathOf(model.editing, parent, kind));

function pickPlace(rows, { kind, to, index }, mover, parent) {
  parent ??= kind === 'pages' ? ROOT : pick(ofKind(rows, PARENT_KIND[kind]), to)?.name;
  const siblings = childrenOf(rows, parent).filter((row) => row !== mover);
  return { parent, index: index % (siblings.length + 1) };
}

function pickMove(world, rows, args) {
  const row = pickRow(rows, args);
  const staysHome = args.kind === 'options' && world.optionsCountPerParent;
  return row && { row, ...pickPlace(rows, args, row, staysHome ? row.parent : undefined) };
}

/** A removal or a later value aborts an upload. */
function show(world, editing) {
  const before = world.model.editing;
  abortUploads(world, (name) => find(editing, name)?.image !== find(before, name).image);
  world.model.editing = editing;
  world.shown.push(before, editing);
}

function noteUndoStep({ model, batchDepth, addedOrRemoved }, before) {
  if (batchDepth || survey.areEqual(before, model.editing)) return;
  for (const { name } of [...before, ...model.editing]) {
    if (!find(before, name) || !find(model.editing, name)) addedOrRemoved.add(name);
  }
  Object.assign(model, { past: [...model.past, before], future: [] });
}

function edit(world, editing) {
  const before = world.model.editing;
  show(world, editing);
  noteUndoStep(world, before);
}

function enter(world, args, key, value) {
  const row = pickRow(world.model.editing, args);
  if (!row) return;
  world.log.push(`set ${row.name}.${key} to '${value}'`);
  const field = handleOf(world, row.name).field(key);
  field.setValue(value);
  // This ends the undo step.
  if (!world.batchDepth) field.handleBlur();
  edit(world, survey.set(world.model.editing, row.name, { [key]: value }));
}

const newImage = (world, { isBad }) => `${++world.serial}.${isBad ? 'exe' : 'png'}`;

/** For where the manual leaves the order of rows open. Which rows are where is still compared. */
export function takeOrderFromForm({ form, model }) {
  const order = survey.toRows(form.value.pages).map(({ name }) => name);
  model.editing = [...model.editing].sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name));
  model.isOrderOpen = false;
}

class Abandoned extends Error {}

const observable = ({ form }) => {
  const { errors, touched, conflicts, canUndo, canRedo, isDirty } = form.state;
  const lists = { errors: [...errors.keys()].sort(), conflicts: [...conflicts.keys()].sort() };
  return { values: form.value, ...lists, canUndo, canRedo, isDirty, touched: touched.size };
};

/** The steps that may be inside a batch. */
export const EDITS = {
  type: (world, args) => enter(world, args, 'text', args.isBad ? '' : `typed ${++world.serial}`),

  setImage: (world, args) => enter(world, args, 'image', newImage(world, args)),

  insert(world, args) {
    const { editing } = world.model;
    const { parent, index } = pickPlace(editing, args);
    if (!parent) return;
    const row = createRow(world, args.kind, parent);
    world.log.push(`insert ${row.name} into ${parent} at ${index}`);
    listOf(world, parent, row.kind).insert(index, survey.toData([], row));
    edit(world, survey.place(editing, row, parent, index));
  },

  remove(world, args) {
    const { editing } = world.model;
    const row = pickRow(editing, args);
    if (!row) return;
    world.log.push(`remove ${row.name}`);
    listOf(world, row.parent, row.kind).remove(childrenOf(editing, row.parent).indexOf(row));
    edit(world, survey.remove(editing, row.name));
  },

  move(world, args) {
    const { editing } = world.model;
    const { row, parent, index } = pickMove(world, editing, args) ?? {};
    if (!row) return;
    world.log.push(`move ${row.name} to ${parent} at ${index}`);
    moveRow(handleOf(world, row.name), listOf(world, parent, row.kind), index);
    edit(world, survey.place(editing, row, parent, index));
  },

  revertRow(world, args) {
    const { model } = world;
    const { clean, editing } = model;
    const row = pickRow(editing, args);
    if (!row) return;
    world.log.push(`revert ${row.name}`);
    handleOf(world, row.name).revert();
    abortUploads(world, (name) => survey.reachOfRevert(clean, editing, row.name).has(name));
    show(world, survey.revertRow(clean, editing, row.name));
    takeOrderFromForm(world);
    noteUndoStep(world, editing);
  },

  revertAll(world) {
    world.log.push('revert the form');
    world.form.revert();
    abortUploads(world, () => true);
    edit(world, world.model.clean);
  },

  startUpload(world, args) {
    const row = pickRow(world.model.editing, args);
    if (!row) return;
    world.log.push(`start an upload in ${row.name}`);
    const upload = { name: row.name };
    const work = ({ signal }) => new Promise((resolve, reject) => Object.assign(upload, { signal, resolve, reject }));
    const image = handleOf(world, row.name).field('image');
    image.setValueAsync(work).then((result) => (upload.result = result));
    abortUploads(world, (name) => name === row.name);
    world.uploads.push(upload);
    world.model.pending = [...world.model.pending, upload];
  },

  batch(world, { steps, throws }) {
    const { form } = world;
    const [model, seen] = [{ ...world.model }, observable(world)];
    let notices = 0;
    const unsubscribe = form.subscribe(() => notices++);
    function change() {
      for (const { name, ...args } of steps) {
        EDITS[name](world, args);
        assert.deepEqual(pagesIn(form.value), survey.toPages(world.model.editing), 'Reads in a batch see its writes');
      }
      assert.equal(notices, 0, 'No listener is called inside a batch');
      if (throws) throw new Abandoned();
    }

    world.log.push('batch {');
    world.batchDepth++;
    let hasThrown = false;
    try {
      form.batch(change);
    } catch (error) {
      if (!(error instanceof Abandoned)) throw error;
      hasThrown = true;
    }
    world.batchDepth--;
    world.log.push(throws ? '} throws' : '}');
    unsubscribe();

    assert.equal(hasThrown, throws, 'A batch throws its error on');
    assert.ok(notices <= 1, 'A batch is one notice');
    if (!throws) return noteUndoStep(world, model.editing);
    world.model = model;
    assert.deepEqual(observable(world), seen, 'A batch that throws leaves the form as it was');
  },
};

function travel(world, method, from, to) {
  const { form, model } = world;
  world.log.push(method);
  form[method]();
  if (model.isHistoryOpen) return takeFittedStep(world);
  if (!model[from].length) return;
  model[to] = [...model[to], model.editing];
  show(world, model[from].at(-1));
  model[from] = model[from].slice(0, -1);
}

/** The model does not fit old steps to a delivery. It takes the form's rows, if a step can have led to them. */
function takeFittedStep(world) {
  const { clean, editing } = world.model;
  const rows = survey.toRows(world.form.value.pages);
  const earlier = [...world.shown, ...world.served].flat();
  for (const row of rows) {
    const hasHad = (key) => earlier.some((other) => other.name === row.name && other[key] === row[key]);
    assert.ok(['text', 'image', 'parent'].every(hasHad), `${row.name} gets only a value or a place that it has had`);
    const { text } = find(editing, row.name) ?? row;
    const isTheirs = text.startsWith('theirs') && find(clean, row.name).text === text;
    assert.ok(!isTheirs || row.text !== `text of ${row.name}`, `An undo or a redo keeps their text in ${row.name}`);
  }
  const mayGo = [...world.addedOrRemoved].flatMap((name) => survey.namesWithin(editing, name));
  const lost = editing.filter(({ name }) => !find(rows, name) && !mayGo.includes(name));
  assert.deepEqual(lost, [], 'An undo or a redo takes away only rows that I have added or removed');
  show(world, rows);
}

/** Also ends uploads that were aborted, which must change nothing. */
function endUpload(world, { at }, verb, end) {
  const upload = pick(
    world.uploads.filter(({ hasEnded }) => !hasEnded),
    at,
  );
  if (!upload) return;
  const isPending = world.model.pending.includes(upload);
  world.log.push(`${isPending ? 'the' : 'an aborted'} upload in ${upload.name} ${verb}`);
  Object.assign(upload, { hasEnded: true, wasPending: isPending });
  world.model.pending = world.model.pending.filter((other) => other !== upload);
  end(upload, isPending);
}

function storeTheirs(world, description, rows) {
  // Without a version, a form cannot tell a move back from a store that lags behind its save.
  if (survey.areEqual(rows, world.stored) || (world.submit?.isStored && !world.isVersioned)) return;
  world.log.push(`they ${description}`);
  world.store(rows);
  deliver(world);
}

/** A move that repeats one of a failed save passes for an optimistic copy, or for proof that the save was stored. */
function mayLookLikeEcho({ unsaved }, row, parent) {
  const namesIn = (rows) => childrenOf(rows, parent).map(({ name }) => name);
  const hasArranged = ({ clean, sent }) =>
    namesIn(sent).includes(row.name) && `${namesIn(sent)}` !== `${namesIn(clean)}`;
  return unsaved.some(hasArranged);
}

export const STEPS = {
  ...EDITS,

  undo: (world) => travel(world, 'undo', 'past', 'future'),

  redo: (world) => travel(world, 'redo', 'future', 'past'),

  uploadResolves(world, args) {
    const image = newImage(world, args);
    endUpload(world, args, `resolves to '${image}'`, (upload, isPending) => {
      upload.resolve(image);
      upload.hasLanded = isPending;
      if (isPending) edit(world, survey.set(world.model.editing, upload.name, { image }));
    });
  },

  uploadRejects(world, args) {
    endUpload(world, args, 'rejects', (upload, isPending) => {
      upload.reject(new Error('Too large.'));
      if (isPending) world.rejected = upload;
    });
  },

  submit(world) {
    if (world.submit) return;
    world.log.push('submit');
    const submit = (world.submit = {});
    world.form.submit().then((outcome) => (submit.outcome = outcome));
  },

  /** The store hears of the save before its answer comes. The server refuses one that would overwrite theirs. */
  serverStores(world) {
    const { submit, held } = world;
    if (!submit?.sent || submit.isStored || held.length) return;
    world.log.push('the server stores the save');
    submit.isStored = true;
    world.unsaved.pop();
    world.store(submit.sent);
  },

  serverAnswers(world, { isBad }) {
    if (!world.submit?.sent) return;
    if (!isBad) STEPS.serverStores(world);
    const { isStored, request } = world.submit;
    world.log.push(isStored ? 'the save succeeds' : 'the save fails');
    if (isStored) request.resolve();
    else request.reject(new Error('Not stored.'));
  },

  theyType(world, args) {
    const row = pickRow(world.stored, args);
    const text = `theirs ${++world.serial}`;
    if (row) storeTheirs(world, `set ${row.name}.text to '${text}'`, survey.set(world.stored, row.name, { text }));
  },

  theyMove(world, args) {
    const { row, parent, index } = pickMove(world, world.stored, args) ?? {};
    if (!row || mayLookLikeEcho(world, row, parent)) return;
    storeTheirs(world, `move ${row.name} to ${parent} at ${index}`, survey.place(world.stored, row, parent, index));
  },

  theyInsert(world, args) {
    const { parent, index } = pickPlace(world.stored, args);
    if (!parent) return;
    const row = createRow(world, args.kind, parent);
    storeTheirs(world, `insert ${row.name} into ${parent} at ${index}`, survey.place(world.stored, row, parent, index));
  },
};
