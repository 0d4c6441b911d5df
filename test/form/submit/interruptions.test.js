/** @jest-environment node */
import { fromStore, validators } from 'keypath-form/core';
import { messages, settle, slowFunction } from '../../support/rules';
import { setUp, storeOf } from '../../support/submits';

function setUpWithStore(options) {
  const store = storeOf({ id: 1, name: 'Stored' });
  return { store, ...setUp({ initialStateGetter: fromStore(store), ...options }) };
}

const leavings = [
  ['a reset', ({ form }) => form.reset({ id: 2, name: 'Other' })],
  ['another entity', ({ store }) => store.set({ id: 2, name: 'Other' })],
];

describe('while a submit waits for a check', () => {
  test.each([
    ['cancel', ({ form }) => form.cancel()],
    ['an edit of that field', ({ form }) => form.setValue('name', 'Unchecked')],
    ['an edit of another field', ({ form }) => form.setValue('other', 'Unchecked')],
    ['a new row', ({ form }) => form.field('rows').push('Unchecked')],
    ['a revert', ({ form }) => form.revert()],
    ['an undo', ({ form }) => form.undo()],
    ...leavings,
  ])('%s cancels it, and nothing is sent', async (_, interrupt) => {
    const rule = slowFunction();
    const context = setUpWithStore({ fields: { name: rule } });
    const { form, onSubmit, onSubmitFail } = context;
    const outcome = form.submit();
    expect(form.state.isSubmitting).toBe(true);
    interrupt(context);
    expect([form.state.isSubmitting, await outcome]).toEqual([false, { status: 'canceled' }]);
    for (const call of rule.calls) await call.resolve();
    expect([onSubmit.mock.calls, onSubmitFail.mock.calls, form.isValidating()]).toEqual([[], [], false]);
  });

  test('a blur, and a write that changes nothing, do not cancel it', async () => {
    const rule = slowFunction();
    const { form, onSubmit } = setUp({ fields: { name: rule } });
    form.submit();
    form.field('name').handleBlur();
    form.setValue('name', 'Edited');
    await rule.calls[0].resolve();
    expect(onSubmit).toHaveBeenCalledTimes(1);
  });

  test('the next submit after a cancel joins the check that still runs', async () => {
    const rule = slowFunction();
    const { form, onSubmit } = setUp({ fields: { name: rule } });
    form.submit();
    form.setValue('other', 1);
    form.submit();
    await rule.calls[0].resolve();
    expect([rule.calls.length, onSubmit.mock.calls.map(([values]) => values.other)]).toEqual([1, [1]]);
  });

  test('a value that a save brings is not sent unchecked', async () => {
    const rule = slowFunction();
    const { form, onSubmit } = setUp({ fields: { name: rule, email: validators.email() } });
    form.submit();
    form.markSaved({ stored: { id: 1, name: 'Edited', email: 'no address' } });
    await rule.calls[0].resolve();
    expect([onSubmit.calls.length, form.state.isSubmitting]).toEqual([0, false]);
  });
});

test('an edit by a listener, between the verdict and onSubmit, is not sent unchecked', async () => {
  const { form, onSubmit } = setUp({ fields: { name: validators.required() } });
  form.subscribe(() => form.state.isSubmitting && form.setValue('name', ''));
  expect((await form.submit()).status).toBe('canceled');
  expect(onSubmit).not.toHaveBeenCalled();
});

describe('cancel', () => {
  test.each(['resolve', 'reject'])('aborts onSubmit and keeps every edit, though it may still %s', async (answer) => {
    const { form, onSubmit, onSubmitSuccess, onSubmitFail } = setUp();
    const outcome = form.submit();
    form.cancel();
    expect([onSubmit.calls[0].signal.aborted, await outcome]).toEqual([true, { status: 'canceled' }]);
    await onSubmit.calls[0][answer](new Error('Aborted'));
    expect(form.state).toMatchObject({
      isSubmitting: false,
      isDirty: true,
      isConfirming: false,
      submitError: undefined,
    });
    expect([form.getValue('name'), onSubmitSuccess.mock.calls, onSubmitFail.mock.calls]).toEqual(['Edited', [], []]);
  });

  test('lets a new submit start, which the old answer does not end', async () => {
    const { form, onSubmit } = setUp();
    form.submit();
    form.cancel();
    form.submit();
    await onSubmit.calls[0].resolve();
    expect([form.state.isSubmitting, onSubmit.calls[1].signal.aborted]).toEqual([true, false]);
    await onSubmit.calls[1].resolve();
    expect(form.isDirty()).toBe(false);
  });

  test('works from inside onSubmit', async () => {
    const { form } = setUp({ onSubmit: (_, { form }) => form.cancel() });
    expect([await form.submit(), form.isDirty()]).toEqual([{ status: 'canceled' }, true]);
  });

  test('changes nothing when no submit runs', () => {
    const { form } = setUp();
    const { state } = form;
    form.cancel();
    expect(form.state).toBe(state);
  });
});

describe.each(leavings)('after %s, a running onSubmit', (_, leave) => {
  test.each([
    ['resolve', 'succeeded', 'onSubmitSuccess'],
    ['reject', 'failed', 'onSubmitFail'],
  ])('may %s and is reported, but leaves the form alone', async (answer, status, callback) => {
    const context = setUpWithStore();
    const { form, onSubmit } = context;
    const outcome = form.submit();
    leave(context);
    const { state } = form;
    expect([state.isSubmitting, onSubmit.calls[0].signal.aborted]).toEqual([false, false]);
    await onSubmit.calls[0][answer]('Answer');
    expect((await outcome).status).toBe(status);
    expect(context[callback]).toHaveBeenCalledWith('Answer', expect.anything());
    expect(form.state).toBe(state);
  });

  test('is not joined by a new submit, and does not end it', async () => {
    const context = setUpWithStore();
    const { form, onSubmit } = context;
    form.submit();
    leave(context);
    form.submit();
    await onSubmit.calls[0].resolve();
    expect([onSubmit.mock.calls.map(([{ id }]) => id), form.state.isSubmitting]).toEqual([[1, 2], true]);
  });

  test('reaches the form with neither markSaved nor setErrors', () => {
    const context = setUpWithStore();
    context.form.submit();
    leave(context);
    const { form } = context.onSubmit.mock.calls[0][1];
    form.markSaved({ stored: { id: 1, name: 'Late' } });
    form.setErrors({ name: 'Late' });
    expect([form.getValue().toJS(), messages(form)]).toEqual([{ id: 2, name: 'Other' }, {}]);
  });
});

test('a reset inside onSubmit leaves an empty form for the next entry', async () => {
  const { form } = setUp({ initialState: {}, onSubmit: async (_, { form }) => form.reset() });
  expect((await form.submit()).status).toBe('succeeded');
  expect([form.getValue().toJS(), form.isDirty()]).toEqual([{}, false]);
});

test('dispose does not cancel a submit', async () => {
  const { form, onSubmit } = setUp({ fields: { name: async () => {} } });
  const outcome = form.submit();
  form.dispose();
  await settle();
  await onSubmit.calls[0].resolve();
  expect((await outcome).status).toBe('succeeded');
});

describe('a cancel, while a check whose rule is gone is pending,', () => {
  function waiting() {
    const check = slowFunction();
    const { form } = setUp();
    const remove = form.addValidationFn({ keypath: 'name', getErrors: check });
    return { form, check, remove };
  }

  test('aborts it', () => {
    const { form, check, remove } = waiting();
    form.submit();
    remove();
    form.cancel();
    expect(check.calls[0].signal.aborted).toBe(true);
  });

  test('leaves it to a validation that waits too', async () => {
    const { form, check, remove } = waiting();
    form.submit();
    const verdict = form.validate();
    remove();
    form.cancel();
    await check.calls[0].resolve('Taken');
    expect(await verdict).toBe(false);
  });
});

test('dispose aborts a check that nobody waits for, and leaves the one that a submit waits for', async () => {
  const [blurred, submitted] = [slowFunction(), slowFunction()].map((check) => ({
    check,
    ...setUp({ initialState: { id: 1, city: 'Oslo' }, fields: { name: check } }),
  }));
  blurred.form.field('name').handleBlur();
  submitted.form.field('city');
  submitted.form.submit();
  for (const { form } of [blurred, submitted]) form.dispose();
  expect([blurred, submitted].map(({ check }) => check.calls[0].signal.aborted)).toEqual([true, false]);
  await submitted.check.calls[0].resolve();
  expect([submitted.check.calls.length, submitted.onSubmit.calls.length]).toEqual([1, 1]);
});

test('a store that cancels on hearing "saved" stops the save', async () => {
  const dispatcher = { dispatch: ({ type }) => type === 'user/saved' && form.cancel() };
  const { form, onSubmit } = setUp({ name: 'user', dispatcher });
  expect(await form.submit()).toEqual({ status: 'canceled' });
  expect(onSubmit).not.toHaveBeenCalled();
});
