// The figures that entrants are compared on. Each takes an entrant and a number of fields.
import { ruleCalls } from '../entrants/shared.jsx';
import { checkMove, checkTyping, expect, expectField, expectValues, moved } from './checks.js';
import * as stage from './stage.js';
import { settle } from './tasks.js';
import { timeEach, timeRepeated } from './timing.js';

const WARM_UP_SIZE = 20;

/** Checks a small form and a small list, which also has the browser compile the entrant's code. */
export async function check({ Fields, List }) {
  const props = stage.fieldProps(WARM_UP_SIZE);
  await stage.mount(Fields, props);
  expectValues(Object.values(props.values));
  await checkTyping(stage.inputs()[1]);

  if (stage.actions()) {
    await stage.mount(Fields, stage.blankFieldProps(WARM_UP_SIZE));
    stage.actions().validateAll();
    await settle();
    expectValues(Array(WARM_UP_SIZE).fill(''));
  }

  await stage.mount(List, stage.listProps(WARM_UP_SIZE));
  await checkMove(0, WARM_UP_SIZE - 1);
  await stage.unmount();
}

export async function heap({ Fields }, size) {
  const props = stage.fieldProps(size);
  await stage.unmount();
  const before = await window.readHeap();
  await stage.mount(Fields, props);
  return ((await window.readHeap()) - before) / size;
}

export async function mount({ Fields }, size) {
  const props = stage.fieldProps(size);
  const time = await timeEach(stage.unmount, () => stage.startMount(Fields, props));
  expectValues(Object.values(props.values));
  return time;
}

async function timeTyping(Component, props, size, texts) {
  await stage.ensureMounted(Component, props, size);
  const input = stage.inputs()[size >> 1];
  await checkTyping(input);

  let count = 0;
  const time = await timeRepeated(() => stage.type(input, texts[count++ % texts.length]));
  expectField(input, texts[(count - 1) % texts.length]);
  stage.type(input, 'typed');
  await settle();
  return time;
}

const TYPING = ['a', 'ab', 'abc', 'ab'];

export const keystroke = ({ Fields }, size) => timeTyping(Fields, stage.fieldProps(size), size, TYPING);

export const rowKeystroke = ({ List }, size) => timeTyping(List, stage.listProps(size), size, TYPING);

export const flip = ({ Fields }, size) => timeTyping(Fields, stage.fieldProps(size), size, ['', 'a']);

export async function validate({ Fields, hasBuiltInRule }, size) {
  await stage.ensureMounted(Fields, stage.fieldProps(size), size);
  let count = 0;
  ruleCalls.count = 0;
  const time = await timeRepeated(() => {
    count++;
    stage.actions().validateAll();
  });
  if (!hasBuiltInRule) expect('Every validation ran every rule', ruleCalls.count >= count * size, true);
  expect('Errors in a valid form', stage.errorCount(), 0);
  return time;
}

export async function validateFailing({ Fields }, size) {
  const props = stage.blankFieldProps(size);
  async function mountBlank() {
    await stage.mount(Fields, props);
    expect('Errors before validating', stage.errorCount(), 0);
  }
  const time = await timeEach(mountBlank, () => stage.actions().validateAll());
  expectValues(Object.values(props.values));
  return time;
}

async function timeMove({ List }, size, from, to) {
  await stage.ensureMounted(List, stage.listProps(size), size);
  let values = stage.inputs().map((input) => input.value);
  let count = 0;
  const move = () => {
    count++;
    stage.actions().move(from, to);
  };
  const time = await timeRepeated(move);

  // An even number of swaps would look the same as none.
  if (count % (to - from + 1) === 0) {
    move();
    await settle();
  }
  for (let done = 0; done < count; done++) values = moved(values, from, to);
  expectValues(values);
  return time;
}

export const moveNear = (entrant, size) => timeMove(entrant, size, size >> 1, (size >> 1) + 1);

export const moveFar = (entrant, size) => timeMove(entrant, size, 0, size - 1);
