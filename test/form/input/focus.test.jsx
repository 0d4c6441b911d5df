import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { FieldError, createForm, useField } from 'keypath-form';
import { Input, deferred, inOneTick, needsText, renderForm, settle } from '../../support/react';

const needed = { getErrors: needsText };

function setUp(options, draw) {
  return renderForm(options, (form, props) => (
    <form onSubmit={form.submit}>
      {draw(form, props)}
      <button>Save</button>
    </form>
  ));
}

const inputsAt = (form, keypaths) =>
  keypaths.map((keypath) => <Input key={keypath} form={form.field(keypath)} validation={needed} />);

const save = () => userEvent.click(screen.getByText('Save'));

/** What a screen reader would read out at the moment when the input takes the focus. */
function listenTo(input) {
  const heard = [];
  input.addEventListener('focus', () => {
    const message = document.getElementById(input.getAttribute('aria-describedby'))?.textContent;
    heard.push([input.getAttribute('aria-invalid'), message]);
  });
  return heard;
}

test('goes to the first invalid input in page order, not in the order of the data', async () => {
  setUp({ initialState: { a: '', b: '', c: 'Ink' } }, (form) => inputsAt(form, ['c', 'b', 'a']));
  await save();
  expect(screen.getByLabelText('b')).toHaveFocus();
});

describe.each([
  ['at every change', undefined],
  ['never', []],
])('with an owner that renders %s', (_, renderOn) => {
  test('goes to a field that was added above another, with its message in place', async () => {
    const { setProps } = setUp({ renderOn }, (form, { keypaths = ['lower'] }) => inputsAt(form, keypaths));
    setProps({ keypaths: ['upper', 'lower'] });
    const heard = listenTo(screen.getByLabelText('upper'));
    await save();
    expect(screen.getByLabelText('upper')).toHaveFocus();
    expect(heard).toEqual([['true', 'Enter something.']]);
  });

  test('waits for a slow check of an earlier field, and for its message', async () => {
    const answer = deferred();
    setUp({ renderOn, initialState: { a: 'Ink' }, fields: { a: () => answer.promise } }, (form) =>
      inputsAt(form, ['a', 'b']),
    );
    const heard = listenTo(screen.getByLabelText('a'));
    await save();
    expect(screen.getByText('Save')).toHaveFocus();
    answer.resolve('Taken.');
    await waitFor(() => expect(heard).toEqual([['true', 'Taken.']]));
  });

  test('goes there again at a second submit', async () => {
    setUp({ renderOn }, (form) => inputsAt(form, ['a']));
    await save();
    await save();
    expect(screen.getByLabelText('a')).toHaveFocus();
  });
});

test("goes to a server's error, in a fieldset that was disabled during the submit", async () => {
  const answer = deferred();
  const onSubmit = async (_, { form }) => form.setErrors(await answer.promise);
  setUp({ initialState: { a: 'x', b: 'y' }, onSubmit }, (form) => (
    <fieldset disabled={form.state.isSubmitting}>{inputsAt(form, ['a', 'b'])}</fieldset>
  ));
  await save();
  answer.resolve({ b: 'Taken.' });
  await waitFor(() => expect(screen.getByLabelText('b')).toHaveFocus());
});

test('goes to an input that only its error brings onto the page', async () => {
  setUp({ fields: { a: needsText } }, (form) => form.getErrors('a').hasError && <Input form={form.field('a')} />);
  await save();
  expect(screen.getByLabelText('a')).toHaveFocus();
});

test('passes over a field with no input, and a disabled input', async () => {
  setUp({ fields: { missing: needsText }, onSubmitInvalid() {} }, (form) => (
    <>
      <fieldset disabled>{inputsAt(form, ['a'])}</fieldset>
      {inputsAt(form, ['b'])}
    </>
  ));
  await save();
  expect(screen.getByLabelText('b')).toHaveFocus();
});

test('stays where it is if no invalid field has an input', async () => {
  // The advice about an error that nothing shows would come on a slow machine only.
  jest.useFakeTimers();
  setUp({ fields: { missing: needsText } }, (form) => <Input form={form.field('valid')} />);
  await userEvent.click(screen.getByText('Save'), { delay: null });
  expect(screen.getByText('Save')).toHaveFocus();
});

test('follows rows that have moved', async () => {
  const { form } = setUp({ initialState: { rows: [{ name: '' }, { name: '' }] } }, (current) =>
    current.fields.rowsField.items().map((row) => <Input key={row.key} form={row.field('name')} validation={needed} />),
  );
  const second = screen.getByLabelText('rows.1.name');
  act(() => form.field('rows').swap(0, 1));
  await save();
  expect(second).toHaveFocus();
});

test("goes to the first input of a list for the list's own error", async () => {
  setUp({ initialState: { title: 'x', rows: [1, 2] }, fields: { rows: () => 'Too few.' } }, (form) =>
    inputsAt(form, ['title', 'rows.0', 'rows.1']),
  );
  await save();
  expect(screen.getByLabelText('rows.0')).toHaveFocus();
});

test('goes to the input of a list for the error of one of its members', async () => {
  setUp({ initialState: { tags: ['a', ''] }, fields: { 'tags.*': needsText } }, (form) => (
    <Input form={form.field('tags')} format={(tags) => tags.join()} />
  ));
  await save();
  expect(screen.getByLabelText('tags')).toHaveFocus();
});

test("prefers a field's error to the form's own", async () => {
  setUp({ initialState: { a: 'x' }, fields: { '': () => 'No.' } }, (form) => inputsAt(form, ['a', 'b']));
  await save();
  expect(screen.getByLabelText('b')).toHaveFocus();
});

describe("for a List's own error", () => {
  const options = { initialState: { rows: [{ name: 'A' }, { name: 'B' }] }, fields: { rows: () => 'Too few.' } };
  const names = ['rows.0.name', 'rows.1.name'];
  const withMessage = (form) => [...inputsAt(form, names), <FieldError key="error" form={form.field('rows')} />];

  test('goes to its message, and not to an input that is valid', async () => {
    setUp(options, withMessage);
    await save();
    expect(screen.getByText('Too few.')).toHaveFocus();
  });

  test('goes to an invalid input that stands before the message', async () => {
    setUp(options, withMessage);
    await userEvent.clear(screen.getByLabelText('rows.1.name'));
    await save();
    expect(screen.getByLabelText('rows.1.name')).toHaveFocus();
  });

  test('goes to its first input where no message is drawn', async () => {
    setUp(options, (form) => inputsAt(form, names));
    await save();
    expect(screen.getByLabelText('rows.0.name')).toHaveFocus();
  });
});

test('goes to the first radio of a group', async () => {
  setUp({ fields: { size: needsText } }, (form) =>
    ['S', 'M'].map((value) => <input key={value} {...form.field('size').inputProps({ type: 'radio', value })} />),
  );
  await save();
  expect(screen.getAllByRole('radio')[0]).toHaveFocus();
});

describe.each([
  ['whose ref was replaced', (props) => <input {...props} ref={null} />],
  ['whose id was replaced', (props) => <input {...props} id="own" />],
  [
    'that a UI kit wraps',
    ({ ref, ...props }) => (
      <div ref={ref}>
        <input {...props} />
      </div>
    ),
  ],
  [
    'that a UI kit wraps behind a button',
    ({ ref, ...props }) => (
      <div ref={ref}>
        <button type="button">Help</button>
        <input {...props} />
      </div>
    ),
  ],
])('an input %s', (_, draw) => {
  test('is found', async () => {
    const Kit = ({ form }) => draw(useField(form, needed).inputProps());
    setUp({}, (form) => <Kit form={form.field('a')} />);
    await save();
    expect(screen.getByRole('textbox')).toHaveFocus();
  });
});

test.each([
  ['a focus method', { focus: jest.fn() }],
  ['no focus method', {}],
])("a kit's ref with %s does no harm", async (_, instance) => {
  const form = createForm({ fields: { a: needsText } });
  form.field('a').inputProps().ref(instance);
  expect(await settle(form.submit)).toMatchObject({ status: 'invalid' });
  if (instance.focus) expect(instance.focus).toHaveBeenCalledTimes(1);
});

test('stays in the form that was submitted', async () => {
  renderForm({}, (form) => <Input label="Other" form={form.field('a')} validation={needed} />);
  setUp({}, (form) => inputsAt(form, ['a']));
  await save();
  expect(screen.getByLabelText('a')).toHaveFocus();
});

test('is not moved by validateAll, validate, or a render after the submit', async () => {
  const { form, setProps } = setUp({}, (current) => inputsAt(current, ['a', 'b']));
  inOneTick(form.validateAll);
  await settle(form.validate);
  expect(document.body).toHaveFocus();

  await save();
  await userEvent.type(screen.getByLabelText('b'), 'x');
  setProps({ size: 2 });
  expect(screen.getByLabelText('b')).toHaveFocus();
});

test("submit prevents the event's default", async () => {
  const { container } = setUp({}, () => null);
  expect(await settle(() => fireEvent.submit(container.firstChild))).toBe(false);
});
