import { render, screen } from '@testing-library/react';
import { samplesOf } from '../support/samples';
import { alerts, append, button, input, press, replace, slow } from './support';

const { ProjectEditor } = samplesOf('README.md')('ProjectEditor.jsx');
const PROJECT = { id: 1, name: 'Garden', address: { city: 'York', zip: 'Y1' } };

function open() {
  const patch = slow();
  const { rerender } = render(<ProjectEditor project={PROJECT} patch={patch} />);
  return { patch, deliver: (news) => rerender(<ProjectEditor project={{ ...PROJECT, ...news }} patch={patch} />) };
}

test('merges a newer project, and sends only the id and the changes', async () => {
  const { patch, deliver } = open();
  await replace('City', 'Leeds');
  deliver({ name: 'Meadow' });
  expect(input('Name')).toHaveValue('Meadow');
  await press('Save');
  expect(patch.sent()).toEqual([{ id: 1, address: { city: 'Leeds' } }]);
  await patch.answer();
  expect(button('Save')).toBeDisabled();
});

test('shows a failed save, and keeps what was typed', async () => {
  const { patch } = open();
  await append('Name', 's{Enter}');
  await patch.fail();
  expect(alerts()).toEqual(['Could not save. Try again.']);
  expect(input('Name')).toHaveValue('Gardens');
});

test('reports a clash, and keeps what was typed', async () => {
  const { deliver } = open();
  await append('Name', 's');
  deliver({ name: 'Meadow' });
  expect(screen.getByText('Someone else has changed the same field.')).toBeInTheDocument();
  expect(input('Name')).toHaveValue('Gardens');
});

test("the input's rule blocks a save, and Undo takes the step back", async () => {
  const { patch } = open();
  await replace('City', '');
  await press('Save');
  expect(alerts()).toEqual(['This field is required.']);
  expect(patch).not.toHaveBeenCalled();
  await press('Undo');
  expect(input('City')).toHaveValue('York');
  expect(button('Save')).toBeDisabled();
});
