import { act, fireEvent, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { List } from 'immutable';
import { StrictMode } from 'react';
import { Input, renderForm, settle } from '../../support/react';
import { renderInput } from '../../support/inputs';

const fileOf = (name = 'logo.png') => new File(['data'], name);

test('stores the File itself, and hands it to onSubmit', async () => {
  const [file, onSubmit] = [fileOf(), jest.fn()];
  const { form, field, input } = renderInput(null, { type: 'file' }, { onSubmit });
  await userEvent.upload(input, file);
  expect(field.getValue()).toBe(file);
  expect(input.files).toHaveLength(1);
  await settle(form.submit);
  expect(onSubmit.mock.lastCall[0].it).toBe(file);
});

test('with `multiple` stores a List of them', async () => {
  const files = [fileOf('a.png'), fileOf('b.png')];
  const { field, input } = renderInput(null, { type: 'file', multiple: true });
  await userEvent.upload(input, files);
  expect(field.getValue().equals(List(files))).toBe(true);
});

test('a second file with the same name is dirty', async () => {
  const { field, input } = renderInput(fileOf(), { type: 'file' });
  await userEvent.upload(input, fileOf());
  expect(field.isDirty()).toBe(true);
});

test('is not controlled, so a stored URL does no harm', () => {
  const { input } = renderInput('/logos/7.png', { type: 'file' });
  expect(input).not.toHaveAttribute('value');
});

describe.each([false, true])('with multiple: %s', (multiple) => {
  test('a choice of no file is clean again', async () => {
    const { field, input } = renderInput(null, { type: 'file', multiple });
    await userEvent.upload(input, fileOf());
    fireEvent.change(input, { target: { files: [] } });
    expect(field.isDirty()).toBe(false);
  });

  test.each([
    ['a revert', (form) => form.revert()],
    ['a reset', (form) => form.reset()],
    ['an undo', (form) => form.undo()],
    ['null', (form) => form.setValue('it', null)],
    ['an empty list', (form) => form.setValue('it', [])],
  ])('the input is cleared by %s', async (_, change) => {
    const draw = (form) => <Input form={form.field('it')} type="file" multiple={multiple} />;
    const { form, container } = renderForm({}, draw, { wrapper: StrictMode });
    const input = container.querySelector('input');
    await userEvent.upload(input, fileOf());
    act(() => change(form));
    expect([input.value, input.files.length]).toEqual(['', 0]);
  });
});

test('a file that was picked for one entity is not shown for the next, which has a stored one', async () => {
  const { container, setProps } = renderForm(
    { initialStateGetter: ({ id = 1 }) => ({ id, it: `/logos/${id}.png` }) },
    (form) => <Input form={form.field('it')} type="file" />,
  );
  const input = container.querySelector('input');
  await userEvent.upload(input, fileOf());
  setProps({ id: 2 });
  expect(input.files).toHaveLength(0);
});

test('an input that is given another field no longer shows the file of the first', async () => {
  const { container, setProps } = renderForm({}, (form, { at = 'front' }) => (
    <Input form={form.field(at)} type="file" />
  ));
  const input = container.querySelector('input');
  await userEvent.upload(input, fileOf());
  setProps({ at: 'back' });
  expect(input.files).toHaveLength(0);
});

test('the input keeps its file through blur, an error, a failed save and a move of its row', async () => {
  const options = {
    initialState: { rows: [null, null] },
    onSubmit: () => Promise.reject('Offline'),
    onSubmitFail() {},
  };
  const { form } = renderForm(options, (current) =>
    current.fields.rowsField.items().map((row) => <Input key={row.key} form={row} type="file" />),
  );
  const input = screen.getByLabelText('rows.1');
  await userEvent.upload(input, fileOf());
  fireEvent.blur(input);
  act(() => form.setErrors({ 'rows.1': 'Too large.' }));
  await settle(form.submit);
  act(() => form.field('rows').swap(0, 1));
  expect(input.files).toHaveLength(1);
});

test('the input keeps its file when parse stores something else', async () => {
  const { field, input } = renderInput(null, { type: 'file', parse: (file) => ({ title: file.name, file }) });
  await userEvent.upload(input, fileOf());
  fireEvent.blur(input);
  expect([field.getValue('title'), input.files.length]).toEqual(['logo.png', 1]);
});

test('a file that parse refuses is an error, which a good one mends', async () => {
  function parse(file) {
    if (!file.name.endsWith('.png')) throw new Error('Pick an image.');
    return file;
  }
  const { form, input } = renderInput(null, { type: 'file', parse });
  await userEvent.upload(input, fileOf('notes.txt'));
  expect(input).toHaveAccessibleDescription('Pick an image.');
  await userEvent.upload(input, fileOf());
  expect([form.isFormValid(), input.files.length]).toEqual([true, 1]);
});
