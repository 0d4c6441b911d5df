import { act, fireEvent, render } from '@testing-library/react';
import { Activity, StrictMode, Suspense } from 'react';
import { LeaveGuard, createForm } from 'keypath-form';
import { createGate, deferred, inOneTick, renderForm, settle } from '../../support/react';

const asks = () => !fireEvent(window, new Event('beforeunload', { cancelable: true }));

function setUp(options) {
  const form = createForm({ initialState: { name: 'Ink' }, confirmationDuration: 0, ...options });
  return { form, ...render(<LeaveGuard form={form} />, { wrapper: StrictMode }) };
}

test('draws nothing, and asks only while the form is dirty', () => {
  const { form, container } = setUp();
  expect(asks()).toBe(false);
  act(() => form.setValue('name', 'Paper'));
  expect(asks()).toBe(true);
  expect(container).toBeEmptyDOMElement();
  act(() => form.setValue('name', 'Ink'));
  expect(asks()).toBe(false);
});

test('asks for a form that was dirty before it mounted, and not after it unmounts', () => {
  const form = createForm();
  form.setValue('name', 'Paper');
  const { unmount } = render(<LeaveGuard form={form} />);
  expect(asks()).toBe(true);
  unmount();
  expect(asks()).toBe(false);
});

test('asks during a save and after one that failed', async () => {
  const save = deferred();
  const { form } = setUp({ onSubmit: () => save.promise, onSubmitFail() {} });
  act(() => form.setValue('name', 'Paper'));
  act(() => void form.submit());
  expect(asks()).toBe(true);
  await settle(() => save.reject(new Error('Offline')));
  expect(asks()).toBe(true);
});

test('does not ask when onSubmitSuccess leaves the page', async () => {
  const answers = [];
  const { form } = setUp({ onSubmit() {}, onSubmitSuccess: () => answers.push(asks()) });
  act(() => form.setValue('name', 'Paper'));
  await settle(form.submit);
  expect(answers).toEqual([false]);
});

test('asks when the page is left in the same tick as the first edit', () => {
  const { form } = setUp();
  const event = new Event('beforeunload', { cancelable: true });
  inOneTick(() => {
    form.setValue('name', 'Paper');
    window.dispatchEvent(event);
  });
  expect(event.defaultPrevented).toBe(true);
});

test('listens only while it has to, and with one listener for any number of keystrokes', () => {
  const listen = jest.spyOn(window, 'addEventListener');
  const count = () =>
    new Set(listen.mock.calls.filter(([type]) => type === 'beforeunload').map(([, listener]) => listener)).size;
  const { form } = renderForm({}, (current) => <LeaveGuard form={current} />);
  expect(count()).toBe(0);
  for (const text of ['a', 'ab', 'abc']) act(() => form.setValue('name', text));
  expect(count()).toBe(1);
});

test('asks if any of two forms is dirty', () => {
  const forms = [setUp().form, setUp().form];
  for (const form of forms) act(() => form.setValue('name', 'Paper'));
  act(forms[1].revert);
  expect(asks()).toBe(true);
});

test('follows the form that it is given now', () => {
  const { form, rerender } = setUp();
  act(() => form.setValue('name', 'Paper'));
  rerender(<LeaveGuard form={createForm()} />);
  expect(asks()).toBe(false);
});

const { Gate } = createGate();

test.each([
  [
    'Suspense',
    (guard, isHidden) => (
      <Suspense>
        {guard}
        <Gate when={isHidden} />
      </Suspense>
    ),
  ],
  ['Activity', (guard, isHidden) => <Activity mode={isHidden ? 'hidden' : 'visible'}>{guard}</Activity>],
])('asks while %s hides a dirty form, until it is removed', async (_, draw) => {
  const form = createForm();
  const { rerender, unmount } = render(draw(<LeaveGuard form={form} />, false));
  act(() => form.setValue('name', 'Paper'));
  await settle(() => rerender(draw(<LeaveGuard form={form} />, true)));
  expect(asks()).toBe(true);
  await settle(unmount);
  expect(asks()).toBe(false);
});

test('says what to write when it has no form', () => {
  expect(() => render(<LeaveGuard />)).toThrow('form={form}');
});

test('asks while an input holds text that could not be read', () => {
  const { form } = setUp();
  act(() => form.field('name').inputProps({ parse: JSON.parse }).onChange('{"half":'));
  expect([form.isDirty(), asks()]).toEqual([false, true]);
  act(form.revert);
  expect(asks()).toBe(false);
});
