import { act, fireEvent, render, renderHook, screen } from '@testing-library/react';
import { z } from 'zod';
import { createForm, useField } from 'keypath-form';
import { schemaOf } from '../support/rules';
import { Input, deferred, inOneTick, renderForm, settle } from '../support/react';

function setUp(validation, options) {
  const form = createForm({ initialState: { name: 'Ink' }, ...options });
  const field = form.field('name');
  const { result, rerender, unmount } = renderHook((latest) => useField(field, latest), { initialProps: validation });
  return { form, field, result, rerender, unmount, message: () => field.getErrors().details.message };
}

test('returns the current handle, even when it is given an old one', () => {
  const { form, field, result } = setUp();
  expect(result.current).toBe(field);
  act(() => form.setValue('note', 'Blue'));
  expect(result.current).toBe(field);
  act(() => field.setValue('Paper'));
  expect(result.current).not.toBe(field);
  expect(result.current).toBe(form.field('name'));
});

test('renders for touched, errors and checks, at or under its field', async () => {
  const answer = deferred();
  const form = createForm({ fields: { 'address.city': () => answer.promise } });
  const { result } = renderHook(() => {
    const field = useField(form.field('address'));
    return [field.isTouched(), field.isValidating(), field.getAllErrors().length];
  });
  act(form.field('address.city').handleBlur);
  expect(result.current).toEqual([true, true, 0]);
  await settle(() => answer.resolve('Unknown.'));
  expect(result.current).toEqual([true, false, 1]);
});

test('takes the form itself, for a rule on the whole', () => {
  const form = createForm();
  const { result } = renderHook(() => useField(form, { getErrors: () => 'No.' }).state);
  inOneTick(form.validateAll);
  expect([...result.current.errors.keys()]).toEqual(['']);
});

test('hears the field that it is given now, and no longer the last one', () => {
  const form = createForm();
  const hook = jest.fn(function useValue(keypath) {
    return useField(form.field(keypath)).getValue();
  });
  const { result, rerender } = renderHook(hook, { initialProps: 'a' });
  rerender('b');
  hook.mockClear();
  act(() => form.setValue('a', 1));
  expect(hook).not.toHaveBeenCalled();
  act(() => form.setValue('b', 2));
  expect(result.current).toBe(2);
});

test('says what to write when it has no field', () => {
  expect(() => renderHook(() => useField(undefined))).toThrow("form={form.field('name')}");
});

describe('its rule', () => {
  test("is the latest render's, and a new one keeps the error until the next validation", () => {
    const { form, rerender, message } = setUp({ getErrors: () => 'First' });
    inOneTick(form.validateAll);
    rerender({ getErrors: () => 'Second' });
    expect(message()).toBe('First');
    inOneTick(form.validateAll);
    expect(message()).toBe('Second');
  });

  test("gets the value, the data and the owner's props", () => {
    const getErrors = jest.fn();
    const draw = (form) => <Input form={form.field('rows.0')} validation={{ getErrors }} />;
    const { form } = renderForm({ initialState: { rows: ['Ink'] } }, draw, { props: { limit: 3 } });
    inOneTick(form.validateAll);
    const [value, data, { props, path }] = getErrors.mock.lastCall;
    expect([value, data.toJS(), { ...props }, path]).toEqual(['Ink', { rows: ['Ink'] }, { limit: 3 }, ['rows', 0]]);
  });

  test('comes after `fields` and before the schema', () => {
    const options = { fields: { name: () => 'Fields' }, schema: z.object({ name: z.number('Schema') }) };
    const { form, field } = setUp({ getErrors: () => 'Hook' }, options);
    inOneTick(form.validateAll);
    expect(field.getAllErrors().map(({ error }) => error.details.message)).toEqual(['Fields', 'Hook', 'Schema']);
  });

  test('may come and go between renders', async () => {
    const { form, rerender, message } = setUp();
    rerender({ getErrors: () => 'No.' });
    expect(inOneTick(form.validateAll)).toBe(false);
    await settle(() => rerender({ getErrors: undefined }));
    expect(message()).toBeUndefined();
    expect(inOneTick(form.validateAll)).toBe(true);
  });

  test('may be a schema, a new one at each render, or take turns with a function', () => {
    const { form, rerender, message } = setUp({ getErrors: z.string().min(5, 'Five') });
    for (const [getErrors, expected] of [
      [z.string().min(6, 'Six'), 'Six'],
      [() => 'Function', 'Function'],
      [z.string().min(1), undefined],
    ]) {
      rerender({ getErrors });
      inOneTick(form.validateAll);
      expect(message()).toBe(expected);
    }
  });
});

describe('its async rule', () => {
  test('is asked again only when `deps` differ', async () => {
    const ask = jest.fn(async () => undefined);
    const validationFor = (team) => ({ getErrors: () => ask(team), deps: [team] });
    const { form, rerender } = setUp(validationFor('a'));
    await settle(form.validate);
    rerender(validationFor('a'));
    await settle(form.validate);
    rerender(validationFor('b'));
    expect(ask).toHaveBeenCalledTimes(1);
    await settle(form.validate);
    expect(ask.mock.calls).toEqual([['a'], ['b']]);
  });

  test('is not aborted by a render', async () => {
    const [answer, signals] = [deferred(), []];
    const validation = () => ({ getErrors: (_, __, { signal }) => signals.push(signal) && answer.promise });
    const { field, rerender, message } = setUp(validation());
    act(field.handleBlur);
    rerender(validation());
    await settle(() => answer.resolve('Taken.'));
    expect([signals.map(({ aborted }) => aborted), message()]).toEqual([[false], 'Taken.']);
  });

  describe('with a debounce', () => {
    beforeEach(() => void jest.useFakeTimers());

    test("waits for a pause in the typing, then calls the latest render's function", async () => {
      const [first, second] = [jest.fn(), jest.fn(async () => 'Taken.')];
      const { field, rerender, message } = setUp({ getErrors: first, debounce: 300 }, { validateOnChange: true });
      for (const text of ['P', 'Pa']) act(() => field.setValue(text));
      rerender({ getErrors: second, debounce: 300 });
      expect(field.isValidating()).toBe(true);
      await act(() => jest.advanceTimersByTimeAsync(300));
      expect([first.mock.calls.length, second.mock.calls.length, message()]).toEqual([0, 1, 'Taken.']);
    });

    test('leaves no timer at the unmount', async () => {
      const { form, field, unmount } = setUp({ getErrors: jest.fn(), debounce: 300 }, { validateOnChange: true });
      act(() => field.setValue('P'));
      unmount();
      jest.runAllTicks();
      expect([jest.getTimerCount(), form.state.isValidating]).toEqual([0, false]);
    });

    test('runs at once for Enter, and the submit waits for it', async () => {
      const [answer, onSubmit] = [deferred(), jest.fn()];
      const getErrors = jest.fn(() => answer.promise);
      const form = createForm({ validateOnChange: true, onSubmit });
      const { container } = render(
        <form onSubmit={form.submit}>
          <Input form={form.field('name')} validation={{ getErrors, debounce: 300 }} />
        </form>,
      );
      fireEvent.change(screen.getByRole('textbox'), { target: { value: 'Ink' } });
      fireEvent.submit(container.firstChild);
      expect([getErrors.mock.calls.length, onSubmit.mock.calls.length]).toEqual([1, 0]);
      await settle(answer.resolve);
      expect([getErrors.mock.calls.length, onSubmit.mock.calls.length]).toEqual([1, 1]);
    });
  });
});

test("an async schema's answer is not reused for the schema of a later render", async () => {
  const finding = (issues) => schemaOf(async () => ({ issues }));
  const draw = (form, { getErrors }) => <Input form={form.field('name')} validation={{ getErrors }} />;
  const { form, setProps } = renderForm({}, draw, { props: { getErrors: finding() } });
  expect(await settle(form.validate)).toBe(true);
  setProps({ getErrors: finding([{ message: 'Wrong' }]) });
  expect(await settle(form.validate)).toBe(false);
});
