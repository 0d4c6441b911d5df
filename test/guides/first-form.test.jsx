import { render, screen } from '@testing-library/react';
import * as library from 'keypath-form';
import { StrictMode } from 'react';
import { alerts, append, button, guide, input, press, replace, wait } from './support';

const sample = guide('first-form');
const App = sample('App.jsx').default;
const status = () => screen.getByRole('status').textContent;

beforeEach(() => jest.useFakeTimers());

describe('the app', () => {
  beforeEach(() => void render(<App />, { wrapper: StrictMode }));

  test('turns Revert on for a letter, and off when it is deleted', async () => {
    expect(button('Revert')).toBeDisabled();
    await append('E-mail', 'a');
    expect(button('Revert')).toBeEnabled();
    await append('E-mail', '{Backspace}');
    expect(button('Revert')).toBeDisabled();
  });

  test('sends no empty name, and drops the error at the next letter', async () => {
    await replace('Name', '{Enter}');
    expect(input('Name')).toHaveAccessibleDescription('This field is required.');
    expect(button('Save')).toBeInTheDocument();
    await wait(500);
    expect(status()).toBe('');
    await append('Name', 'a');
    expect(alerts()).toEqual([]);
  });

  test("shows the server's answer, and reverts to it", async () => {
    await replace('Name', ' Orchard ');
    await press('Save');
    await wait(500);
    expect(status()).toBe('Saved.');
    expect(input('Name')).toHaveValue('Orchard');
    await append('Name', 's');
    await press('Revert');
    expect(screen.getByRole('heading')).toHaveTextContent(/^Orchard$/);
  });

  test('keeps what is typed during a save', async () => {
    await replace('Name', 'Orchard{Enter}');
    expect(button('Saving…')).toBeInTheDocument();
    await append('Name', 's');
    await wait(500);
    expect(input('Name')).toHaveValue('Orchards');
    expect(button('Revert')).toBeEnabled();
  });

  test('shows a failure, and keeps the edit', async () => {
    await replace('Name', 'fail{Enter}');
    await wait(500);
    expect(status()).toBe('The server is down.');
    expect(input('Name')).toHaveValue('fail');
  });
});

test('the editor does not render for the e-mail address, and leaves its prop unchanged', async () => {
  const useForm = jest.fn(library.useForm);
  const modules = { 'keypath-form': { ...library, useForm } };
  const { ProjectEditor } = guide('first-form', { modules })('ProjectEditor.jsx');
  const project = { id: 1, name: 'Garden', contact: { email: null } };
  render(<ProjectEditor project={project} />);
  await append('E-mail', 'a');
  useForm.mockClear();
  await append('E-mail', 'bc');
  expect(useForm).not.toHaveBeenCalled();
  await append('Name', 's');
  expect(useForm).toHaveBeenCalled();
  expect(project).toEqual({ id: 1, name: 'Garden', contact: { email: null } });
});

test('the class checks and saves with the same input', async () => {
  const { NameEditor } = sample('NameEditor.jsx');
  render(<NameEditor project={{ id: 1, name: 'Garden' }} />, { wrapper: StrictMode });
  await replace('Name', '{Enter}');
  expect(alerts()).toEqual(['This field is required.']);
  await replace('Name', ' Orchard {Enter}');
  await wait(500);
  expect(input('Name')).toHaveValue('Orchard');
  expect(button('Save')).toBeDisabled();
  expect(library.Form).toBe(library.withForm);
});
