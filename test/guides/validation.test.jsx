import { fireEvent, render, screen } from '@testing-library/react';
import * as library from 'keypath-form';
import { StrictMode } from 'react';
import { alerts, append, guide, input, leave, press, renderForm } from './support';
import { replace, settle, slow, slowFetch, wait } from './support';

describe('TripEditor', () => {
  const TOO_EARLY = 'The trip cannot end before it starts.';
  const pick = (label, value) => fireEvent.change(input(label), { target: { value } });

  function open(changes, modules) {
    const { TripEditor } = guide('validation', { modules })('TripEditor.jsx');
    const save = slow();
    const trip = { id: 1, start: '2030-05-10', end: '2030-05-20', stops: [{ city: 'York' }], ...changes };
    render(<TripEditor trip={trip} save={save} />, { wrapper: StrictMode });
    return save;
  }

  test('an error waits for a blur, and goes when the other field mends it', () => {
    open();
    pick('End', '2030-05-05');
    expect(alerts()).toEqual([]);
    fireEvent.blur(input('End'));
    expect(input('End')).toHaveAccessibleDescription(TOO_EARLY);
    pick('Start', '2030-05-01');
    expect(alerts()).toEqual([]);
  });

  test('an end that a new start makes wrong waits for its next check', async () => {
    const save = open();
    pick('Start', '2030-05-25');
    fireEvent.blur(input('Start'));
    expect(alerts()).toEqual([]);
    await press('Save');
    expect(alerts()).toEqual([TOO_EARLY]);
    expect(save).not.toHaveBeenCalled();
  });

  test('with validateOnChange, an error does not wait for a blur', () => {
    const Form = (options) => library.Form({ ...options, validateOnChange: true });
    open({}, { 'keypath-form': { ...library, Form } });
    pick('End', '2030-05-05');
    expect(alerts()).toEqual([TOO_EARLY]);
  });

  test('checks the list, and each of its rows', async () => {
    const save = open({ stops: [], end: '' });
    await press('Save');
    expect(alerts()).toEqual(['Add at least one stop.']);
    await press('Add a stop');
    await press('Save');
    expect(alerts()).toEqual(['This field is required.']);
    await append('City', 'York{Enter}');
    expect(save.sent()).toMatchObject([{ stops: [{ city: 'York' }] }]);
  });
});

describe('UsernameInput', () => {
  function open() {
    const [fetch, onSubmit] = [slowFetch(), jest.fn()];
    const { UsernameInput } = guide('validation', { globals: { fetch } })('UsernameInput.jsx');
    const draw = (form) => <UsernameInput form={form.field('name')} />;
    const { form } = renderForm({ initialState: { name: '' }, onSubmit }, draw);
    return { fetch, onSubmit, submit: () => settle(() => void form.submit()) };
  }

  async function enter(text) {
    await append('Username', text);
    await leave();
  }

  test('does not ask about an empty name', async () => {
    const { fetch, submit } = open();
    await submit();
    expect(alerts()).toEqual(['This field is required.']);
    expect(fetch).not.toHaveBeenCalled();
  });

  test('a blur and a submit share one request, which the submit waits for', async () => {
    const { fetch, onSubmit, submit } = open();
    await enter('desk');
    await submit();
    expect(screen.getByText('Checking…')).toBeInTheDocument();
    expect(onSubmit).not.toHaveBeenCalled();
    await fetch.respond(200, { isTaken: false });
    expect(fetch.sent()).toEqual(['/api/usernames/desk']);
    expect(onSubmit).toHaveBeenCalledTimes(1);
  });

  test('an edit aborts the request, and its answer is not shown', async () => {
    const { fetch } = open();
    await enter('desk');
    await append('Username', '2');
    expect(fetch.mock.calls[0][1].signal.aborted).toBe(true);
    await fetch.respond(200, { isTaken: true }, 0);
    expect(alerts()).toEqual([]);
  });

  test('while an error is being mended, it waits for a pause', async () => {
    jest.useFakeTimers();
    const { fetch } = open();
    await enter('desk');
    await fetch.respond(200, { isTaken: true });
    expect(alerts()).toEqual(['This name is taken.']);
    await append('Username', '123');
    await wait(299);
    expect(fetch).toHaveBeenCalledTimes(1);
    await wait(1);
    expect(fetch.sent()).toEqual(['/api/usernames/desk', '/api/usernames/desk123']);
  });

  test('a rule that throws blocks the save, and the next check asks again', async () => {
    const { fetch, onSubmit, submit } = open();
    await append('Username', 'desk');
    await submit();
    await fetch.respond(500);
    expect(alerts()).toEqual(['The name could not be checked. Try again.']);
    expect(onSubmit).not.toHaveBeenCalled();
    await submit();
    await fetch.respond(200, { isTaken: false });
    expect(onSubmit).toHaveBeenCalledTimes(1);
  });
});

test.each([
  ['is remembered', () => undefined, true],
  ['is asked again with deps', (teamId) => [teamId], false],
])('after a prop has changed, an answer %s', async (_, depsOf, isValid) => {
  function Name({ form, teamId }) {
    library.useField(form, { getErrors: async () => teamId === 2 && 'Taken.', deps: depsOf(teamId) });
    return null;
  }
  const draw = (form, props) => <Name form={form.field('name')} {...props} />;
  const { form, setProps } = renderForm({ initialState: { name: 'desk' } }, draw, { props: { teamId: 1 } });
  expect(await settle(form.validate)).toBe(true);
  setProps({ teamId: 2 });
  expect(await settle(form.validate)).toBe(isValid);
});

describe('SignUp', () => {
  function open(modules) {
    const { SignUp } = guide('validation', { modules })('SignUp.jsx');
    const save = slow();
    render(<SignUp save={save} />);
    return save;
  }

  test('shows each issue on its field, and sends the output of the schema', async () => {
    const save = open();
    await append('E-mail', 'x{Enter}');
    expect(input('Name')).toHaveAccessibleDescription('Enter your name.');
    expect(input('E-mail')).toHaveAccessibleDescription('Enter an e-mail address, or nothing.');
    await replace('E-mail', '');
    await append('Name', ' Desk {Enter}');
    expect(save.sent()).toEqual([{ name: 'Desk' }]);
    expect(input('Name')).toHaveValue(' Desk ');
  });

  test('would refuse an empty address without withoutBlanks', async () => {
    open({ 'keypath-form': { ...library, withoutBlanks: (schema) => schema } });
    await append('Name', 'Desk{Enter}');
    expect(alerts()).toEqual(['Enter an e-mail address, or nothing.']);
  });
});
