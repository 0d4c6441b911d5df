// What the store and other people do.
import assert from 'node:assert/strict';
import { verify } from '../invariants.js';
import { clone, hasTemporaryIds, rowOf, setIn } from '../reference.js';
import { forgetKeys } from '../tags.js';
import { clearHistory, valuesOf } from '../values.js';
import { NO_RECORD } from '../world.js';
import { leavesOf, messagesOf, moveRow, pick, take, valueFor } from './shared.js';

function startAgain(world, record) {
  world.epoch++;
  world.ledger.startAgain();
  world.expectFresh(record);
  clearHistory(world);
}

/** Somebody else changes the record. The store refetches it, or makes the same change to its optimistic version. */
function othersChange(world, isPatch, change) {
  change(world.server);
  if (!isPatch || !world.snapshot) return world.refetch();
  const patched = clone(world.published);
  change(patched);
  world.publish(patched);
}

export const SOURCE = {
  reset(world) {
    // A form that starts from a temporary id cannot know that it is one, unless it is told.
    if (!world.namesTemporaryIds && hasTemporaryIds(world.published.rows)) world.refetch();
    world.form.reset();
    startAgain(world, world.published);
  },

  othersEdit(world, { at, kind, variant }) {
    const keypath = pick(leavesOf(world.server), at);
    const value = valueFor(world, kind, keypath);
    const [part, index, key] = keypath.split('.');
    const { rows, payee } = world.server;
    othersChange(world, variant % 2, (record) => {
      if (part === 'rows') return Object.assign(rowOf(record, rows[index]) ?? {}, { [key]: value });
      if (part === 'payee' && record.payee.id !== payee.id) return;
      if (part === 'words' && index >= record.words.length) return;
      setIn(record, keypath, value);
    });
  },
  othersReplacePayee(world, { at, to, variant }) {
    othersChange(world, variant % 2, (record) => setIn(record, 'payee', world.newPayee(at, to)));
  },
  othersRearrange(world, { at, to, variant, list }) {
    const added = list === 'rows' ? world.newRow(true) : world.newWord(to);
    const changes = [
      (rows) => rows.splice(at % (rows.length + 1), 0, clone(added)),
      (rows) => take(rows, at),
      (rows) => moveRow(rows, at % rows.length, to % rows.length),
    ];
    const change = pick(changes, variant);
    // Only an insertion means the same in both versions of the List.
    othersChange(world, variant === 3, (record) => change(record[list]));
  },
  async storeRollsBack(world) {
    await verify(world);
    const { form, snapshot } = world;
    if (!snapshot) return;
    const [state, messages] = [form.state, messagesOf(form)];
    world.snapshot = undefined;
    world.publish(snapshot);
    if (form.state.editing.equals(state.editing))
      assert.deepEqual(messagesOf(form), messages, 'a rollback took an error');
  },
  sourceRepeats: (world) => world.publish(world.published),
  sourceCatchesUp: (world) => world.refetch(),
  sourceSwitches(world) {
    world.server = world.newRecord();
    world.refetch();
    startAgain(world, world.server);
  },
  sourceBlinks(world) {
    world.publish(null);
    assert.deepEqual(valuesOf(world.form), { clean: NO_RECORD, editing: NO_RECORD });
    world.refetch();
    forgetKeys(world);
    clearHistory(world);
  },
};
