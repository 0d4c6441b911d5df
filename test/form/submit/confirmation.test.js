/** @jest-environment node */
import { setUp } from '../../support/submits';

beforeEach(() => jest.useFakeTimers());

async function saved(options) {
  const { form } = setUp({ onSubmit() {}, ...options });
  await form.submit();
  return form;
}

test.each([
  [undefined, 2000],
  [500, 500],
])('with confirmationDuration %p it lasts %i ms', async (confirmationDuration, duration) => {
  const form = await saved({ confirmationDuration });
  const listener = jest.fn();
  form.subscribe(listener);
  jest.advanceTimersByTime(duration - 1);
  expect(form.state.isConfirming).toBe(true);
  jest.advanceTimersByTime(1);
  expect([form.state.isConfirming, listener.mock.calls.length, jest.getTimerCount()]).toEqual([false, 1, 0]);
});

test.each([
  [0, false],
  [Infinity, true],
])('a duration of %p needs no timer', async (confirmationDuration, isConfirming) => {
  const form = await saved({ confirmationDuration });
  expect([form.state.isConfirming, jest.getTimerCount()]).toEqual([isConfirming, 0]);
});

test('waiting turns into confirming with no state between', async () => {
  const { form, onSubmit } = setUp();
  const seen = [];
  form.subscribe(() => seen.push([form.state.isSubmitting, form.state.isConfirming]));
  form.submit();
  await onSubmit.calls[0].resolve();
  expect(seen).toEqual([
    [true, false],
    [false, true],
  ]);
});

test.each([
  ['an edit', (form) => form.setValue('name', 'Again')],
  ['a reset', (form) => form.reset()],
  ['another submit', (form) => void form.submit()],
  ['dispose', (form) => form.dispose()],
])('%s ends it, and its timer', async (_, end) => {
  const form = await saved();
  end(form);
  expect([form.state.isConfirming, jest.getTimerCount()]).toEqual([false, 0]);
});

test('a blur, and a write that changes nothing, do not end it', async () => {
  const form = await saved();
  form.field('name').handleBlur();
  form.setValue('name', 'Edited');
  expect(form.state.isConfirming).toBe(true);
});

test('a second save gets its full time', async () => {
  const form = await saved();
  jest.advanceTimersByTime(1500);
  await form.submit();
  jest.advanceTimersByTime(1999);
  expect(form.state.isConfirming).toBe(true);
});

test('it does not start while newer edits are unsaved', async () => {
  const { form, onSubmit } = setUp();
  form.submit();
  form.setValue('name', 'Newer');
  await onSubmit.calls[0].resolve();
  expect([form.state.isConfirming, jest.getTimerCount()]).toEqual([false, 0]);
});

test.each([
  ['resets the form', (form) => form.reset(), true],
  ["stores the server's answer", (form) => form.markSaved({ stored: { id: 1, name: 'EDITED' } }), true],
  ['edits', (form) => form.setValue('name', 'Next'), false],
])('when onSubmitSuccess %s, it follows whether the form is then clean', async (_, act, isConfirming) => {
  const form = await saved({ onSubmitSuccess: (_result, { form }) => act(form) });
  expect(form.state.isConfirming).toBe(isConfirming);
});
