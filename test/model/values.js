// No edit is gone. A step says exactly what it does to the values, and only a delivery may change them otherwise.
import assert from 'node:assert/strict';
import { assertMerged, clone, isEqual, isSame } from './reference.js';
import { dataOf, forgetAbsentRows, noteUnrecognizable, tagMerged } from './tags.js';

const copies = new WeakMap();

/** Most steps leave `clean` as it is, and many `editing` too, so each Map is converted once. Do not change the result. */
function toPlain(map) {
  if (!copies.has(map)) copies.set(map, map.toJS());
  return copies.get(map);
}

export const valuesOf = ({ state }) => ({ clean: toPlain(state.clean), editing: toPlain(state.editing) });

export const clearHistory = (world) => void (world.history = { past: [], future: [] });

export function assertValues(world, actual) {
  const { form, ledger, expected, published } = world;
  if (form.state.isSubmitting || !ledger.hasDelivery()) return assertUnchanged(world, actual);
  ledger.assertDelivered(expected.clean, actual.clean, world.server);
  if (isEqual(actual.clean, dataOf(expected.clean))) return assertUnchanged(world, actual);
  noteUnrecognizable(world, expected, published);
  forgetAbsentRows(world);
  assertEditsKept(world, actual);
  clearHistory(world);
  world.expected = tagMerged(world, clone(actual));
}

function assertUnchanged({ expected }, actual) {
  const values = { clean: dataOf(expected.clean), editing: dataOf(expected.editing) };
  if (!isEqual(actual, values)) assert.deepEqual(actual, values);
}

function assertEditsKept({ form, expected, ledger, conflicts, guessed }, actual) {
  const sides = { base: expected.clean, mine: expected.editing, theirs: actual.clean, result: actual.editing };
  for (const [keypath, theirs] of assertMerged('editing', sides, guessed)) {
    // A conflict is over when they go back to the value that it began with.
    const isTakenBack = conflicts?.some(({ base }) => isSame(base, theirs));
    if (isTakenBack || ledger.wasChecked(keypath, theirs)) continue;
    assert(form.state.conflicts.has(keypath), `both sides changed ${keypath}, but it is no conflict`);
  }
}
