import { act, render, screen, within } from '@testing-library/react';
import { Record, Set } from 'immutable';
import { StrictMode } from 'react';
import { createStore } from 'zustand/vanilla';
import { FormInspector, createForm, fromStore } from 'keypath-form';
import { inOneTick, needsText, settle } from '../../support/react';

function setUp(options) {
  const form = createForm(options);
  return { form, ...render(<FormInspector form={form} className="inspector" />, { wrapper: StrictMode }) };
}

const rowsOf = (name) =>
  [...screen.getByRole('table', { name }).tBodies[0].rows].map((row) => [...row.cells].map((cell) => cell.textContent));

const actions = () =>
  within(screen.getByRole('list', { name: 'Recent actions' }))
    .queryAllByRole('listitem')
    .map((item) => item.textContent);

test('shows the values against clean, and marks those that differ', () => {
  const { form, container } = setUp({ initialState: { name: 'Ink', rows: [{ size: 1 }] } });
  act(() => form.setValue('rows.0.size', '1'));
  expect(rowsOf('Values')).toEqual([
    ['name', '"Ink"', '"Ink"'],
    ['rows.0.size', '1', '"1"'],
  ]);
  expect([...container.querySelectorAll('mark')].map((mark) => mark.textContent)).toEqual(['"1"']);
  expect(screen.getByRole('region')).toHaveClass('inspector');
  expect(screen.getByRole('region')).toHaveTextContent('isDirty: true');
});

test('shows what was added and what was removed', () => {
  const { form } = setUp({ initialState: { removed: 1 } });
  act(() => form.setValue({ added: 2 }));
  expect(rowsOf('Values').sort()).toEqual([
    ['added', 'undefined', '2'],
    ['removed', '1', 'undefined'],
  ]);
});

test('shows the errors', () => {
  const { form } = setUp({ fields: { name: needsText, '': () => '<b>Locked</b>' } });
  inOneTick(form.validateAll);
  expect(rowsOf(/Errors/).map(([, message]) => message)).toEqual(
    expect.arrayContaining(['Enter something.', '<b>Locked</b>']),
  );
});

test('shows the three sides of a conflict', () => {
  const store = createStore(() => ({ id: 7, name: 'Ink' }));
  const { form } = setUp({ initialStateGetter: fromStore(store) });
  act(() => form.setValue('name', 'Paper'));
  act(() => store.setState({ name: 'Glue' }));
  expect(rowsOf('Conflicts (1)')).toEqual([['name', '"Ink"', '"Paper"', '"Glue"']]);
});

test('shows each action once, for a form with no name or dispatcher', async () => {
  const { form } = setUp({ confirmationDuration: 0 });
  act(form.field('name').handleFocus);
  act(() => form.setValue('name', 'Ink'));
  await settle(form.submit);
  expect(actions()).toEqual(
    [/focused name/, /changed name/, /validationStarted/, /saved/, /submitSuccess/].map(expect.stringMatching),
  );
});

test('keeps only the recent actions', () => {
  const { form } = setUp();
  act(() => Array.from({ length: 200 }, (_, index) => form.setValue(`field${index}`, 1)));
  expect(actions().length).toBeLessThan(50);
  expect(actions().at(-1)).toContain('field199');
});

test('takes no action away from the dispatcher', () => {
  const dispatch = jest.fn();
  const { form, unmount } = setUp({ name: 'item', dispatcher: { dispatch } });
  act(() => form.setValue('name', 'Ink'));
  unmount();
  form.setValue('name', 'Paper');
  expect(dispatch).toHaveBeenCalledTimes(2);
});

test('shows every kind of value', () => {
  class Cyclic {
    self = this;
  }
  const initialState = {
    date: new Date(0),
    badDate: new Date(NaN),
    file: new File([], 'logo.png'),
    big: 5n,
    nan: NaN,
    set: Set([1]),
    record: Record({ x: 1 })(),
    cyclic: new Cyclic(),
    symbol: Symbol('tag'),
    list: [],
    map: {},
  };
  setUp({ initialState });
  expect(Object.fromEntries(rowsOf('Values'))).toMatchObject({
    date: '1970-01-01T00:00:00.000Z',
    badDate: 'Invalid Date',
    file: expect.stringContaining('logo.png'),
    big: '5',
    nan: 'NaN',
    'record.x': '1',
    list: '[]',
    map: '{}',
  });
});

test('shows a Map that took the place of a leaf with its content', () => {
  const { form } = setUp({ initialState: { city: '' } });
  act(() => form.setValue('city', { name: 'Oslo' }));
  expect(screen.getByRole('table', { name: 'Values' })).toHaveTextContent('Oslo');
});

test('of a large form shows the changed values first, and says that there are more', () => {
  const { form } = setUp({ initialState: { rows: Array(1000).fill(0) } });
  act(() => form.setValue('rows.999', 1));
  const rows = rowsOf('Values');
  expect(rows.length).toBeLessThan(200);
  expect(rows[0]).toEqual(['rows.999', '0', '1']);
  expect(rows.at(-1)[0]).toContain('more');
});

test('says what to write when it has no form', () => {
  expect(() => render(<FormInspector />)).toThrow('form={form}');
});
