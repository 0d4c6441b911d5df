import { act, fireEvent, screen } from '@testing-library/react';
import { Fragment, StrictMode, useEffect, useLayoutEffect } from 'react';
import { withField } from 'keypath-form';
import { Input, inOneTick, needsText, renderForm, settle } from '../support/react';

const slowly = (value) => new Promise((resolve) => setTimeout(resolve, 100, needsText(value)));

const cases = [
  ['an effect', useEffect, (Inner) => Inner, Fragment],
  ['a layout effect', useLayoutEffect, (Inner) => Inner, Fragment],
  ['an effect under withField and StrictMode', useEffect, withField, StrictMode],
].flatMap(([where, ...rest]) => [
  ['synchronous', where, needsText, ...rest],
  ['async', where, slowly, ...rest],
]);

describe.each(cases)('a %s rule that %s adds again at each change', (_, __, rule, useAnyEffect, wrap, wrapper) => {
  function setUp(options) {
    jest.useFakeTimers();
    const [getErrors, onSubmit] = [jest.fn(rule), jest.fn()];
    const Naive = wrap(function Naive({ form }) {
      useAnyEffect(() => form.addValidationFn({ getErrors }), [form]);
      return <Input form={form} />;
    });
    const draw = (form) => <Naive form={form.field('name')} />;
    return { getErrors, onSubmit, ...renderForm({ onSubmit, ...options }, draw, { wrapper }) };
  }

  async function wait() {
    for (let round = 0; round < 10; round++) await act(() => jest.advanceTimersByTimeAsync(100));
  }

  test('lets no invalid value through, at the first try or the second', async () => {
    const { form, onSubmit } = setUp();
    for (let round = 0; round < 2; round++) {
      const outcome = inOneTick(form.submit);
      await wait();
      expect(form.state.isSubmitting).toBe(false);
      expect(await outcome).toMatchObject({ status: 'invalid' });
    }
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test('lets a valid value through', async () => {
    const { form, onSubmit } = setUp();
    fireEvent.change(screen.getByRole('textbox'), { target: { value: 'Ink' } });
    act(() => void form.submit());
    await wait();
    expect(onSubmit).toHaveBeenCalledTimes(1);
  });

  test('answers validate for the value that is there when it resolves', async () => {
    const { form } = setUp({ initialState: { name: 'Ink' } });
    const verdict = inOneTick(form.validate);
    fireEvent.change(screen.getByRole('textbox'), { target: { value: '' } });
    await wait();
    expect(await verdict).toBe(rule === needsText);
  });

  test('does not loop', async () => {
    const { form, getErrors } = setUp({ initialState: { name: 'Ink' }, validateOnChange: true });
    fireEvent.change(screen.getByRole('textbox'), { target: { value: '' } });
    fireEvent.blur(screen.getByRole('textbox'));
    await wait();
    await settle();
    expect(getErrors.mock.calls.length).toBeLessThanOrEqual(2);
    expect(form.state.isValidating).toBe(false);
  });
});

test('an autosave in an earlier effect is checked by a rule that a later one adds again', async () => {
  function Autosave({ form }) {
    const values = form.getValue();
    const { submit } = form;
    useEffect(() => void submit(), [submit, values]);
    return null;
  }
  function Naive({ form }) {
    useEffect(() => form.addValidationFn({ getErrors: needsText }), [form]);
    return <Input form={form} />;
  }
  const onSubmit = jest.fn();
  const draw = (form) => [<Autosave key="save" form={form} />, <Naive key="name" form={form.field('name')} />];
  await settle(() => renderForm({ initialState: { name: 'Ink' }, onSubmit }, draw));
  await settle(() => fireEvent.change(screen.getByRole('textbox'), { target: { value: '' } }));
  expect(onSubmit.mock.calls.map(([values]) => values)).toEqual([{ name: 'Ink' }]);
});
