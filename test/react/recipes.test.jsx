// What the manual says of other libraries and short patterns, where no sample's test covers it.
import { QueryClient, QueryClientProvider, useMutation } from '@tanstack/react-query';
import { fireEvent, render, screen } from '@testing-library/react';
import { Component, createRef } from 'react';
import { Draft, decimal, useField, useForm, validators } from 'keypath-form';
import { Input, inOneTick, renderForm, settle } from '../support/react';

test.each([
  ['mutateAsync', 'failed', true],
  ['mutate', 'succeeded', false],
])("with TanStack Query's %s, a failed request ends the submit as %s", async (method, status, isDirty) => {
  const mutationFn = jest.fn().mockRejectedValue(new Error('503'));
  let form;
  function Editor() {
    const mutation = useMutation({ mutationFn });
    form = useForm({ onSubmit: (values) => mutation[method](values), onSubmitFail() {} }).form;
    return null;
  }
  render(
    <QueryClientProvider client={new QueryClient()}>
      <Editor />
    </QueryClientProvider>,
  );
  inOneTick(() => form.setValue('text', 'Typed'));
  expect(await settle(form.submit)).toMatchObject({ status });
  expect(mutationFn).toHaveBeenCalledTimes(1);
  expect(form.state.isDirty).toBe(isDirty);
});

test('a mask stores the digits, and groups them once the input is left', () => {
  const inFours = {
    parse: (text) => text.replace(/\s/g, ''),
    format: (digits) => digits.replace(/.{4}(?=.)/g, '$& '),
  };
  const { form } = renderForm({ initialState: { account: '' } }, (current) => (
    <Input form={current.field('account')} {...inFours} />
  ));
  const input = screen.getByRole('textbox');
  fireEvent.change(input, { target: { value: '12 34567890' } });
  expect([input.value, form.value.account]).toEqual(['12 34567890', '1234567890']);
  fireEvent.blur(input);
  expect(input).toHaveValue('1234 5678 90');
});

test.each([
  ['/notes', 'succeeded', 0],
  ['/login', 'canceled', 1],
])("a server action's redirect to %s ends as %s, and leaves %i drafts", async (url, status, draftCount) => {
  const action = () => Promise.reject(Object.assign(new Error(), { digest: `NEXT_REDIRECT;push;${url};307;` }));
  async function onSubmit(values, { form }) {
    try {
      await action(values);
    } catch (error) {
      if (String(Object(error).digest).split(';')[2] === '/notes') form.markSaved();
      throw error;
    }
  }
  localStorage.clear();
  const { form, unmount } = renderForm({ initialState: { text: '' }, onSubmit }, (current) => (
    <Draft form={current} storageKey="note" include={['text']} />
  ));
  inOneTick(() => form.setValue('text', 'Typed'));
  fireEvent(window, new Event('pagehide'));
  expect(localStorage).toHaveLength(1);

  expect(await settle(form.submit)).toMatchObject({ status });
  unmount();
  await settle();
  expect(localStorage).toHaveLength(draftCount);
});

test("an input like React Native's, which has no element and gives bare text, is read and focused", async () => {
  class TextInput extends Component {
    focus = jest.fn();
    render = () => null;
  }
  const native = createRef();
  function Price({ form }) {
    const field = useField(form, { getErrors: validators.required() });
    const { value, onChange, ref } = field.inputProps(decimal({ locale: 'de' }));
    const keepRef = (instance) => void ref((native.current = instance));
    return <TextInput value={value} onChangeText={onChange} ref={keepRef} />;
  }
  const { form } = renderForm({ initialState: { price: null }, onSubmit() {} }, (current) => (
    <Price form={current.field('price')} />
  ));
  await settle(form.submit);
  expect(native.current.focus).toHaveBeenCalledTimes(1);

  inOneTick(() => native.current.props.onChangeText('1,5'));
  expect(native.current.props.value).toBe('1,5');
  expect(await settle(form.submit)).toMatchObject({ status: 'succeeded', values: { price: 1.5 } });
});
