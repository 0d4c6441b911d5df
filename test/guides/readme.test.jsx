import { render, screen } from '@testing-library/react';
import { samplesOf } from '../support/samples';
import { alerts, append, button, input, press, replace, slow } from './support';

const sample = samplesOf('README.md');
const { NameEditor } = sample('NameEditor.jsx');
const { ProjectEditor } = sample('ProjectEditor.jsx');
const PROJECT = { id: 1, name: 'Garden', address: { city: 'York', zip: 'Y1' } };

function open() {
  const patch = slow();
  const { rerender } = render(<ProjectEditor project={PROJECT} patch={patch} />);
  return { patch, deliver: (news) => rerender(<ProjectEditor project={{ ...PROJECT, ...news }} patch={patch} />) };
}

test('the class checks before it saves, reverts, and is clean once the saved project comes back', async () => {
  const save = jest.fn();
  const { rerender } = render(<NameEditor project={PROJECT} save={save} />);
  await replace('Name', '');
  await press('Save');
  expect([alerts(), save.mock.calls]).toEqual([['This field is required.'], []]);
  await press('Revert');
  await append('Name', 's');
  await press('Save');
  expect(save.mock.calls).toEqual([[{ ...PROJECT, name: 'Gardens' }]]);
  rerender(<NameEditor project={save.mock.lastCall[0]} save={save} />);
  expect(screen.queryByText('Revert')).toBeNull();
});

test('takes no input while the project is loading', () => {
  const { rerender } = render(<ProjectEditor />);
  expect(input('Name')).toBeDisabled();
  rerender(<ProjectEditor project={PROJECT} />);
  expect([input('Name').disabled, input('Name').value]).toEqual([false, 'Garden']);
});

test('sends nothing over a conflict until it is decided', async () => {
  const { patch, deliver } = open();
  await append('Name', 's');
  deliver({ name: 'Meadow' });
  await press('Save');
  expect(patch).not.toHaveBeenCalled();
  await press('Keep my name');
  await press('Save');
  expect(patch.sent()).toEqual([{ id: 1, name: 'Gardens' }]);
});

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
