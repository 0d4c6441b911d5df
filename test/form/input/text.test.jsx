import { act, fireEvent, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createForm } from 'keypath-form';
import { Boundary, Input, needsText, renderForm } from '../../support/react';
import { enter, renderInput } from '../../support/inputs';

const ALWAYS = ['name', 'id', 'onChange', 'onFocus', 'onBlur', 'ref', 'aria-invalid'];

test.each([
  [undefined, ['value']],
  [{ type: 'password' }, ['value', 'type']],
  [{ type: 'number', parse: Number, format: String }, ['value', 'type']],
  [{ type: 'checkbox' }, ['checked', 'type']],
  [{ type: 'checkbox', value: 1 }, ['checked', 'value', 'type']],
  [{ type: 'radio', value: 1 }, ['checked', 'value', 'type']],
  [{ multiple: true }, ['value', 'multiple']],
  [{ type: 'file' }, ['type']],
  [{ type: 'file', multiple: true }, ['type', 'multiple']],
])('inputProps(%j) gives only what an input takes', (options, keys) => {
  expect(Object.keys(createForm().field('it').inputProps(options)).sort()).toEqual([...ALWAYS, ...keys].sort());
});

test.each([
  [undefined, ' 007 '],
  ['password', 'sécret 🔑'],
  ['email', 'a+b@example.org'],
  ['tel', '0123'],
  ['date', '2024-02-29'],
  ['time', '09:30'],
  ['color', '#ff0000'],
])('type %s stores the string', (type, text) => {
  const { field, input } = renderInput(undefined, { type });
  enter(input, text);
  expect(field.getValue()).toBe(text);
  expect(input.value).toBe(text);
  expect(input.getAttribute('type')).toBe(type ?? null);
});

test('an e-mail input with `multiple` is still one text', () => {
  const { field, input } = renderInput('', { type: 'email', multiple: true });
  enter(input, 'a@example.org,b@example.org');
  expect(field.getValue()).toBe('a@example.org,b@example.org');
});

test('a textarea and a select store the string', async () => {
  const { form } = renderForm({ initialState: { size: 'S' } }, (current) => (
    <>
      <textarea {...current.field('note').inputProps()} />
      <select {...current.field('size').inputProps()}>
        <option>2</option>
        <option>S</option>
      </select>
    </>
  ));
  expect(screen.getByRole('combobox')).toHaveValue('S');
  await userEvent.type(screen.getByRole('textbox'), 'a{Enter}b');
  await userEvent.selectOptions(screen.getByRole('combobox'), '2');
  expect(form.getValue().toJS()).toEqual({ note: 'a\nb', size: '2' });
});

test.each([undefined, null])('is controlled over %s, and text that is typed and erased is clean', async (clean) => {
  const { form, input } = renderInput(clean);
  expect(input).toHaveValue('');
  await userEvent.type(input, 'ab');
  expect(form.state.isDirty).toBe(true);
  await userEvent.clear(input);
  expect(form.state.isDirty).toBe(false);

  enter(input, 'c');
  act(form.revert);
  expect(input).toHaveValue('');
});

test('shows 0', () => {
  expect(renderInput(0).input).toHaveValue('0');
});

test('the caret stays after an edit in the middle', async () => {
  const { input } = renderInput('ad');
  await userEvent.type(input, 'bc', { initialSelectionStart: 1 });
  expect([input.value, input.selectionStart]).toEqual(['abcd', 3]);
});

test('a value with HTML in it is text', () => {
  const { input, container } = renderInput('"><b>bold</b>');
  expect(input).toHaveValue('"><b>bold</b>');
  expect(container.querySelector('b')).toBeNull();
});

describe('blur', () => {
  const fields = { it: needsText };

  test('touches and validates the field, and focus does neither', () => {
    const { field, input } = renderInput('', {}, { fields });
    fireEvent.focus(input);
    expect([field.isTouched(), field.getErrors().hasError]).toEqual([false, false]);
    fireEvent.blur(input);
    expect([field.isTouched(), field.getErrors().hasError]).toEqual([true, true]);
  });

  test('only touches with validateOnBlur off', () => {
    const { field, input } = renderInput('', {}, { fields, validateOnBlur: false });
    fireEvent.blur(input);
    expect([field.isTouched(), field.getErrors().hasError]).toEqual([true, false]);
  });

  test('ends a step of the history', async () => {
    const { form, input } = renderInput('');
    await userEvent.type(input, 'ab');
    await userEvent.tab();
    await userEvent.type(input, 'cd');
    act(form.undo);
    expect(input).toHaveValue('ab');
  });
});

test('focus, typing and blur are sent as actions', async () => {
  const dispatch = jest.fn();
  const { input } = renderInput('', {}, { name: 'note', dispatcher: { dispatch } });
  await userEvent.type(input, 'a');
  await userEvent.tab();
  expect(dispatch.mock.calls.map(([{ type, payload }]) => [type, payload.key, payload.value])).toEqual([
    ['note/focused', 'it', ''],
    ['note/changed', 'it', undefined],
    ['note/blurred', 'it', 'a'],
  ]);
});

test('onChange={field.setValue} is refused, with the keypath', () => {
  const onError = jest.fn((event) => event.preventDefault());
  window.addEventListener('error', onError);
  const { form } = renderForm({}, (current) => <input onChange={current.field('city').setValue} />, {
    wrapper: Boundary,
  });
  enter(screen.getByRole('textbox'), 'Oslo');
  window.removeEventListener('error', onError);
  expect(onError.mock.lastCall[0].error.message).toMatch(/city.*event/);
  expect(form.state.isDirty).toBe(false);
});

describe('name and id', () => {
  test('the name is the canonical keypath', () => {
    const form = createForm();
    expect(form.field('rows[0].name').inputProps().name).toBe('rows.0.name');
    expect(form.field(['users', 'a@b.org']).inputProps().name).toBe('users["a@b.org"]');
  });

  test('ids differ by form, field and choice, and have no white space', () => {
    const keys = ['a', 'A', 'a b', 'a_b', 'a-b', 'a.b', 'a-error', 'ä', '😀'];
    const choices = [1, '1', true, 'true', 'error', 'x y', '', null, { id: 1 }, { id: 2 }];
    const draw = (form) => (
      <>
        {keys.map((key) => (
          <Input key={key} form={form.field([key])} />
        ))}
        <Input form={form.field('nested.b')} />
        {choices.map((value, index) => (
          <input key={index} {...form.field('a').inputProps({ type: 'radio', value })} />
        ))}
      </>
    );
    for (const { form } of [renderForm({ name: 'same' }, draw), renderForm({ name: 'same' }, draw)]) {
      act(() => form.setErrors({ a: 'No.' }));
    }
    const ids = [...document.querySelectorAll('[id]')].map(({ id }) => id);
    expect(new Set(ids).size).toBe(2 * (keys.length + choices.length + 2));
    expect(ids.filter((id) => /\s/.test(id))).toEqual([]);
  });

  test('choices that print alike still have ids of their own', () => {
    class Plan {}
    const field = createForm().field('it');
    const choices = [new Plan(), new Plan(), new Date(0), new Date(1)];
    const idsOf = () => choices.map((value) => field.inputProps({ type: 'radio', value }).id);
    expect(new Set(idsOf()).size).toBe(4);
    expect(idsOf()).toEqual(idsOf());
  });

  test('the id stays through edits, resets and renders', () => {
    const { form, input, setProps } = renderInput('');
    const { id } = input;
    enter(input, 'a');
    act(form.reset);
    setProps({ size: 2 });
    expect(input.id).toBe(id);
  });

  test("outside React the id comes from the form's name, else from a counter", () => {
    const idOf = (options) => createForm(options).field('it').inputProps().id;
    expect(idOf({ name: 'sign up' })).toBe(idOf({ name: 'sign up' }));
    expect(idOf({ name: 'sign up' })).not.toBe(idOf({ name: 'sign in' }));
    expect(idOf()).not.toBe(idOf());
  });
});

test('the ref, onFocus and onBlur keep their identity', () => {
  const form = createForm();
  const before = form.field('it').inputProps();
  form.setValue('it', 'a');
  const after = form.field('it').inputProps();
  for (const key of ['ref', 'onFocus', 'onBlur']) expect(after[key]).toBe(before[key]);
});

describe("a UI kit's onChange", () => {
  const [date, file] = [new Date(0), new File([], 'a.txt')];

  test.each([
    [{}, 'Ink', 'Ink'],
    [{}, 5, 5],
    [{}, null, null],
    [{}, date, date],
    [{}, { label: 'Ink', value: 1 }, { label: 'Ink', value: 1 }],
    [{}, { target: 'production' }, { target: 'production' }],
    [{}, { target: { value: 20, name: 'it' } }, 20],
    [{ type: 'number' }, 5, 5],
    [{ type: 'number' }, '5.5', 5.5],
    [{ type: 'number' }, '', null],
    [{ type: 'number' }, undefined, null],
    [{ type: 'checkbox' }, true, true],
    [{ type: 'checkbox' }, false, false],
    [{ type: 'checkbox' }, { target: { checked: true } }, true],
    [{ type: 'checkbox', value: 2 }, true, [2]],
    [{ type: 'radio', value: 2 }, true, 2],
    [{ multiple: true }, [1, 2], [1, 2]],
    [{ multiple: true }, { target: { value: [1, 2] } }, [1, 2]],
    [{ multiple: true }, null, []],
    [{ type: 'file' }, file, file],
    [{ type: 'file' }, null, null],
    [{ type: 'file', multiple: true }, [file], [file]],
    [{ parse: (text) => text.toUpperCase() }, 'ink', 'INK'],
  ])('with %j, %j is stored as %j', (options, sent, stored) => {
    const form = createForm({ initialState: { it: 'before' } });
    form.field('it').inputProps(options).onChange(sent, 'a second argument');
    expect(form.getValue().toJS().it).toEqual(stored);
  });

  test('a radio that reports that it is unchecked does not become the choice', () => {
    const form = createForm({ initialState: { it: 'a' } });
    const { onChange } = form.field('it').inputProps({ type: 'radio', value: 'b' });
    onChange({ target: { checked: false } });
    expect(form.getValue('it')).toBe('a');
  });

  test('a DOM event from outside React is read too', () => {
    const field = createForm().field('it');
    const input = document.createElement('input');
    input.addEventListener('input', field.inputProps().onChange);
    enter(input, 'Ink');
    expect(field.getValue()).toBe('Ink');
  });
});
