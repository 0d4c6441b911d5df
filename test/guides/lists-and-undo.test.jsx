import { fireEvent, render, screen } from '@testing-library/react';
import * as library from 'keypath-form';
import { StrictMode } from 'react';
import { alerts, append, button, guide, input, press, replace, slow } from './support';

const [DIG, SOW] = ['Dig', 'Sow'].map((title, index) => ({ id: index + 1, title }));
const titles = () => screen.queryAllByRole('textbox').map(({ value }) => value);

function open(tasks = [DIG, SOW], modules = {}) {
  const { TaskEditor } = guide('lists-and-undo', { modules })('TaskEditor.jsx');
  const save = slow();
  const { rerender } = render(<TaskEditor project={{ id: 1, tasks }} save={save} />, { wrapper: StrictMode });
  return { save, deliver: (next) => rerender(<TaskEditor project={{ id: 1, tasks: next }} save={save} />) };
}

test('a row without an id takes its element and its error along, and nothing is added to the data', async () => {
  const { save } = open([{ title: 'Dig' }]);
  await press('Add a task');
  await press('Save');
  const added = input('Task 2');
  await press('Move task 2 up');
  expect(input('Task 1')).toBe(added);
  expect(added).toBeInvalid();
  expect(input('Task 2')).toBeValid();

  await press('Remove task 1');
  expect(alerts()).toEqual([]);
  await press('Save');
  expect(save.sent()).toStrictEqual([{ id: 1, tasks: [{ title: 'Dig' }] }]);
});

test('a double click on Remove spares the row that moves up, and the keyboard still removes it', () => {
  open();
  for (const detail of [1, 2]) fireEvent.click(button('Remove task 1'), { detail });
  expect(titles()).toEqual(['Sow']);
  fireEvent.click(button('Remove task 1'), { detail: 0 });
  expect(titles()).toEqual([]);
});

test('an empty list is refused', async () => {
  const { save } = open([DIG]);
  await press('Remove task 1');
  await press('Save');
  expect(alerts()).toEqual(['Add a task.']);
  expect(save).not.toHaveBeenCalled();
});

test('typing, a list operation and a batch are one step each', async () => {
  open();
  const states = [titles()];
  for (const step of [
    () => append('Task 1', ' deep'),
    () => press('Move task 2 up'),
    () => press('All capitals'),
    () => press('Add a task'),
    () => press('Remove task 1'),
  ]) {
    await step();
    states.push(titles());
  }
  expect(states.at(-1)).toEqual(['DIG DEEP', '']);

  for (const state of states.slice(0, -1).reverse()) {
    await press('Undo');
    expect(titles()).toEqual(state);
  }
  expect(button('Undo')).toBeDisabled();
  await press('Redo');
  expect(titles()).toEqual(states[1]);
});

test("an undo leaves a colleague's change in place", async () => {
  const { deliver } = open();
  await append('Task 1', ' deep');
  deliver([DIG, { ...SOW, title: 'Sow peas' }]);
  await press('Undo');
  expect(titles()).toEqual(['Dig', 'Sow peas']);
});

test("without history: 'merge', new data empties the history", async () => {
  const Form = (options) => library.Form({ ...options, history: undefined });
  const { deliver } = open(undefined, { 'keypath-form': { ...library, Form } });
  await append('Task 1', ' deep');
  deliver([DIG, { ...SOW, title: 'Sow peas' }]);
  expect(button('Undo')).toBeDisabled();
});

test('a new row gets its id, though it has been moved and edited during the save', async () => {
  const { save } = open([DIG]);
  await press('Add a task');
  await replace('Task 2', 'Sow{Enter} peas');
  await press('Move task 2 up');
  await save.answer({ id: 1, tasks: [DIG, SOW] });
  await press('Save');
  expect(save.sent()[1].tasks).toEqual([{ id: 2, title: 'Sow peas' }, DIG]);
});
