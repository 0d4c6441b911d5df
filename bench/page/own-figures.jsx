// The figures that only keypath-form has: its core with no React, and the heap that it leaves behind.
import { createForm, fromStore, useForm } from 'keypath-form';
import { Input } from '../entrants/keypath-form.jsx';
import { required, ruleCalls } from '../entrants/shared.jsx';
import { checkTyping, expect } from './checks.js';
import * as stage from './stage.js';
import { settle } from './tasks.js';
import { timeRepeated } from './timing.js';

export * from './growth.jsx';
export * from './survey.jsx';

const WRITES_PER_ACTION = 200;
const MOUNTS = 1000;
const FIELDS_PER_MOUNT = 5;
const ROWS = 10_000;
const ROWS_AT_ONCE = 100;

/**
 * Every field has a rule and a listener, and the form's listener reads the new `formState`.
 * A write is too short to wait after each, so one timed action, as a profile counts them, is many writes.
 */
export async function write(_, size) {
  const { names, values } = stage.fieldProps(size);
  const form = createForm({ initialState: values, validateOnChange: true });
  let heard = 0;
  for (const name of names) {
    form.field(name).addValidationFn({ getErrors: required });
    form.field(name).subscribe(() => heard++);
  }
  let state;
  form.subscribe(() => (state = form.state));

  const name = names[size >> 1];
  const { setValue } = form.field(name);
  let count = 0;
  ruleCalls.count = 0;
  const time = await timeRepeated(() => {
    for (let done = 0; done < WRITES_PER_ACTION; done++) setValue(count++ % 2 ? 'a' : 'ab');
  });
  expect('Listener calls', heard, count);
  expect('Rule calls', ruleCalls.count, count);
  expect('The last value', state.editing.get(name), 'a');
  return time / WRITES_PER_ACTION;
}

/** Bytes that a second pass of `work` leaves. The first fills the history and any caches. */
async function growth(work) {
  await work();
  const before = await window.readHeapData();
  await work();
  return (await window.readHeapData()) - before;
}

function Owner({ names, formOrOptions }) {
  const { form } = useForm(formOrOptions);
  return names.map((name) => <Input key={name} form={form.field(name)} />);
}

async function growthOverMounts(names, formOrOptions) {
  return growth(async () => {
    for (let done = 0; done < MOUNTS; done++) await stage.mount(Owner, { names, formOrOptions });
    await checkTyping(stage.inputs()[0]);
    await stage.unmount();
  });
}

export async function leftByMountsOnStore() {
  const { names, values } = stage.fieldProps(FIELDS_PER_MOUNT);
  const listeners = new Set();
  const store = {
    getState: () => values,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
  const initialStateGetter = fromStore(store, (state) => state);
  const left = await growthOverMounts(names, { initialStateGetter, validateOnChange: true });
  expect('Listeners left on the store', listeners.size, 0);
  return left;
}

export async function leftByMountsOnForm() {
  const { names, values } = stage.fieldProps(FIELDS_PER_MOUNT);
  const form = createForm({ initialState: values, validateOnChange: true });
  const left = await growthOverMounts(names, form);
  // Also keeps the form alive until the heap has been read.
  expect('The value after the last unmount', form.getValue(names[0]), 'typed');
  return left;
}

export async function leftByRows({ List }) {
  await stage.mount(List, stage.listProps(0));
  const { push, remove } = stage.actions();
  let lastId = 0;
  return growth(async () => {
    for (let added = 0; added < ROWS; added += ROWS_AT_ONCE) {
      for (let row = 0; row < ROWS_AT_ONCE; row++) push({ id: ++lastId, name: 'new' });
      await settle();
      expect('Rows after adding', stage.inputs().length, ROWS_AT_ONCE);
      for (let row = ROWS_AT_ONCE - 1; row >= 0; row--) remove(row);
      await settle();
      expect('Rows after removing', stage.inputs().length, 0);
    }
  });
}
