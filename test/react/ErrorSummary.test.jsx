import { act, fireEvent, render, screen, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Profiler } from 'react';
import { ErrorSummary, createForm } from 'keypath-form';
import { Input, inOneTick, needsText, renderForm, settle } from '../support/react';

const summary = () => within(screen.getByTestId('summary'));
const entries = () =>
  summary()
    .getAllByRole('listitem')
    .map((item) => item.textContent);

function setUp(keypaths, options) {
  return renderForm(options, (form) => (
    <form onSubmit={form.submit}>
      <ErrorSummary form={form} data-testid="summary" />
      {keypaths.map((keypath) => (
        <Input key={keypath} form={form.field(keypath)} />
      ))}
    </form>
  ));
}

test('draws nothing without errors, and follows them with no help from its parent', () => {
  const form = createForm({ fields: { name: needsText } });
  const { container } = render(
    <ErrorSummary form={form} className="summary">
      <h2>Please check</h2>
    </ErrorSummary>,
  );
  expect(container).toBeEmptyDOMElement();
  inOneTick(form.validateAll);
  expect(screen.getByRole('alert')).toHaveClass('summary');
  expect(screen.getByRole('alert')).toHaveTextContent('Please checkEnter something.');
  expect(container.querySelector('[style]')).toBeNull();
  act(() => form.setValue('name', 'Ink'));
  expect(container).toBeEmptyDOMElement();
});

test('lists the errors in page order, then those that have no input', () => {
  const { form } = setUp(['c', 'a.deep', 'b'], { initialState: { missing: '', a: {}, b: '', c: '' } });
  act(() => form.setErrors({ missing: 'M', 'a.deep': 'A', b: 'B', c: 'C' }));
  expect(entries()).toEqual(['C', 'A', 'B', 'M']);
});

test("lists the form's own error", () => {
  const { form } = setUp(['a']);
  act(() => form.setErrors({ '': 'Locked.', a: 'A' }));
  expect(entries().sort()).toEqual(['A', 'Locked.']);
});

test('shows `msg`, HTML as text, and something for an error with no message', () => {
  const { form } = setUp(['a', 'b', 'c']);
  act(() => form.setErrors({ a: { hasErrors: true, details: { msg: 'Msg' } }, b: '<b>B</b>', c: { hasError: true } }));
  expect(entries()).toEqual(['Msg', '<b>B</b>', 'c']);
});

test('each entry moves the focus to its input, by mouse or keyboard, and submits nothing', async () => {
  const { form } = setUp(['a', 'b']);
  act(() => form.setErrors({ a: 'A', b: 'B' }));
  await userEvent.tab();
  await userEvent.keyboard('{Enter}');
  expect(screen.getByLabelText('a')).toHaveFocus();
  await userEvent.click(summary().getByText('B'));
  expect(screen.getByLabelText('b')).toHaveFocus();
  expect(form.state.submitCount).toBe(0);
});

test('an entry with no input does no harm', async () => {
  const { form } = setUp([]);
  act(() => form.setErrors({ missing: 'M' }));
  await userEvent.click(summary().getByText('M'));
  expect(entries()).toEqual(['M']);
});

describe('with rows', () => {
  function setUpRows() {
    const options = { initialState: { rows: ['A', 'B'] }, fields: { 'rows.*': (value) => `Not ${value}` } };
    const { form } = renderForm(options, (current) => (
      <>
        <ErrorSummary form={current} data-testid="summary" />
        {current.fields.rowsField.items().map((row) => (
          <Input key={row.key} form={row} />
        ))}
      </>
    ));
    inOneTick(form.validateAll);
    return form.field('rows');
  }

  test('an entry follows its row', async () => {
    const rows = setUpRows();
    act(() => rows.remove(0));
    expect(entries()).toEqual(['Not B']);
    await userEvent.click(summary().getByText('Not B'));
    expect(screen.getByDisplayValue('B')).toHaveFocus();
  });

  test('the order follows a move', async () => {
    const rows = setUpRows();
    await settle(() => rows.swap(0, 1));
    expect(entries()).toEqual(['Not B', 'Not A']);
  });
});

test("on a field lists only that field's errors", () => {
  const form = createForm();
  form.setErrors({ 'address.city': 'City', name: 'Name' });
  render(<ErrorSummary form={form.field('address')} data-testid="summary" />);
  expect(entries()).toEqual(['City']);
});

test('says what to write when it has no form', () => {
  expect(() => render(<ErrorSummary />)).toThrow('form={form}');
});

test('does not render for a keystroke that changes no error', () => {
  const [form, onRender] = [createForm(), jest.fn()];
  form.setErrors({ name: 'Taken.' });
  render(
    <Profiler id="summary" onRender={onRender}>
      <ErrorSummary form={form} />
    </Profiler>,
  );
  onRender.mockClear();
  act(() => form.setValue('note', 'Blue'));
  expect(onRender).not.toHaveBeenCalled();
});

test('errors that come one by one take their places', () => {
  const { form } = renderForm(
    { initialState: { y: '', z: '' }, fields: { y() {}, z() {} }, renderOn: 'auto' },
    (current) => (
      <>
        <ErrorSummary form={current} data-testid="summary" />
        {['a', 'b.c', 'd'].map((keypath) => (
          <Input key={keypath} form={current.field(keypath)} />
        ))}
      </>
    ),
  );
  for (const keypath of ['z', 'd', 'b.c', 'y', 'a', 'b']) act(() => form.setErrors({ [keypath]: keypath }));
  expect(entries()).toEqual(['a', 'b', 'b.c', 'd', 'y', 'z']);
});

test('the order follows inputs that the parent moves', () => {
  const draw = (form, { order = ['a', 'b'] }) => (
    <>
      <ErrorSummary form={form} data-testid="summary" />
      {order.map((keypath) => (
        <Input key={keypath} form={form.field(keypath)} />
      ))}
    </>
  );
  const { form, setProps } = renderForm({ renderOn: 'auto' }, draw);
  act(() => form.setErrors({ a: 'A', b: 'B' }));
  setProps({ order: ['b', 'a'] });
  expect(entries()).toEqual(['B', 'A']);
});

describe('labels', () => {
  test('a name goes before the message, and stands alone where there is none', () => {
    const form = createForm();
    form.setErrors({ a: 'Required.', b: 'Required.', c: { hasError: true } });
    render(
      <ErrorSummary form={form} labels={(keypath) => ({ a: 'Name', c: 'City' })[keypath]} data-testid="summary" />,
    );
    expect(entries()).toEqual(['Name: Required.', 'Required.', 'City']);
    expect(screen.getByRole('button', { name: 'Name: Required.' })).toBeInTheDocument();
  });

  test("are asked by the form's keypaths, and again when a row moves or the parent renders", () => {
    const form = createForm({ initialState: { rows: ['A', 'B'] } });
    form.setErrors({ 'rows.1': 'Taken.' });
    let word = 'Row';
    const labels = (keypath) => `${word} ${keypath}`;
    const draw = () => <ErrorSummary form={form.field('rows')} labels={labels} data-testid="summary" />;
    const { rerender } = render(draw());
    act(() => form.field('rows').remove(0));
    expect(entries()).toEqual(['Row rows.0: Taken.']);
    word = 'Zeile';
    rerender(draw());
    expect(entries()).toEqual(['Zeile rows.0: Taken.']);
  });
});

describe('the work of a keystroke', () => {
  const needsEvenLength = (text) => text.length % 2 === 1 && 'Odd.';

  /** Counts the fields and inputs that are visited, the questions to the page, and the entries that are drawn. */
  function countWork(size, { errorsOf, rule, isOwnerReading }) {
    const keypaths = Array.from({ length: size }, (_, index) => `field${index}`);
    const labels = jest.fn((keypath) => keypath);
    const options = {
      fields: { typed: rule ?? (() => {}) },
      initialState: { typed: '' },
      renderOn: 'auto',
      validateOnChange: true,
    };
    const form = createForm(options);
    // Made outside the owner, whose own work grows with the handles that it hands out.
    const inputs = ['typed', ...keypaths].map((keypath) => <Input key={keypath} form={form.field(keypath)} />);
    const { container, unmount } = renderForm(form, (current) => (
      <>
        {isOwnerReading && current.getValue('typed')}
        <ErrorSummary form={current} labels={labels} />
        {inputs}
      </>
    ));
    act(() => form.setErrors(Object.fromEntries(errorsOf(keypaths).map((keypath) => [keypath, 'Wrong.']))));
    const type = (value) => fireEvent.change(container.querySelector('input'), { target: { value } });
    ['a', 'ab'].forEach(type);

    labels.mockClear();
    const spies = [
      jest.spyOn(Map.prototype, 'forEach'),
      jest.spyOn(Element.prototype, 'matches'),
      jest.spyOn(Node.prototype, 'compareDocumentPosition'),
    ];
    ['abc', 'abcd'].forEach(type);
    const visited = spies[0].mock.contexts.reduce((sum, map) => sum + map.size, 0);
    const work = [labels, ...spies].reduce((sum, spy) => sum + spy.mock.calls.length, visited);
    spies.forEach((spy) => spy.mockRestore());
    unmount();
    return work;
  }

  const none = () => [];
  const few = (keypaths) => keypaths.slice(-5);
  const all = (keypaths) => keypaths;

  test.each([
    ['no errors', { errorsOf: none }],
    ['errors that stay', { errorsOf: all }],
    ['an error that comes and goes', { errorsOf: none, rule: needsEvenLength }],
    ['an error that comes and goes among many', { errorsOf: all, rule: needsEvenLength }],
    ['a message that changes among many', { errorsOf: all, rule: (text) => `Not ${text}.` }],
    ['an owner that renders', { errorsOf: few, isOwnerReading: true }],
  ])('does not grow with the fields, with %s', (_, scene) => {
    // A new error finds its place among the others by halving.
    expect(countWork(300, scene)).toBeLessThanOrEqual(countWork(30, scene) * 2);
  });
});
