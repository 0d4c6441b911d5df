// A form, and all that is around it: a store, a server, a clock, and the promises that the steps settle.
import { createForm, fromStore } from 'keypath-form/core';
import { createLedger } from './ledger.js';
import { clone, hasTemporaryIds, idFor, isEqual, isTemporaryId } from './reference.js';
import { RULES, failuresOf } from './rules.js';
import { dataOf, forgetKeys, withNewTags } from './tags.js';

export const NO_RECORD = { name: '', note: '', settings: { color: '' }, words: [], rows: [] };

export function createWorld({ validateOnChange, debounce, newRowsHaveIds, isOptimistic, namesTemporaryIds }) {
  let count = 0;
  let listener;

  const world = {
    newRowsHaveIds,
    namesTemporaryIds,
    validateOnChange,
    /** The checks and the calls of `onSubmit` that have not been answered, including those that were abandoned. */
    checks: [],
    saves: [],
    /** The calls of `submit` and `validate` that have not resolved. */
    unresolved: 0,
    /** What callbacks have found wrong. They cannot throw it, since the form would catch it. */
    faults: [],
    /** Goes up whenever the form should leave a running submit behind. */
    epoch: 0,
    history: { past: [], future: [] },
    /** What an optimistic store would roll back to. */
    snapshot: undefined,
    guessed: new Set(),

    newValue: (kind) => `${kind}-${++count}`,
    newRow(hasId, kind = 'ok') {
      const tag = world.newValue('row');
      return { ...(hasId && { id: idFor(tag) }), tag, label: world.newValue(kind), weight: '' };
    },
    /** There are few payees and currencies, so that the two sides often choose the same. */
    newPayee: (id, currency) => ({
      id: `payee-${id % 3}`,
      account: `account-${id % 3}`,
      currency: currency % 2 ? 'USD' : 'EUR',
    }),
    /** Words are often equal. */
    newWord: (at) => (at % 2 ? world.newValue('ok') : 'same'),
    newRecord: () => ({
      ...clone(NO_RECORD),
      id: world.newValue('record'),
      name: world.newValue('ok'),
      payee: world.newPayee(0, 0),
      words: [0, 1, 2, 3].map(world.newWord),
      rows: [world.newRow(true), world.newRow(true), world.newRow(true)],
    }),
    publish(record) {
      world.published = clone(record);
      world.ledger.publish(world.published, clone(world.server));
      listener();
    },
    /** The store fetches the record, and so loses what it had only assumed. */
    refetch() {
      world.snapshot = undefined;
      world.publish(world.server);
    },
    expectFresh(record) {
      const version = withNewTags(world, record);
      world.expected = { clean: clone(version), editing: clone(version) };
      forgetKeys(world);
    },
  };

  const toGetErrors = ({ now, later }) =>
    function getErrors(value, formData) {
      const read = (keypath) => formData.get(keypath);
      const failure = now?.(value, read);
      if (failure || !later) return failure;
      const answer = later(value, read);
      return new Promise((resolve, reject) => {
        world.checks.push((isOffline) => (isOffline ? reject(new Error(`${value} is unchecked`)) : resolve(answer)));
      });
    };

  function updateOptimistically(values) {
    const prefix = world.newValue('temporary');
    // A row that went back from its stored id to a temporary one could not be told from another row.
    world.snapshot ??= hasTemporaryIds(world.published.rows) ? clone(world.server) : world.published;
    world.publish({ ...values, rows: values.rows.map((row) => ({ id: `${prefix} ${idFor(row.tag)}`, ...row })) });
  }

  function onSubmit(values, context) {
    const isRunning = (save) => save.epoch === world.epoch && !save.signal.aborted;
    world.faults.push(...failuresOf(values).map((failure) => `onSubmit was called although ${failure}`));
    if (values.id !== world.server.id) world.faults.push('onSubmit was given a record that the form has left');
    if (world.saves.some(isRunning)) world.faults.push('onSubmit was called while it was running');
    const sent = clone(world.expected.editing);
    if (!isEqual(values, dataOf(sent))) world.faults.push('onSubmit was not given what the form holds');
    const keys = Object.fromEntries(
      ['rows', 'words'].map((list) => [
        list,
        world.form
          .field(list)
          .items()
          .map(({ key }) => key),
      ]),
    );
    if (isOptimistic) updateOptimistically(values);
    world.ledger.send(isOptimistic ? world.published : values, clone(world.expected.clean));
    return new Promise((resolve, reject) => {
      const save = {
        ...context,
        values,
        sent,
        keys,
        epoch: world.epoch,
        resolve,
        reject,
        isRunning: () => isRunning(save),
      };
      world.saves.push(save);
    });
  }

  world.server = world.newRecord();
  world.published = clone(world.server);
  world.ledger = createLedger(world.published);
  world.expectFresh(world.server);
  world.form = createForm({
    initialState: NO_RECORD,
    initialStateGetter: fromStore({ getState: () => world.published, subscribe: (fn) => ((listener = fn), () => {}) }),
    fields: Object.fromEntries(
      Object.entries(RULES).map(([keypath, rule]) => [
        keypath,
        { getErrors: toGetErrors(rule), debounce: rule.later && debounce },
      ]),
    ),
    isTemporaryId: namesTemporaryIds ? isTemporaryId : undefined,
    validateOnChange,
    onSubmit,
    onSubmitFail() {},
  });
  return world;
}

/** Holds back every timer until `runTimers`. Unlike jest's clock, this one also works in the long run's script. */
export function stopClock() {
  const { setTimeout, clearTimeout } = globalThis;
  const timers = new Set();
  globalThis.setTimeout = (task) => {
    const timer = { task };
    timers.add(timer);
    return timer;
  };
  globalThis.clearTimeout = (timer) => timers.delete(timer);
  return {
    timers,
    runTimers: () => [...timers].forEach((timer) => timers.delete(timer) && timer.task()),
    restore: () => Object.assign(globalThis, { setTimeout, clearTimeout }),
  };
}
