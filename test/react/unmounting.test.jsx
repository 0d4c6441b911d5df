import { act, fireEvent, render, screen } from '@testing-library/react';
import { Component, useEffect } from 'react';
import { withForm } from 'keypath-form';
import { Input, deferred, inOneTick, needsText, renderForm, settle } from '../support/react';

function timerCount() {
  jest.runAllTicks();
  return jest.getTimerCount();
}

beforeEach(() => void jest.useFakeTimers());

test('does not cancel a running onSubmit, whose callback runs and which leaves no timer', async () => {
  const [save, onSubmitSuccess] = [deferred(), jest.fn()];
  const onSubmit = jest.fn(() => save.promise);
  const { form, unmount } = renderForm({ onSubmit, onSubmitSuccess });
  const outcome = inOneTick(form.submit);
  unmount();
  save.resolve('Saved');
  expect(await outcome).toMatchObject({ status: 'succeeded', result: 'Saved' });
  expect(onSubmit.mock.lastCall[1].signal.aborted).toBe(false);
  expect(onSubmitSuccess).toHaveBeenCalledTimes(1);
  expect(timerCount()).toBe(0);
});

test.each([
  [undefined, 'succeeded'],
  ['Taken.', 'invalid'],
])('does not cancel a submit that waits for a check, which answers %s', async (result, status) => {
  const answer = deferred();
  const getErrors = () => answer.promise;
  const { form, unmount } = renderForm({ fields: { a: getErrors } }, (current) => (
    <Input form={current.field('b')} validation={{ getErrors }} />
  ));
  const outcome = inOneTick(form.submit);
  await settle(unmount);
  answer.resolve(result);
  expect(await outcome).toMatchObject({ status });
});

test("stops the confirmation's timer", async () => {
  const { form, unmount } = renderForm({ onSubmit() {} });
  await settle(form.submit);
  expect(form.state.isConfirming).toBe(true);
  unmount();
  expect(timerCount()).toBe(0);
});

test('stops a debounce, and aborts a check that nobody waits for', async () => {
  const signals = [];
  const fields = {
    a: { getErrors: needsText, debounce: 300 },
    b: (_, __, { signal }) => signals.push(signal) && deferred().promise,
  };
  const { form, unmount } = renderForm({ fields, validateOnChange: true });
  act(() => form.setValue({ a: 'x', b: 'y' }));
  await settle(unmount);
  expect([timerCount(), signals[0].aborted]).toEqual([0, true]);
});

describe('a save from the unmount itself', () => {
  class SavingClass extends Component {
    componentWillUnmount = () => void this.props.form.submit();
    render = () => this.props.draw(this.props.form);
  }

  function SavingFunction({ form, draw }) {
    const { submit } = form;
    useEffect(() => () => void submit(), [submit]);
    return draw(form);
  }

  async function sentAfterTyping(value, Inner, options, validation) {
    const onSubmit = jest.fn();
    const Editor = withForm({ initialState: { name: 'Ink' }, onSubmit, ...options })(Inner);
    const { unmount } = render(<Editor draw={(form) => <Input form={form.field('name')} validation={validation} />} />);
    fireEvent.change(screen.getByRole('textbox'), { target: { value } });
    await settle(unmount);
    return onSubmit.mock.calls.map(([values]) => values.name);
  }

  describe.each([
    ['componentWillUnmount', SavingClass],
    ["an effect's cleanup", SavingFunction],
  ])('in %s', (_, Inner) => {
    test.each([
      ['`fields`', { fields: { name: needsText } }, undefined],
      ['its inputs', {}, { getErrors: needsText }],
    ])('is checked by the rules of %s', async (_, ...rules) => {
      expect(await sentAfterTyping('Paper', Inner, ...rules)).toEqual(['Paper']);
      expect(await sentAfterTyping('', Inner, ...rules)).toEqual([]);
    });
  });
});
