import { render } from '@testing-library/react';
import { createForm } from 'keypath-form';
import { StrictMode } from 'react';
import { alerts, append, button, guide, input } from './support';
import { press, replace, settle, slow, slowFetch, wait } from './support';

describe('ProfileEditor', () => {
  const PROFILE = { id: 3, displayName: 'Desk', email: 'desk@example.com' };

  function open() {
    const [fetch, close, ref] = [slowFetch(), jest.fn(), {}];
    const { ProfileEditor } = guide('saving', { globals: { fetch } })('ProfileEditor.jsx');
    const keep = (editor) => void (ref.current = editor);
    render(<ProfileEditor ref={keep} profile={PROFILE} close={close} />, { wrapper: StrictMode });
    return { fetch, close, state: () => ref.current.props.form.state };
  }

  test('focuses the first invalid input, and sends nothing', async () => {
    const { fetch } = open();
    await replace('Name', '');
    await replace('E-mail', 'nowhere');
    await press('Save');
    expect(input('Name')).toHaveFocus();
    expect(fetch).not.toHaveBeenCalled();
  });

  test('sends tidied values once, takes the answer, and confirms for two seconds', async () => {
    jest.useFakeTimers();
    const { fetch, close, state } = open();
    await replace('E-mail', ' INFO@example.com ');
    await press('Save');
    await press('Saving…');
    expect(fetch.bodies()).toEqual([{ ...PROFILE, email: 'info@example.com' }]);
    expect(close).not.toHaveBeenCalled();
    await fetch.respond(200, { ...PROFILE, displayName: 'DESK', email: 'info@example.com' });
    expect(input('Name')).toHaveValue('DESK');
    expect(close).toHaveBeenCalledTimes(1);
    await wait(1999);
    expect(state()).toMatchObject({ isDirty: false, isConfirming: true });
    await wait(1);
    expect(state().isConfirming).toBe(false);
  });

  test('keeps what is typed during the request, and closes only once that is saved too', async () => {
    const { fetch, close, state } = open();
    await append('Name', ' 1{Enter}0');
    await fetch.respond(200, { ...PROFILE, displayName: 'Desk 1' });
    expect(input('Name')).toHaveValue('Desk 10');
    expect(state().isDirty).toBe(true);
    expect(close).not.toHaveBeenCalled();
    await press('Save');
    await fetch.respond(200, { ...PROFILE, displayName: 'Desk 10' });
    expect(close).toHaveBeenCalledTimes(1);
  });

  test("shows a refusal on its field, whatever the server's spelling, until that field is edited", async () => {
    const { fetch, close } = open();
    await append('Name', 's{Enter}');
    await fetch.respond(422, { display_name: ['Taken.'] });
    await append('E-mail', 'x');
    expect(input('Name')).toHaveAccessibleDescription('Taken.');
    await press('Name: Taken.');
    expect(input('Name')).toHaveFocus();
    await append('Name', '2');
    expect(alerts()).toEqual([]);
    expect(close).not.toHaveBeenCalled();
  });

  test.each([
    [{ non_field_errors: ['Closed.'] }, 'Closed.'],
    [{}, 'The server did not accept this.'],
  ])('the summary shows %j, until the next submit', async (body, message) => {
    const { fetch, state } = open();
    await append('Name', 's{Enter}');
    await fetch.respond(422, body);
    expect(button(message)).toBeInTheDocument();
    expect(state().isDirty).toBe(true);
    await press('Save');
    expect(alerts()).toEqual([]);
    expect(fetch).toHaveBeenCalledTimes(2);
  });

  test('shows a failure until the next submit, and keeps the edit', async () => {
    const { fetch } = open();
    await append('Name', 's{Enter}');
    await fetch.respond(503);
    expect(alerts()).toEqual(['Could not save. Try again.']);
    expect(input('Name')).toHaveValue('Desks');
    await press('Save');
    expect(alerts()).toEqual([]);
  });
});

test.each([
  ['returns', () => {}, 'succeeded'],
  ['sets an error', (form) => form.setErrors({ email: 'This address is in use.' }), 'invalid'],
  ['sets no errors', (form) => form.setErrors({}), 'succeeded'],
  ['does not wait for its request', () => void Promise.reject(new Error('Down.')).catch(() => {}), 'succeeded'],
])('an onSubmit that %s', async (_, save, status) => {
  const form = createForm({ initialState: { email: '' }, onSubmit: (values, { form }) => save(form) });
  form.setValue('email', 'desk@example.com');
  expect((await form.submit()).status).toBe(status);
  expect(form.isDirty()).toBe(status !== 'succeeded');
});

function wrap(name, props) {
  let form;
  const Editor = guide('saving')(name)[name]((own) => ((form = own.form), null));
  render(<Editor {...props} />);
  return form;
}

const save = (form, keypath, value) => settle(() => (form.setValue(keypath, value), form.submit()));

test('withTaskForm creates, then updates, and after a reset creates again', async () => {
  const create = jest.fn(async (task) => ({ ...task, id: create.mock.calls.length }));
  const update = jest.fn(async (task) => task);
  const form = wrap('withTaskForm', { create, update });
  await save(form, 'title', 'Dig');
  await save(form, 'title', 'Dig deep');
  await settle(() => form.reset());
  expect(form.value).toEqual({ title: '' });
  await save(form, 'title', 'Sow');
  expect(create.mock.calls).toEqual([[{ title: 'Dig' }], [{ title: 'Sow' }]]);
  expect(update.mock.calls).toEqual([[{ id: 1, title: 'Dig deep' }]]);
});

test('withPatchForm sends the id, the changed keys of an object, and a whole list', async () => {
  const patch = slow();
  const task = { id: 1, project_id: 7, title: 'Dig', place: { row: 1, bed: 2 }, tags: ['a', 'b'] };
  const form = wrap('withPatchForm', { task, patch });
  await settle(() => {
    form.setValue('place.bed', 3);
    form.setValue('tags.1', 'c');
    form.submit();
  });
  const changes = { id: 1, place: { bed: 3 }, tags: ['a', 'c'] };
  expect(patch.sent()).toEqual([changes]);
  expect(form.getMutatedValues(['id', 'project_id']).toJS()).toEqual({ ...changes, project_id: 7 });
});
