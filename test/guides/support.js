import { act, fireEvent, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { samplesOf } from '../support/samples';

export { renderForm, settle } from '../support/react';

export const guide = (name, options) => samplesOf(`docs/guides/${name}.md`, options);

/** Has no pauses of its own, so it also works under fake timers. */
export const user = () => userEvent.setup({ delay: null });

export const input = (label) => screen.getByLabelText(label);
export const button = (name) => screen.getByRole('button', { name });
export const alerts = () => screen.queryAllByRole('alert').map((alert) => alert.textContent);

export const press = (name) => user().click(button(name));
export const click = (label) => user().click(input(label));
export const append = (label, text) => user().type(input(label), text);
export const leave = () => user().click(document.body);
export const wait = (milliseconds) => act(() => jest.advanceTimersByTimeAsync(milliseconds));

export async function replace(label, text) {
  await user().clear(input(label));
  if (text) await user().keyboard(text);
}

/** A function whose calls stay out until the test settles them. `answer` and `fail` settle the latest. */
export function slow() {
  const pending = [];
  const call = jest.fn(() => new Promise((resolve, reject) => pending.push({ resolve, reject })));
  return Object.assign(call, {
    sent: () => call.mock.calls.map(([first]) => first),
    answer: (value, index = -1) => act(async () => pending.at(index).resolve(value)),
    fail: (error = new Error('No connection.')) => act(async () => pending.at(-1).reject(error)),
  });
}

/** A `fetch` that the test answers. */
export function slowFetch() {
  const fetch = slow();
  return Object.assign(fetch, {
    bodies: () => fetch.mock.calls.map(([, { body }]) => JSON.parse(body)),
    respond: (status, body, index) =>
      fetch.answer({ status, ok: status < 300, json: async () => body, text: async () => JSON.stringify(body) }, index),
  });
}

export const browserAsks = () => !fireEvent(window, new Event('beforeunload', { cancelable: true }));

export const expectWarning = (pattern) => expect(takeWarnings()).toEqual([expect.stringMatching(pattern)]);
