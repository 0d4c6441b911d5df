// No edit is gone. A step says exactly what it does to the values, and only a delivery may change them otherwise.
import assert from 'node:assert/strict';
import { noteUnplaced, withoutEchoes } from './echoes.js';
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

export const hasWaitingDelivery = (world) => !isEqual(world.applied, withoutEchoes(world));

export function assertValues(world, actual) {
  if (world.form.state.isSubmitting) return assertUnchanged(world, actual);
  const { applied, published, outdated } = world;
  const latest = withoutEchoes(world);
  noteUnplaced(world, latest);
  // A delivery that brings nothing new may still move a row whose place was a guess.
  const mayPlaceRows = world.unplaced.size > 0 && world.seen !== published;
  if (isEqual(applied, latest) && !mayPlaceRows) assertUnchanged(world, actual);
  else assertDelivered(world, actual, withoutEchoes({ echoes: outdated, published: latest, applied }));

  world.applied = latest;
  world.seen = published;
  world.echoes = world.echoes.filter((echo) => echo.isIn(published));
  world.outdated = [];
}

function assertUnchanged({ expected }, actual) {
  const values = { clean: dataOf(expected.clean), editing: dataOf(expected.editing) };
  if (!isEqual(actual, values)) assert.deepEqual(actual, values);
}

function assertDelivered(world, actual, delivered) {
  const { form, expected, applied, unplaced } = world;
  noteUnrecognizable(world, expected, delivered);
  forgetAbsentRows(world);
  // What the source has changed goes into `clean`. What it repeats does not.
  assertMerged('clean', { base: applied, mine: delivered, theirs: expected.clean, result: actual.clean }, unplaced);
  const sides = { base: expected.clean, mine: expected.editing, theirs: actual.clean, result: actual.editing };
  for (const [keypath, theirs] of assertMerged('editing', sides)) {
    // A conflict is over when they go back to the value that it began with.
    const isTakenBack = world.conflicts?.some(({ base }) => isSame(base, theirs));
    assert(isTakenBack || form.state.conflicts.has(keypath), `both sides changed ${keypath}, but it is no conflict`);
  }
  if (!isEqual(actual.clean, dataOf(expected.clean))) clearHistory(world);
  world.expected = tagMerged(world, clone(actual));
}
