import { act, fireEvent, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Input, deferred, inOneTick, renderForm, settle } from '../../support/react';
import { enter, renderInput } from '../../support/inputs';

const money = {
  parse(text) {
    if (!/^\d*\.?\d*$/.test(text)) throw new Error('Enter an amount.');
    return text ? Math.round(text * 100) : null;
  },
  format: (cents) => (cents / 100).toFixed(2),
};

test('shows the formatted value and stores the parsed one', () => {
  const { field, input } = renderInput(250, money);
  expect(input).toHaveValue('2.50');
  enter(input, '3');
  expect(field.getValue()).toBe(300);
});

test('typed text stays as typed until blur', async () => {
  const { input } = renderInput(null, money);
  await userEvent.type(input, '1.');
  expect(input).toHaveValue('1.');
  await userEvent.keyboard('5');
  expect(input).toHaveValue('1.5');
  await userEvent.tab();
  expect(input).toHaveValue('1.50');
});

test('text that parses to the same value stays too, and is clean', () => {
  const { field, input } = renderInput(250, money);
  enter(input, '2.5');
  expect([input.value, field.isDirty()]).toEqual(['2.5', false]);
});

test('the caret stays after an edit in the middle of formatted text', async () => {
  const { input } = renderInput(1400, money);
  await userEvent.type(input, '23', { initialSelectionStart: 1 });
  expect([input.value, input.selectionStart]).toEqual(['1234.00', 3]);
});

test.each([undefined, null])('format is not given %s', (clean) => {
  const format = jest.fn();
  expect(renderInput(clean, { format }).input).toHaveValue('');
  expect(format).not.toHaveBeenCalled();
});

test('either works without the other', () => {
  const upper = (text) => text.toUpperCase();
  for (const [options, stored] of [
    [{ parse: upper }, 'INK'],
    [{ format: upper }, 'ink'],
  ]) {
    const { field, input } = renderInput('', options);
    enter(input, 'ink');
    expect([input.value, field.getValue()]).toEqual(['ink', stored]);
    fireEvent.blur(input);
    expect(input).toHaveValue('INK');
  }
});

test('a date that is picked and put back is clean', () => {
  const day = { type: 'date', parse: (text) => new Date(text), format: (date) => date.toISOString().slice(0, 10) };
  const { field, input } = renderInput(new Date('2024-02-29'), day);
  enter(input, '2024-03-01');
  expect(field.isDirty()).toBe(true);
  enter(input, '2024-02-29');
  expect(field.isDirty()).toBe(false);
});

test('parse may give a list', async () => {
  const { field, input } = renderInput(['a'], {
    parse: (text) => text.split(/, */),
    format: (tags) => tags.join(', '),
  });
  await userEvent.type(input, ',b');
  expect([input.value, field.getValue().toJS()]).toEqual(['a,b', ['a', 'b']]);
  await userEvent.tab();
  expect(input).toHaveValue('a, b');
});

test('a select of numbers keeps their type', async () => {
  const { form } = renderForm({ initialState: { it: 1 } }, (current) => (
    <select {...current.field('it').inputProps({ parse: Number })}>
      <option>1</option>
      <option>2</option>
    </select>
  ));
  await userEvent.selectOptions(screen.getByRole('combobox'), '2');
  expect(form.getValue('it')).toBe(2);
});

test('a checkbox can stand for two values', async () => {
  const { field, input } = renderInput('off', {
    type: 'checkbox',
    parse: (isOn) => (isOn ? 'on' : 'off'),
    format: (value) => value === 'on',
  });
  expect(input).not.toBeChecked();
  await userEvent.click(input);
  expect([input.checked, field.getValue()]).toEqual([true, 'on']);
});

test("the latest render's parse is called", () => {
  const { form, setProps } = renderForm({}, (current, { unit = 1 }) => (
    <Input form={current.field('it')} parse={(text) => text * unit} />
  ));
  setProps({ unit: 1000 });
  enter(screen.getByRole('textbox'), '2');
  expect(form.getValue('it')).toBe(2000);
});

test("typed text stays through another field's change and a refresh that leaves this field alone", () => {
  const { form, setProps } = renderForm({ initialStateGetter: ({ note }) => ({ id: 1, it: 250, note }) }, (current) => (
    <Input form={current.field('it')} {...money} />
  ));
  enter(screen.getByRole('textbox'), '3.');
  act(() => form.setValue('other', 1));
  setProps({ note: 'New' });
  expect(screen.getByRole('textbox')).toHaveValue('3.');
});

test('a second input of the field shows its own format while the first is typed in', () => {
  renderForm({ initialState: { it: 250 } }, (form) => (
    <>
      <Input label="Euros" form={form.field('it')} {...money} />
      <input aria-label="Cents" {...form.field('it').inputProps({ type: 'range' })} max={1000} id="slider" />
    </>
  ));
  enter(screen.getByLabelText('Euros'), '3.5');
  expect(screen.getByLabelText('Cents').value).toBe('350');
});

describe('a parse that throws', () => {
  test('is an error, keeps the text after blur, and blocks a submit', async () => {
    const onSubmit = jest.fn();
    const { form, input } = renderInput(250, money, { onSubmit });
    enter(input, '2.5x');
    fireEvent.blur(input);
    expect(input).toHaveValue('2.5x');
    expect(input).toHaveAccessibleDescription('Enter an amount.');
    expect(inOneTick(form.validateAll)).toBe(false);
    expect(await settle(form.submit)).toMatchObject({ status: 'invalid' });
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test.each(['2.50', '9'])('is mended by typing %s', (text) => {
    const { form, input } = renderInput(250, money, { validateOnChange: false });
    enter(input, 'x');
    enter(input, text);
    expect([input.value, form.isFormValid()]).toEqual([text, true]);
  });

  test.each([
    ['a revert', (form) => form.revert(), '2.50'],
    ['a reset', (form) => form.reset(), '2.50'],
    ['another value', (form) => form.setValue('it', 100), '1.00'],
  ])('is cleared by %s', (_, change, text) => {
    const { form, input } = renderInput(250, money);
    enter(input, 'x');
    act(() => change(form));
    expect([input.value, form.isFormValid()]).toEqual([text, true]);
  });

  test('leaves no text behind for another entity with the same value', () => {
    const { form, setProps } = renderForm({ initialStateGetter: ({ id = 1 }) => ({ id, it: 250 }) }, (current) => (
      <Input form={current.field('it')} {...money} />
    ));
    enter(screen.getByRole('textbox'), 'x');
    setProps({ id: 2 });
    expect([screen.getByRole('textbox').value, form.isFormValid()]).toEqual(['2.50', true]);
  });

  test('cancels a submit that waits for a check of the last readable value', async () => {
    const [answer, onSubmit] = [deferred(), jest.fn()];
    const { form, input } = renderInput(250, money, { fields: { it: () => answer.promise }, onSubmit });
    const outcome = inOneTick(form.submit);
    enter(input, '2.50x');
    await settle(answer.resolve);
    expect(await outcome).toEqual({ status: 'canceled' });
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test('during a slow save keeps its text and its error', async () => {
    const save = deferred();
    const { form, input } = renderInput(250, money, { onSubmit: () => save.promise });
    enter(input, '3');
    act(() => void form.submit());
    enter(input, '3x');
    await settle(save.resolve);
    expect([input.value, form.isFormValid()]).toEqual(['3x', false]);
  });

  test('shows no programming error to the user', () => {
    const { field, input } = renderInput('', { parse: (text) => text.match(/\d+/)[0] });
    enter(input, 'x');
    expect(field.getErrors().details.cause.name).toBe('TypeError');
    expect(screen.getByRole('alert')).not.toHaveTextContent('null');
    takeWarnings();
  });
});

test('typed text stays through an autosave', async () => {
  const onSubmit = (values, { form }) => form.markSaved({ stored: { ...values, savedAt: 1 } });
  const { form, input } = renderInput(250, money, { onSubmit });
  enter(input, '3.');
  await settle(form.submit);
  expect([input.value, form.state.isDirty]).toEqual(['3.', false]);
});

test('typed text and its error go with a row', () => {
  const { form } = renderForm({ initialState: { rows: [100, 200] } }, (current) =>
    current.fields.rowsField.items().map((row) => <Input key={row.key} form={row} {...money} />),
  );
  enter(screen.getByLabelText('rows.1'), '2x');
  act(() => form.field('rows').swap(0, 1));
  expect(screen.getAllByRole('textbox').map(({ value }) => value)).toEqual(['2x', '1.00']);
  expect([...form.state.errors.keys()]).toEqual(['rows.0']);
});

test('unreadable text outlasts its input, so a later step cannot save the last readable value', async () => {
  const { form, setProps } = renderForm(
    {},
    (current, { isGone }) => !isGone && <Input form={current.field('it')} {...money} />,
  );
  for (const text of ['12', '12x']) enter(screen.getByRole('textbox'), text);
  await settle(() => setProps({ isGone: true }));
  expect(await settle(form.submit)).toMatchObject({ status: 'invalid' });
  setProps({});
  expect(screen.getByRole('textbox')).toHaveValue('12x');
});

describe('text that cannot be parsed', () => {
  function parse(text) {
    if (text === '?') throw new Error('Unreadable');
    return text;
  }

  test('stays, with its error, when the server changes the value under it', () => {
    const { form, input } = renderInput('a', { parse });
    enter(input, '?');
    act(() => form.markSaved({ stored: { it: 'A' } }));
    expect([input.value, form.isFormValid()]).toEqual(['?', false]);
  });

  test('does not cancel a save that is on its way', () => {
    const { form, input } = renderInput('a', { parse }, { onSubmit: () => new Promise(() => {}) });
    act(() => void form.submit());
    enter(input, '?');
    expect(form.state.isSubmitting).toBe(true);
  });
});

test('a second blur formats the text too', () => {
  const { input } = renderInput('a', { format: (text) => text.toUpperCase() });
  fireEvent.blur(input);
  enter(input, 'b');
  fireEvent.blur(input);
  expect(input.value).toBe('B');
});

test('in a number input, parse gets the text', () => {
  const parse = jest.fn(Number);
  enter(renderInput(1, { type: 'number', parse }).input, '1.50');
  expect(parse.mock.calls).toEqual([['1.50']]);
});
