import { act, render } from '@testing-library/react';
import { Draft, useForm } from 'keypath-form';

test('a conflict over a deleted row comes back alone, though they have also added a row that I edited', () => {
  localStorage.clear();
  let form;
  function Editor({ note }) {
    ({ form } = useForm({ initialStateGetter: () => note }));
    return <Draft form={form} storageKey="note" include={['rows']} />;
  }
  const row = (id, name) => ({ id, name });
  const next = { id: 1, rows: [row(3, 'Ink'), row(1, 'Paper, A4')] };
  const page = render(<Editor note={{ id: 1, rows: [row(1, 'Paper')] }} />);
  act(() => form.field('rows').remove(0));
  page.rerender(<Editor note={next} />);
  act(() => form.setValue('rows.0.name', 'Blue ink'));
  page.unmount();

  render(<Editor note={next} />);
  expect([form.value.rows, [...form.state.conflicts.keys()]]).toEqual([[row(3, 'Blue ink')], ['rows']]);
});
