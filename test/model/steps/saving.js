// Checks and submits, and the answers to them.
import assert from 'node:assert/strict';
import { refusalAt, verify } from '../invariants.js';
import { assertMerged, clone, hasStoredIds, hasTemporaryIds, idFor } from '../reference.js';
import { failuresOf } from '../rules.js';
import { tagsOf } from '../tags.js';
import { clearHistory, valuesOf } from '../values.js';
import { leavesOf, messagesOf, pick, take } from './shared.js';

function track(world, promise, onResolve = () => {}) {
  world.unresolved++;
  promise.then((result) => (world.unresolved--, onResolve(result)));
}

/** The server gives new rows their ids and tidies the note. */
function store(world, save) {
  if (save.stored) return;
  const { note, rows } = save.values;
  save.stored = { ...save.values, note: note && `${note}.`, rows: rows.map((row) => ({ ...row, id: idFor(row.tag) })) };
  // If the form no longer waits for the ids, the new rows would rightly come back as somebody else's.
  if (save.stored.id === world.server.id && (save.isRunning() || hasStoredIds(rows))) world.server = clone(save.stored);
}

async function markSaved(world, save) {
  const { form, expected } = world;
  save.form.markSaved({ stored: save.stored });
  if (save.isRunning()) {
    world.ledger.send(save.stored, expected.clean);
    const result = valuesOf(form).editing;
    assertMerged('markSaved', { base: save.values, mine: expected.editing, theirs: save.stored, result });
    world.expected = {
      clean: clone({ ...save.stored, wordTags: save.sent.wordTags }),
      editing: { ...clone(result), wordTags: expected.editing.wordTags },
    };
    // Whether the server's answer clears the history is left open.
    if (!form.state.canUndo && !form.state.canRedo) clearHistory(world);
    world.history.typingIn = undefined;
  }
  await verify(world);
}

/** Where the row that was sent at `keypath` is now, or `undefined` if it is gone. */
function followRow(world, save, keypath) {
  const [list, index, ...rest] = keypath.split('.');
  if (!save.keys[list]) return keypath;
  const tag = tagsOf(save.sent, list)[index];
  const tags = tagsOf(world.expected.editing, list);
  const handles = world.form.field(list).items();
  const withKey = handles.findIndex(({ key }) => key === save.keys[list][index]);
  // A row that has been in no version of the form for a while comes back as a new one. `assertKeys` covers all others.
  if (withKey < 0) return undefined;
  // A leaf that a delivery has brought may be one that was sent and then removed, so only its key can tell.
  const now = world.guessed.has(tag) || world.guessed.has(tags[withKey]) ? withKey : tags.indexOf(tag);
  return now < 0 ? undefined : [list, now, ...rest].join('.');
}

export const SAVING = {
  answerCheck: (world, { at, to }) => take(world.checks, at)?.(to % 10 === 9),
  async answerAllChecks(world, { at }) {
    while (world.checks.length) take(world.checks, at)(false);
  },
  timePasses: (world) => world.clock.runTimers(),
  validate(world) {
    track(world, world.form.validate(), (isValid) => {
      if (!isValid) return;
      const { editing } = valuesOf(world.form);
      world.ledger.check(editing);
      world.faults.push(...failuresOf(editing).map((failure) => `validate() gave true although ${failure}`));
    });
  },

  submit(world) {
    // No server knows a temporary id, so an app must not send one.
    if (!hasTemporaryIds(world.expected.editing.rows)) track(world, world.form.submit());
  },
  /** Gets as far as `onSubmit` if the values allow, so that many sequences have a save running. */
  async submitAndCheck(world, step) {
    SAVING.submit(world);
    await verify(world);
    await SAVING.answerAllChecks(world, step);
  },
  cancel: (world) => world.form.cancel(),
  serverStores(world, { at }) {
    const save = pick(world.saves, at);
    if (save && hasStoredIds(save.values.rows)) store(world, save);
  },
  async saveSucceeds(world, { at, to, variant }) {
    const save = pick(world.saves, at);
    if (!save) return;
    store(world, save);
    if (to % 2) {
      world.refetch();
      await verify(world);
    }
    if (save.isRunning()) world.snapshot = undefined;
    if (variant % 2 && !save.signal.aborted) {
      await markSaved(world, save);
    } else if (save.isRunning()) {
      world.expected.clean = clone(save.sent);
      world.history.typingIn = undefined;
    }
    world.saves.splice(world.saves.indexOf(save), 1);
    save.resolve();
  },
  saveFails: (world, { at }) => take(world.saves, at)?.reject(new Error('down')),
  saveIsRefused(world, { at, to, list, variant }) {
    const { form, expected } = world;
    const save = take(world.saves, at);
    if (!save) return;
    // The server names a row by the index at which it was sent.
    const leaves = leavesOf(save.values);
    const keypath =
      (variant &&
        pick(
          leaves.filter((leaf) => leaf.startsWith(list)),
          to,
        )) ||
      pick(leaves, to);
    const now = save.epoch === world.epoch ? followRow(world, save, keypath) : undefined;
    const message = now ? refusalAt(form, expected.editing, now) : 'this must not show';
    const before = messagesOf(form);
    save.form.setErrors({ [keypath]: message });
    // The error of a field's own rule may stay in front of the server's.
    const isBehind = before[now] && !before[now].endsWith('refused') && messagesOf(form)[now] === before[now];
    assert.deepEqual(messagesOf(form), { ...before, ...(now && !isBehind && { [now]: message }) });
    save.resolve();
  },
};
