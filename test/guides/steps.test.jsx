import { render } from '@testing-library/react';
import { StrictMode } from 'react';
import { alerts, append, button, guide, input, press, user } from './support';

const { Wizard } = guide('steps')('Wizard.jsx');

async function openSecondStep(onSave) {
  const save = jest.fn(onSave);
  render(<Wizard save={save} />, { wrapper: StrictMode });
  await append('Name', 'Desk{Enter}');
  return save;
}

test('stays on a step that fails, and focuses its input', async () => {
  render(<Wizard />);
  await press('Next');
  expect(input('Name')).toHaveFocus();
  expect(alerts()).toEqual(['This field is required.']);
});

test('Enter, Back and Next each put the focus in the step that they open', async () => {
  await openSecondStep();
  expect(input('City')).toHaveFocus();
  expect(alerts()).toEqual([]);
  await press('Back');
  expect(input('Name')).toHaveFocus();
  await press('Next');
  expect(input('City')).toHaveFocus();
});

test('saves the values of every step', async () => {
  const save = await openSecondStep();
  await append('City', 'York{Enter}');
  expect(save.mock.calls.map(([values]) => values)).toEqual([{ person: { name: 'Desk' }, address: { city: 'York' } }]);
});

test('an error in a later step does not block Next', async () => {
  const save = await openSecondStep();
  await press('Save');
  await press('Back');
  await press('Next');
  expect(input('City')).toBeInvalid();
  expect(save).not.toHaveBeenCalled();
});

test('a double click on Next does not save', async () => {
  const save = await openSecondStep();
  await append('City', 'York');
  await press('Back');
  await user().dblClick(button('Next'));
  expect(input('City')).toHaveValue('York');
  expect(save).not.toHaveBeenCalled();
});

test("the submit checks an earlier step's rule, and opens that step", async () => {
  const save = await openSecondStep((values, { form }) => form.setValue('person.name', ''));
  await append('City', 'York{Enter}');
  await press('Save');
  expect(save).toHaveBeenCalledTimes(1);
  expect(input('Name')).toBeInvalid();
  expect(input('Name')).toHaveFocus();
});

const ANSWERS = [{ 'person.name': 'Taken.' }, { person: { name: ['Taken.'] } }];

test.each(ANSWERS)('opens the step that the server names in %j, and focuses its input', async (errors) => {
  await openSecondStep((values, { form }) => form.setErrors(errors));
  await append('City', 'York{Enter}');
  expect(input('Name')).toHaveAccessibleDescription('Taken.');
  expect(input('Name')).toHaveFocus();
});
