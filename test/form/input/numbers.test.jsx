import { act, fireEvent, screen } from '@testing-library/react';
import { validators } from 'keypath-form';
import { deferred, inOneTick, renderForm, settle } from '../../support/react';
import { enter, renderInput } from '../../support/inputs';

const renderNumber = (clean, formOptions) => renderInput(clean, { type: 'number' }, formOptions);

/** As a browser does it, and jsdom does not: unreadable text is an empty value with `badInput`. */
function enterAsBrowser(input, text) {
  const badInput = Number.isNaN(Number(text));
  Object.defineProperty(input, 'validity', { value: { badInput }, configurable: true });
  enter(input, badInput ? '' : text);
}

test.each([
  ['12', 12],
  ['-0.5', -0.5],
  ['0', 0],
  ['1e3', 1000],
  ['', null],
])('"%s" is stored as %s', (text, number) => {
  const { field, input } = renderNumber(7);
  enter(input, text);
  expect(field.getValue()).toBe(number);
  expect(input).toHaveAttribute('aria-invalid', 'false');
});

test('a range stores a number', () => {
  const { field, input } = renderInput(10, { type: 'range' });
  enter(input, '30');
  expect(field.getValue()).toBe(30);
});

test('0 where there was null is dirty, and erasing it is clean', () => {
  const { field, input } = renderNumber(null);
  enter(input, '0');
  expect(field.isDirty()).toBe(true);
  enter(input, '');
  expect(field.isDirty()).toBe(false);
});

test('a stored NaN shows as empty, and is clean', () => {
  const { field, input } = renderNumber(NaN);
  expect([input.value, field.isDirty()]).toEqual(['', false]);
});

test('the zero of 1.50 is not eaten', () => {
  const { field, input } = renderNumber(null);
  for (const text of ['1', '1.5', '1.50', '1.505']) {
    enter(input, text);
    expect([input.value, field.getValue()]).toEqual([text, Number(text)]);
  }
});

test.each([
  ['1.', 1],
  ['1.0', 1],
  ['-', NaN],
  ['-0', -0],
  ['.5', 0.5],
  ['abc', NaN],
  ['0x10', NaN],
  ['Infinity', NaN],
  [' ', null],
])('in a text input, "%s" stays as typed and is stored as %s', (text, number) => {
  const { form } = renderForm({ initialState: { it: 1 } }, (current) => (
    <input {...current.field('it').inputProps({ type: 'number' })} type="text" inputMode="decimal" />
  ));
  enter(screen.getByRole('textbox'), text);
  expect(screen.getByRole('textbox')).toHaveValue(text);
  expect(form.getValue('it')).toBe(number);
  expect(form.isFormValid()).toBe(!Number.isNaN(number));
});

describe('unreadable text', () => {
  test.each([5, null])('over %s is NaN and an error, not an empty value', async (clean) => {
    const onSubmit = jest.fn();
    const { form, field, input } = renderNumber(clean, { onSubmit });
    enterAsBrowser(input, '-');
    expect(field.getValue()).toBeNaN();
    fireEvent.blur(input);
    expect(input).toHaveAccessibleDescription(/number/);
    expect(await settle(form.submit)).toMatchObject({ status: 'invalid' });
    expect(input).toHaveFocus();
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test.each([
    ['-3', -3],
    ['', null],
  ])('is mended by typing "%s"', (text, number) => {
    const { form, field, input } = renderNumber(null);
    enterAsBrowser(input, '-');
    enterAsBrowser(input, text);
    expect([field.getValue(), form.isFormValid()]).toEqual([number, true]);
  });

  test('is not called missing by `required`', () => {
    const { form, field, input } = renderNumber(5, { fields: { it: validators.required() } });
    enterAsBrowser(input, '1e');
    inOneTick(form.validateAll);
    expect(field.getErrors().details.code).not.toBe('required');
  });

  test.each(['revert', 'reset', 'undo'])('goes with %s', (method) => {
    const { form, input } = renderNumber(5);
    enterAsBrowser(input, '-');
    act(form[method]);
    expect([input.value, form.isFormValid()]).toEqual(['5', true]);
  });

  test('that is typed while a submit waits for a check is not sent', async () => {
    const [answer, onSubmit] = [deferred(), jest.fn()];
    const { form, input } = renderNumber(null, { fields: { it: () => answer.promise }, onSubmit });
    const outcome = inOneTick(form.submit);
    enterAsBrowser(input, '-');
    await settle(answer.resolve);
    expect(await outcome).toEqual({ status: 'canceled' });
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test('that an undo took away is an error again after a redo', async () => {
    const onSubmit = jest.fn();
    const { form, input } = renderNumber(5, { onSubmit });
    enterAsBrowser(input, '-');
    act(form.undo);
    act(form.redo);
    await settle(form.submit);
    expect(onSubmit).not.toHaveBeenCalled();
  });
});

test('clearing the input writes once', () => {
  const dispatch = jest.fn();
  const { input } = renderNumber(5, { name: 'n', dispatcher: { dispatch } });
  enter(input, '');
  expect(dispatch).toHaveBeenCalledTimes(1);
});

test('a value that the program sets replaces the typed text', () => {
  const { field, input } = renderNumber(1);
  enter(input, '1.50');
  act(() => field.setValue(2));
  expect(input.value).toBe('2');
});

test('parse and format work on a number input', () => {
  const cents = { type: 'number', parse: (text) => Math.round(text * 100), format: (value) => value / 100 };
  const { field, input } = renderInput(250, cents);
  expect(input.value).toBe('2.5');
  enter(input, '3.10');
  expect([input.value, field.getValue()]).toEqual(['3.10', 310]);
  enterAsBrowser(input, '3e');
  expect([field.getValue(), field.getErrors().hasError]).toEqual([NaN, true]);
});

test('a stored NaN that nobody has edited does not block a save', async () => {
  const { form } = renderNumber(NaN);
  expect(await settle(form.submit)).toMatchObject({ status: 'succeeded' });
});

test('a slider moves the number input of the same field, whatever was typed there', () => {
  renderForm({ initialState: { it: 1 } }, (form) => (
    <>
      <input {...form.field('it').inputProps({ type: 'number' })} />
      <input {...form.field('it').inputProps({ type: 'range' })} id="slider" />
    </>
  ));
  enter(screen.getByRole('spinbutton'), '1.50');
  enter(screen.getByRole('slider'), '30');
  expect(screen.getByRole('spinbutton').value).toBe('30');
});
