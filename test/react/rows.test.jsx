import { act, fireEvent, screen } from '@testing-library/react';
import { Component, StrictMode, memo } from 'react';
import { useField, withField } from 'keypath-form';
import { Input, deferred, inOneTick, needsText, renderForm, settle } from '../support/react';

function HookRow({ form, rule, onRead }) {
  const row = useField(form);
  onRead(row.key, row.getValue('name'));
  return <Input form={row.field('name')} validation={{ getErrors: rule }} />;
}

const ClassRow = withField(
  class extends Component {
    removeRule = this.props.form.addValidationFn({ keypath: 'name', getErrors: this.props.rule });
    render() {
      const { form, onRead } = this.props;
      onRead(form.key, form.getValue('name'));
      return <Input form={form.field('name')} />;
    }
  },
);

function Rows({ form, Row, keyOf = (row) => row.key, ...rest }) {
  return useField(form)
    .items()
    .map((row, index) => <Row key={keyOf(row, index)} form={row} {...rest} />);
}

const shown = () => screen.queryAllByRole('textbox').map((input) => input.value);

describe.each([
  ['useField', memo(HookRow)],
  ['withField', ClassRow],
])('rows with %s', (_, Row) => {
  function setUp(names, { rule = needsText, keyOf } = {}) {
    const onRead = jest.fn();
    const options = { initialState: { rows: names.map((name) => ({ name })) }, renderOn: [] };
    const draw = (form) => <Rows form={form.field('rows')} {...{ Row, rule, onRead, keyOf }} />;
    const { form } = renderForm(options, draw, { wrapper: StrictMode });
    return { form, rows: form.field('rows'), onRead };
  }

  test.each([
    ['it is moved up', (rows) => rows.move(1, 0), ['b', 'a', 'c']],
    ['it is moved down', (rows) => rows.move(1, 2), ['a', 'c', 'b']],
    ['it is swapped', (rows) => rows.swap(1, 0), ['b', 'a', 'c']],
    ['a row above is removed', (rows) => rows.remove(0), ['b', 'c']],
    ['a row is inserted above', (rows) => rows.insert(0, { name: 'd' }), ['d', 'a', 'b', 'c']],
    ['the list is replaced', (rows) => rows.setValue(rows.getValue().rest()), ['b', 'c']],
  ])('error, touched, check, focus and key go with a row when %s', async (_, change, order) => {
    const answer = deferred();
    const { form, rows, onRead } = setUp(['a', 'b', 'c'], { rule: () => 'Not this.' });
    form.addValidationFn({ keypath: 'rows.1.name', getErrors: () => answer.promise });
    const input = screen.getByDisplayValue('b');
    fireEvent.blur(input);
    act(() => input.focus());
    const { id } = input;

    await settle(() => change(rows));
    const keypath = `rows.${order.indexOf('b')}.name`;
    expect(shown()).toEqual(order);
    expect(input).toHaveFocus();
    expect([input.value, input.id, input.name]).toEqual(['b', id, keypath]);
    expect(input).toHaveAccessibleDescription('Not this.');
    expect([[...form.state.touched], form.field(keypath).isValidating()]).toEqual([[keypath], true]);
    await settle(() => answer.resolve('Taken.'));
    expect(form.getAllErrors().map((entry) => entry.keypath)).toEqual([keypath, keypath]);

    const reads = new Set(onRead.mock.calls.map(String));
    expect(reads.size).toBe(new Set(onRead.mock.calls.map(([key]) => key)).size);
  });

  test('a removed row is not rendered again, and its rule goes', async () => {
    const { form, rows, onRead } = setUp(['', 'b']);
    inOneTick(form.validateAll);
    onRead.mockClear();
    await settle(() => rows.remove(0));
    expect(onRead.mock.calls.filter(([, name]) => name !== 'b')).toEqual([]);
    expect(inOneTick(form.validateAll)).toBe(true);
  });

  test.each([
    ['an undo', (form) => form.undo()],
    ['a revert', (form) => form.revert()],
  ])('a row that %s brings back has its rule again, also in the tick of its removal', async (_, bringBack) => {
    const { form, rows } = setUp(['a', '']);
    await settle(() => {
      rows.remove(1);
      bringBack(form);
    });
    expect(shown()).toEqual(['a', '']);
    expect(inOneTick(form.validateAll)).toBe(false);
  });

  test('equal rows are told apart', () => {
    const { rows } = setUp(['a', 'a', 'a']);
    const [, second, third] = screen.getAllByRole('textbox');
    act(() => rows.remove(1));
    act(() => rows.push({ name: 'a' }));
    expect(second).not.toBeInTheDocument();
    expect(screen.getAllByRole('textbox')[1]).toBe(third);
    expect(new Set(screen.getAllByRole('textbox').map(({ id }) => id)).size).toBe(3);
  });

  test('that are keyed by index still have one rule each', async () => {
    const rule = jest.fn();
    const { form, rows } = setUp(['a', 'b', 'c'], { rule, keyOf: (_, index) => index });
    await settle(() => rows.remove(0));
    await settle(() => rows.swap(0, 1));
    inOneTick(form.validateAll);
    expect(shown()).toEqual(['c', 'b']);
    expect(rule.mock.calls.map(([name]) => name).sort()).toEqual(['b', 'c']);
  });
});

test("a list's rule hears of a keystroke in a row", () => {
  function Weights({ form }) {
    const list = useField(form, { getErrors: (rows) => rows.reduce((sum, n) => sum + n) !== 100 && 'Not 100.' });
    return list.items().map((row) => <Input key={row.key} form={row} type="number" />);
  }
  const { form } = renderForm({ initialState: { rows: [50, 40] } }, (current) => (
    <Weights form={current.field('rows')} />
  ));
  expect(inOneTick(form.validateAll)).toBe(false);
  fireEvent.change(screen.getByLabelText('rows.1'), { target: { value: '50' } });
  expect(form.isFormValid()).toBe(true);
});
