import { render } from '@testing-library/react';
import { alerts, append, guide, input, press, slow } from './support';

const { TypedEditor } = guide('typescript')('TypedEditor.tsx');
const PROJECT = { id: 1, name: 'Garden', tasks: [] };

test('waits for its record, checks an optional field, and takes the answer', async () => {
  const save = slow();
  const { rerender } = render(<TypedEditor project={undefined} save={save} />);
  expect(input('Name')).toBeDisabled();
  rerender(<TypedEditor project={PROJECT} save={save} />);

  await append('Note', `${'x'.repeat(41)}{Enter}`);
  expect(alerts()).toHaveLength(1);
  await append('Note', '{Backspace}');
  await press('Save');
  expect(save.sent()).toEqual([{ ...PROJECT, note: 'x'.repeat(40) }]);
  await save.answer({ ...PROJECT, note: 'Short' });
  expect(input('Note')).toHaveValue('Short');
});
