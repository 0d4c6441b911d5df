// A form on a survey, the server behind it, and what the form is expected to hold.
import { createForm, fromStore } from 'keypath-form/core';
import { ROOT, areEqual, childrenOf, keypathOf, merge, toPages, toRows } from './reference.js';

const needsText = (text) => (text === '' ? 'Write something.' : undefined);
const needsImage = (address) => (address?.endsWith('.exe') ? 'That is no image.' : undefined);

const fields = Object.fromEntries(
  ['pages.*', 'pages.*.questions.*', 'pages.*.questions.*.options.*'].flatMap((row) => [
    [`${row}.text`, needsText],
    [`${row}.image`, needsImage],
  ]),
);

export function createRow(world, kind, parent, id) {
  const name = `${kind[0]}${++world.serial}`;
  return { name, kind, parent, id: id ?? name, text: `text of ${name}`, image: '' };
}

function createSurvey(world) {
  const rows = [];
  for (const size of [2, 2, 0]) {
    const page = createRow(world, 'pages', ROOT);
    rows.push(page, ...Array.from({ length: size }, () => createRow(world, 'questions', page.name)));
    for (const { name } of childrenOf(rows, page.name)) {
      rows.push(...[1, 2].map((id) => createRow(world, 'options', name, world.optionsCountPerParent ? id : undefined)));
    }
  }
  return rows;
}

export function createWorld(settings) {
  const world = {
    ...settings,
    serial: 0,
    uploads: [],
    held: [],
    unsaved: [],
    log: [],
    batchDepth: 0,
    submit: undefined,
  };
  const rows = createSurvey(world);
  const listeners = new Set();
  let record = { id: 1, version: 1, pages: toPages(rows) };
  const store = {
    getState: () => record,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };

  // All that an undo may bring back or take away, with `history: 'merge'`.
  Object.assign(world, { shown: [rows], served: [], addedOrRemoved: new Set() });

  world.stored = rows;
  world.store = (next) => {
    world.stored = next;
    world.held.push(next);
    world.served.push(next);
    record = { id: 1, version: record.version + Number(world.isVersioned), pages: toPages(next) };
    listeners.forEach((listener) => listener());
  };
  // Its members are replaced and never mutated, so a shallow copy is a snapshot.
  world.model = { clean: rows, editing: rows, past: [], future: [], pending: [] };
  world.form = createForm({
    initialStateGetter: fromStore(store),
    fields,
    history: world.keepsHistory ? 'merge' : undefined,
    versionKey: world.isVersioned ? 'version' : undefined,
    confirmationDuration: 0,
    onSubmit: (values) => new Promise((resolve, reject) => (world.submit.request = { values, resolve, reject })),
    onSubmitFail() {},
  });
  return world;
}

/** The form's pages, in which a missing List reads as an empty one, since the two are the same to it. */
export const pagesIn = (values) => toPages(toRows(values.pages));

export const handleOf = ({ form, model }, name) => form.field(keypathOf(model.editing, name));

export function abortUploads({ model }, isAborted) {
  model.pending = model.pending.filter((upload) => !isAborted(upload.name));
}

/** What the store has had reaches the model, unless a submit holds it back. Versions are merged one by one. */
export function deliver(world) {
  if (world.submit) return;
  const { model } = world;
  const held = world.held.splice(0);
  for (const theirs of world.isVersioned ? held : held.slice(-1)) {
    if (areEqual(model.clean, theirs)) continue;
    const editing = merge(model.clean, model.editing, theirs);
    Object.assign(model, { clean: theirs, editing, past: [], future: [], isOrderOpen: true });
    model.isHistoryOpen = world.keepsHistory;
  }
}
