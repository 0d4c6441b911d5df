import { render, renderHook, screen } from '@testing-library/react';
import { useState } from 'react';
import { createForm, decimal, useForm, validators } from 'keypath-form';
import { samplesOf } from '../support/samples';
import { alerts, append, input, press, replace, settle, slow } from './support';

const sample = samplesOf('docs/recipes.md');

test('a wrong password is emptied, and its message stays until the user types', async () => {
  const { Login } = sample('Login.jsx');
  const logIn = slow();
  render(<Login logIn={logIn} />);
  await append('Email', 'a@example.com');
  await append('Password', 'guess{Enter}');
  await logIn.answer(false);
  expect([alerts(), input('Password').value]).toEqual([['Wrong address or password.'], '']);
  expect(input('Password')).toHaveFocus();
  await append('Password', 'x');
  expect(alerts()).toEqual([]);
});

test('a total is shown and sent', async () => {
  const { Order } = sample('Order.jsx');
  const save = jest.fn();
  render(<Order save={save} />);
  await replace('Quantity', '3{Enter}');
  expect(screen.getByRole('status')).toHaveTextContent('15');
  expect(save.mock.calls).toEqual([[{ qty: 3, price: 5, total: 15 }]]);
});

test('a dictionary is not saved with a key twice', async () => {
  // The advice about an error that nothing shows would come on a slow machine only.
  jest.useFakeTimers();
  const { useLabels } = sample('useLabels.js');
  const save = jest.fn();
  const { form } = renderHook(() => useLabels({ a: 'One', b: 'Two' }, save)).result.current;
  for (const key of ['a', 'c']) {
    await settle(() => form.setValue('rows.1.key', key));
    await settle(form.submit);
  }
  expect(save.mock.calls).toEqual([[{ a: 'One', c: 'Two' }]]);
});

test('rows that are set at once keep their errors, and one undo takes the step back', () => {
  const { addAll, removeDone } = sample('rows.js');
  const tasks = [{ text: 'Ink', isDone: true }, { text: '' }];
  const form = createForm({ initialState: { tasks }, fields: { 'tasks.*.text': validators.required() } });
  form.validateAll();
  removeDone(form.field('tasks'));
  addAll(form.field('tasks'), [{ text: 'Pen' }, { text: 'Pad' }]);
  expect([form.value.tasks.length, [...form.state.errors.keys()]]).toEqual([3, ['tasks.0.text']]);
  form.undo();
  expect(form.value.tasks).toEqual([{ text: '' }]);
});

describe("a row's dialog", () => {
  const { RowDialog } = sample('RowDialog.jsx');

  async function open() {
    const created = createForm({ initialState: { lines: [{ title: 'Ink', price: 5 }] } });
    function Page() {
      const { form } = useForm(created);
      const [isOpen, setOpen] = useState(true);
      const row = form.field('lines.0');
      return (
        <>
          <input aria-label="Price" {...row.field('price').inputProps(decimal({ locale: 'en' }))} />
          {isOpen && <RowDialog form={form} row={row} close={() => setOpen(false)} />}
        </>
      );
    }
    render(<Page />);
    await append('Price', 'x');
    await replace('New title', 'Pen');
    return created;
  }

  test('leaves the row alone at Cancel', async () => {
    const form = await open();
    await press('Cancel');
    expect([form.value.lines, input('Price').value]).toEqual([[{ title: 'Ink', price: 5 }], '5x']);
  });

  test('replaces its values and its unreadable text at Apply', async () => {
    const form = await open();
    await press('Apply');
    expect([form.value.lines, input('Price').value]).toEqual([[{ title: 'Pen', price: 5 }], '5']);
    expect([form.state.errors.size, screen.queryByRole('dialog')]).toEqual([0, null]);
  });
});
