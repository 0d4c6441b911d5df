/** @jest-environment node */
import { OrderedMap, Record, Set } from 'immutable';
import { createForm, validators } from 'keypath-form/core';
import { messages, settle, slowFunction } from '../../support/rules';
import { setUp } from '../../support/submits';

const throwing = (error) => () => {
  throw error;
};

describe('a submit that succeeds', () => {
  test('prevents the default, and calls onSubmit in the same tick', () => {
    const { form, onSubmit } = setUp();
    const event = new Event('submit', { cancelable: true });
    form.submit(event);
    expect(event.defaultPrevented).toBe(true);
    expect(onSubmit).toHaveBeenCalledTimes(1);
    expect(form.state).toMatchObject({ isSubmitting: true, submitCount: 1, isDirty: true });
  });

  test('hands over plain data, the form, the props and a signal', () => {
    const when = new Date(5);
    const { form, onSubmit } = setUp({
      initialState: { rows: [{ tags: Set(['a']) }], point: Record({ x: [1] })(), map: OrderedMap({ a: 1 }), when },
    });
    form.submit();
    const [values, context] = onSubmit.mock.calls[0];
    expect(values).toStrictEqual({ name: 'Edited', rows: [{ tags: ['a'] }], point: { x: [1] }, map: { a: 1 }, when });
    expect(values.when).toBe(when);
    expect([context.props, context.signal.aborted, context.parsed]).toEqual([{}, false, undefined]);
    expect(context.form.getMutatedValues().toJS()).toEqual({ name: 'Edited' });
  });

  test('makes the values clean, and tells of the result', async () => {
    const { form, onSubmit, onSubmitSuccess, onSubmitFail } = setUp();
    const outcome = form.submit();
    await onSubmit.calls[0].resolve('Created');
    expect(await outcome).toEqual({ status: 'succeeded', values: { id: 1, name: 'Edited' }, result: 'Created' });
    expect(form.state).toMatchObject({ isSubmitting: false, isDirty: false, submitError: undefined });
    expect(form.state.clean.get('name')).toBe('Edited');
    expect(onSubmitSuccess.mock.calls).toEqual([
      ['Created', expect.objectContaining({ props: {}, form: expect.anything() })],
    ]);
    expect(onSubmitFail).not.toHaveBeenCalled();
  });

  test('keeps what was typed meanwhile, as dirty', async () => {
    const { form, onSubmit } = setUp();
    form.submit();
    form.setValue('name', 'Edited more');
    await onSubmit.calls[0].resolve();
    expect([form.state.clean.get('name'), form.getValue('name'), form.isDirty()]).toEqual([
      'Edited',
      'Edited more',
      true,
    ]);
    expect(onSubmit.calls[0].signal.aborted).toBe(false);
  });

  test('leaves a revert made meanwhile as an edit', async () => {
    const { form, onSubmit } = setUp();
    form.submit();
    form.revert();
    await onSubmit.calls[0].resolve();
    expect([form.state.clean.get('name'), form.getValue('name')]).toEqual(['Edited', 'Stored']);
  });

  test('is not affected by what onSubmit does to its values', async () => {
    const { form } = setUp({ onSubmit: (values) => delete values.name });
    await form.submit();
    expect(form.state.clean.get('name')).toBe('Edited');
  });

  test('without onSubmit leaves clean as it was', async () => {
    const form = createForm();
    form.setValue('name', 'Edited');
    expect(await form.submit()).toMatchObject({ status: 'succeeded', values: { name: 'Edited' } });
    expect(form.state).toMatchObject({ isDirty: true, isSubmitting: false, isConfirming: false });
  });
});

describe('an invalid submit', () => {
  test.each([
    ['synchronous', () => 'Wrong'],
    ['async', async () => 'Wrong'],
  ])('stops at a %s error, and counts', async (_, rule) => {
    const { form, onSubmit, onSubmitSuccess, onSubmitFail } = setUp({ fields: { name: rule } });
    const { status, errors } = await form.submit();
    expect([status, messages(form)]).toEqual(['invalid', { name: 'Wrong' }]);
    expect(errors.toJS()).toEqual(form.state.errors.toJS());
    expect(form.state).toMatchObject({ isSubmitting: false, submitCount: 1, submitError: undefined, isDirty: true });
    for (const callback of [onSubmit, onSubmitSuccess, onSubmitFail]) expect(callback).not.toHaveBeenCalled();
  });

  test('can be mended and repeated in the same tick', () => {
    const { form, onSubmit } = setUp({ fields: { city: validators.required() } });
    form.submit();
    form.setValue('city', 'Oslo');
    form.submit();
    expect([onSubmit.calls.length, form.state.submitCount]).toEqual([1, 2]);
  });

  test('is found with validation on change and on blur turned off', async () => {
    const { form } = setUp({ fields: { city: validators.required() }, validateOnChange: false, validateOnBlur: false });
    expect((await form.submit()).status).toBe('invalid');
  });
});

describe('a submit that fails', () => {
  const error = new Error('Offline');

  test.each([
    ['throws', throwing(error)],
    ['rejects', () => Promise.reject(error)],
  ])('because onSubmit %s keeps every edit', async (_, onSubmit) => {
    const { form, onSubmitFail, onSubmitSuccess } = setUp({ onSubmit });
    expect(await form.submit()).toEqual({ status: 'failed', error });
    expect(form.state).toMatchObject({
      submitError: error,
      isSubmitting: false,
      isConfirming: false,
      isDirty: true,
      isValid: true,
    });
    expect([form.getValue('name'), form.state.clean.get('name')]).toEqual(['Edited', 'Stored']);
    expect(onSubmitFail.mock.calls).toEqual([[error, expect.objectContaining({ props: {} })]]);
    expect(onSubmitSuccess).not.toHaveBeenCalled();
  });

  test('with no reason has still failed', async () => {
    const { form } = setUp({ onSubmit: () => Promise.reject() });
    expect([(await form.submit()).status, form.isDirty()]).toEqual(['failed', true]);
  });

  test.each([
    ['development', 1],
    ['production', 0],
  ])('without onSubmitFail is logged in %s %i times', async (NODE_ENV, count) => {
    jest.replaceProperty(process, 'env', { ...process.env, NODE_ENV });
    await setUp({ onSubmit: throwing(error), onSubmitFail: undefined }).form.submit();
    expect(takeWarnings()).toEqual(Array(count).fill(expect.stringContaining('Offline')));
  });

  test.each(['submit', 'reset'])('loses its submitError at the next %s', async (method) => {
    const { form, onSubmit } = setUp();
    form.submit();
    await onSubmit.calls[0].reject(error);
    form[method]();
    expect(form.state.submitError).toBeUndefined();
  });
});

describe.each([
  ['onSubmitSuccess', 'resolve', 'succeeded'],
  ['onSubmitFail', 'reject', 'failed'],
])('%s', (callback, answer, status) => {
  test('runs with isSubmitting off, and may submit again', async () => {
    const seen = [];
    const { form, onSubmit } = setUp({
      [callback]: (_, { form }) => (seen.push(form.state.isSubmitting), form.submit()),
    });
    form.submit();
    form.setValue('name', 'Newer');
    await onSubmit.calls[0][answer]();
    expect(seen).toEqual([false]);
    expect(onSubmit.mock.calls.map(([{ name }]) => name)).toEqual(['Edited', 'Newer']);
    expect(form.state).toMatchObject({ isSubmitting: true, isConfirming: false });
  });

  test.each([
    ['throws', throwing(new Error('Broken'))],
    ['rejects', () => Promise.reject(new Error('Broken'))],
  ])('that %s is logged and changes nothing', async (_, broken) => {
    const { form, onSubmit } = setUp({ [callback]: broken });
    const outcome = form.submit();
    await onSubmit.calls[0][answer]();
    expect([(await outcome).status, form.state.isSubmitting, form.getValue('name')]).toEqual([status, false, 'Edited']);
    expect(takeWarnings()).toEqual([expect.stringContaining('Broken')]);
  });
});

describe('a second submit', () => {
  test('joins the first, and still prevents the default', async () => {
    const { form, onSubmit, onSubmitSuccess } = setUp();
    const event = new Event('submit', { cancelable: true });
    const outcomes = Promise.all([form.submit(), form.submit(event)]);
    await onSubmit.calls[0].resolve();
    const [first, second] = await outcomes;
    expect(second).toEqual(first);
    expect([
      event.defaultPrevented,
      onSubmit.calls.length,
      onSubmitSuccess.mock.calls.length,
      form.state.submitCount,
    ]).toEqual([true, 1, 1, 1]);
  });

  test('after a mended typo joins too, and the mend stays dirty', async () => {
    const { form, onSubmit } = setUp();
    form.submit();
    form.setValue('name', 'Mended');
    form.submit();
    await onSubmit.calls[0].resolve();
    expect([onSubmit.calls.length, form.getValue('name'), form.isDirty()]).toEqual([1, 'Mended', true]);
  });

  test('joins during the validation', async () => {
    const { form, onSubmit } = setUp({ fields: { name: async () => {} } });
    form.submit();
    form.submit();
    await settle();
    expect(onSubmit).toHaveBeenCalledTimes(1);
  });

  test('joins from a listener', () => {
    const { form, onSubmit } = setUp();
    form.subscribe(() => form.isDirty() && void form.submit());
    form.setValue('name', 'Autosaved');
    expect(onSubmit).toHaveBeenCalledTimes(1);
  });
});

describe('after a blur has asked the server', () => {
  async function blurThenSubmit(answer) {
    const rule = slowFunction();
    const { form, onSubmit } = setUp({ fields: { name: rule } });
    form.field('name').handleBlur();
    await answer(rule.calls[0]);
    form.submit();
    return [rule.calls.length, onSubmit.calls.length];
  }

  test('a submit does not ask again', async () => {
    expect(await blurThenSubmit((call) => call.resolve())).toEqual([1, 1]);
  });

  test('a submit asks again if that call failed', async () => {
    expect(await blurThenSubmit((call) => call.reject(new Error('Offline')))).toEqual([2, 0]);
  });
});
