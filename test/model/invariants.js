// What must hold after every step.
import assert from 'node:assert/strict';
import { getIn, isSame } from './reference.js';
import { judge, ruleAt } from './rules.js';
import { assertKeys, keyAt } from './tags.js';
import { assertValues, valuesOf } from './values.js';

/** Lets the promises run, compares the form with `world.expected`, and makes it the start of the next step. */
export async function verify(world) {
  await new Promise(setImmediate);
  const actual = valuesOf(world.form);
  assert.equal(world.faults.join('; '), '');
  assertValues(world, actual);
  assertDirty(world.form, actual);
  assertErrors(world, actual);
  assertConflicts(world, actual);
  assertKeys(world);
  const { canUndo, canRedo } = world.form.state;
  assert.equal(canUndo, world.history.past.length > 0, 'canUndo is wrong');
  assert.equal(canRedo, world.history.future.length > 0, 'canRedo is wrong');
}

function assertDirty(form, { clean, editing }) {
  assert.equal(form.state.isDirty, !isSame(clean, editing), 'isDirty is wrong');
  for (const key of ['name', 'settings', 'payee', 'words', 'rows']) {
    assert.equal(form.field(key).isDirty(), !isSame(clean[key], editing[key]), `isDirty is wrong for ${key}`);
  }
}

/** A server's message names the value and the row that it was put on, so that it gives itself away anywhere else. */
export const refusalAt = (form, editing, keypath) =>
  `${getIn(editing, keypath)} in ${keyAt(form, keypath) ?? 'the form'} is refused`;

function assertErrors({ form, validateOnChange }, { editing }) {
  for (const [keypath, { details }] of form.state.errors) {
    const { message } = details;
    const value = getIn(editing, keypath);
    const hasOwnRule = ruleAt(keypath) && !/\d/.test(keypath);
    assert(value !== undefined || hasOwnRule, `there is an error at ${keypath}, which does not exist`);
    // Only a synchronous error may outlive its value, and only when changes are not validated.
    if (validateOnChange === false && message.includes(' is bad')) continue;
    const current = [
      `${value} is unchecked`,
      refusalAt(form, editing, keypath),
      ruleAt(keypath) && judge(editing, keypath),
    ];
    assert(current.includes(message), `${keypath} holds ${value}, but shows the stale error "${message}"`);
  }
}

function assertConflicts(world, { editing }) {
  const conflicts = world.form.state.conflicts.toJS();
  world.conflicts = Object.values(conflicts);
  for (const [keypath, { mine, theirs }] of Object.entries(conflicts)) {
    assert.deepEqual(mine, getIn(editing, keypath), `the conflict at ${keypath} does not show my value`);
    assert(!isSame(mine, theirs), `the two sides of the conflict at ${keypath} agree`);
  }
}

/** For when every promise has settled and every timer has run. */
export function assertAtRest({ form, unresolved }) {
  const { isSubmitting, isValidating, isConfirming, isValid, errors } = form.state;
  const stuck = Object.entries({ isSubmitting, isValidating, isConfirming, unresolved }).filter(([, isOn]) => isOn);
  assert.deepEqual(stuck, []);
  assert.equal(isValid, errors.size === 0);
}
