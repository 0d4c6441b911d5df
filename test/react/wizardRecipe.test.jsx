// Runs the wizard of docs/validation.md, as it is printed there.
import { transformSync } from '@babel/core';
import { fireEvent, render, screen } from '@testing-library/react';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { StrictMode } from 'react';
import { load } from './compile';
import { settle } from '../support/react';

const page = readFileSync(join(__dirname, '../../docs/validation.md'), 'utf8');
const [sample] = page.match(/^\/\/ Wizard\.tsx$[^]*?(?=^```)/m);
const { Wizard } = load(
  transformSync(sample, {
    filename: 'Wizard.tsx',
    presets: [
      ['@babel/preset-env', { targets: { node: 'current' }, modules: 'commonjs' }],
      ['@babel/preset-react', { runtime: 'automatic' }],
      '@babel/preset-typescript',
    ],
  }).code,
);

const type = (label, value) => fireEvent.change(screen.getByLabelText(label), { target: { value } });
const press = (name) => settle(() => fireEvent.click(screen.getByRole('button', { name })));

function renderWizard(save = jest.fn()) {
  render(<Wizard save={save} />, { wrapper: StrictMode });
  return save;
}

async function fillBothSteps() {
  type('Name', 'Front Desk');
  await press('Next');
  type('City', 'York');
}

test('stays on a step until it is valid, and then saves every step', async () => {
  const save = renderWizard();
  await press('Next');
  expect(screen.getByLabelText('Name')).toHaveFocus();
  expect(screen.getByRole('alert')).toHaveTextContent('This field is required.');

  await fillBothSteps();
  await press('Save');
  expect(save.mock.calls.map(([values]) => values)).toEqual([
    { person: { name: 'Front Desk' }, address: { city: 'York' } },
  ]);
});

test('an invalid later step does not block Next', async () => {
  const save = renderWizard();
  type('Name', 'Front Desk');
  await press('Next');
  await press('Save');
  await press('Back');
  await press('Next');
  expect(screen.getByLabelText('City')).toBeInvalid();
  expect(save).not.toHaveBeenCalled();
});

test("an earlier step's rule still blocks the save, and its step opens", async () => {
  const save = renderWizard(jest.fn((_, { form }) => form.setValue('person.name', '')));
  await fillBothSteps();
  await press('Save');
  await press('Save');
  expect(save).toHaveBeenCalledTimes(1);
  expect(screen.getByLabelText('Name')).toBeInvalid();
  expect(screen.getByLabelText('Name')).toHaveFocus();
});

test('opens the step that the server refuses', async () => {
  renderWizard((_, { form }) => form.setErrors({ person: { name: ['Taken.'] } }));
  await fillBothSteps();
  await press('Save');
  expect(screen.getByLabelText('Name')).toHaveAccessibleDescription('Taken.');
  expect(screen.getByLabelText('Name')).toHaveFocus();
});
