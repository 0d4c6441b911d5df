import { act, render, screen } from '@testing-library/react';
import { Profiler } from 'react';
import { FieldError, createForm, validators } from 'keypath-form';
import { Input, inOneTick, needsText } from '../support/react';

function setUp(rule, props) {
  const form = createForm({ fields: { name: rule } });
  const view = render(<FieldError form={form.field('name')} {...props} />);
  return { ...view, form, validate: () => inOneTick(form.validateAll) };
}

test('shows the error while there is one, with no help from its parent', () => {
  const { container, form, validate } = setUp(needsText);
  expect(container).toBeEmptyDOMElement();
  validate();
  expect(screen.getByRole('alert')).toHaveTextContent('Enter something.');
  act(() => form.setValue('name', 'Ink'));
  expect(container).toBeEmptyDOMElement();
});

test.each([
  [{ message: 'Message', msg: 'Msg' }, 'Message'],
  [{ msg: 'Msg' }, 'Msg'],
  [{ message: '<img src=x> & <b>' }, '<img src=x> & <b>'],
  [undefined, ''],
])('the details %j show as the text "%s"', (details, text) => {
  setUp(() => ({ hasError: true, details })).validate();
  expect(screen.getByRole('alert').textContent).toBe(text);
  expect(screen.getByRole('alert').children).toHaveLength(0);
});

test('shows only the first error', () => {
  const { form, validate } = setUp(() => ['First', 'Second']);
  form.addValidationFn({ keypath: 'name', getErrors: () => 'Third' });
  validate();
  expect(screen.getByRole('alert').textContent).toBe('First');
});

test('a function child draws the details, and is not called without an error', () => {
  const children = jest.fn(({ code, min }) => <b>{`${code}/${min}`}</b>);
  const { form, validate } = setUp(validators.string({ min: 3 }), { children });
  expect(children).not.toHaveBeenCalled();
  validate();
  expect(children.mock.lastCall[0]).toEqual(form.getErrors('name').details);
  expect(screen.getByRole('alert').querySelector('b')).toHaveTextContent('/3');
});

test('is unstyled and inline, and takes the props that it is given', () => {
  setUp(needsText, { title: 'Problem' }).validate();
  const alert = screen.getByRole('alert');
  expect(alert.tagName).toBe('SPAN');
  expect(alert.getAttributeNames().sort()).toEqual(['id', 'role', 'title']);
});

test("on the form shows the form's own error, and no field's", () => {
  const form = createForm();
  render(<FieldError form={form} />);
  act(() => form.setErrors({ name: 'Taken.' }));
  expect(screen.queryByRole('alert')).toBeNull();
  act(() => form.setErrors({ '': 'Locked.' }));
  expect(screen.getByRole('alert')).toHaveTextContent('Locked.');
});

test('does not render when another field changes', () => {
  const [form, onRender] = [createForm(), jest.fn()];
  render(
    <Profiler id="error" onRender={onRender}>
      <FieldError form={form.field('name')} />
    </Profiler>,
  );
  act(() => form.setValue('note', 'Blue'));
  act(() => form.setErrors({ note: 'No.' }));
  expect(onRender).toHaveBeenCalledTimes(1);
});

describe('the aria wiring', () => {
  test('points at the message while there is one, and at nothing otherwise', () => {
    const form = createForm();
    render(<Input form={form.field('name')} />);
    const input = screen.getByRole('textbox');
    expect(input).toHaveAttribute('aria-invalid', 'false');
    expect(input).not.toHaveAttribute('aria-describedby');
    act(() => form.setErrors({ name: 'Taken.' }));
    expect(input).toHaveAttribute('aria-invalid', 'true');
    expect(input).toHaveAccessibleDescription('Taken.');
  });

  test('points every input of a group at the one message', () => {
    const form = createForm();
    form.setErrors({ size: 'Pick one.' });
    const field = form.field('size');
    render(
      <>
        <input {...field.inputProps({ type: 'radio', value: 1 })} />
        <input {...field.inputProps({ type: 'radio', value: 2 })} />
        <FieldError form={field} />
      </>,
    );
    for (const radio of screen.getAllByRole('radio')) expect(radio).toHaveAccessibleDescription('Pick one.');
  });
});
