/** @jest-environment node */
import { createForm, validators } from 'keypath-form/core';
import { messages, settle, slowFunction, valuesOf } from '../../support/rules';

function setUp(options) {
  const rule = slowFunction();
  const form = createForm({ initialState: { name: 'old' }, fields: { name: rule }, ...options });
  return { form, rule, name: form.field('name') };
}

test('a pending check shows at and above its field, and the form is not valid meanwhile', async () => {
  const { form, rule, name } = setUp();
  const verdict = name.validate();
  expect([name, form, form.field('other')].map((field) => field.isValidating())).toEqual([true, true, false]);
  expect([form.isFormValid(), form.state.isValid, form.state.isValidating]).toEqual([false, false, true]);
  const pendingHandle = form.field('name');
  await rule.calls[0].resolve();
  expect([await verdict, form.isFormValid(), form.state.isValidating]).toEqual([true, true, false]);
  expect(form.field('name')).not.toBe(pendingHandle);
});

describe('validateAll', () => {
  test('warns once when it is false only because of a pending check', async () => {
    const { form, rule } = setUp();
    expect([form.validateAll(), form.validateAll()]).toEqual([false, false]);
    expect(takeWarnings()).toEqual([expect.stringMatching(/validate\(\).*submit/)]);
    await rule.calls[0].resolve();
    expect(form.validateAll()).toBe(true);
  });

  test('does not warn when there is an error too', () => {
    const { form } = setUp();
    form.addValidationFn({ getErrors: () => 'Wrong' });
    expect(form.validateAll()).toBe(false);
  });
});

describe('a stale result', () => {
  test.each(['resolve', 'reject'])('is not shown when it comes last, by %s', async (answer) => {
    const { form, rule, name } = setUp();
    name.handleBlur();
    name.setValue('new');
    expect(rule.calls.map(({ signal }) => signal.aborted)).toEqual([true, false]);
    await rule.calls[1].resolve('About the new');
    await rule.calls[0][answer](new TypeError('About the old'));
    expect(messages(form)).toEqual({ name: 'About the new' });
  });

  test('does not end the wait when it comes first', async () => {
    const { form, rule, name } = setUp();
    name.handleBlur();
    name.setValue('new');
    await rule.calls[0].resolve('About the old');
    expect([messages(form), form.isValidating()]).toEqual([{}, true]);
  });

  test('that shows goes at the next change, before the new answer', async () => {
    const { form, rule, name } = setUp();
    name.handleBlur();
    await rule.calls[0].resolve('Taken');
    name.setValue('new');
    expect([messages(form), form.isValidating()]).toEqual([{}, true]);
  });

  test.each([
    ['a revert', (form) => form.revert()],
    ["the field's revert", (form) => form.field('name').revert()],
    ['a reset', (form) => form.reset()],
    ['dispose', (form) => form.dispose()],
  ])('is aborted by %s', async (_, stop) => {
    const { form, rule, name } = setUp();
    name.setValue('new');
    name.handleBlur();
    stop(form);
    expect([rule.calls[0].signal.aborted, form.isValidating()]).toEqual([true, false]);
    await rule.calls[0].resolve('Stale');
    expect(messages(form)).toEqual({});
  });

  test('finds its signal aborted also when it asks for it late', () => {
    const contexts = [];
    const { name } = setUp({ fields: { name: async (_value, _data, context) => void contexts.push(context) } });
    name.handleBlur();
    name.setValue('new');
    expect(contexts.map(({ signal }) => signal.aborted)).toEqual([true, false]);
  });
});

describe('asking once', () => {
  test('a running check is joined, and its answer reused, whatever else is edited', async () => {
    const { form, rule, name } = setUp();
    name.handleBlur();
    const verdicts = Promise.all([name.validate(), form.validate()]);
    form.setValue('other', 1);
    await rule.calls[0].resolve('Taken');
    form.setValue('other', 2);
    expect([...(await verdicts), await form.validate()]).toEqual([false, false, false]);
    expect([rule.calls.length, rule.calls[0].signal.aborted, messages(form)]).toEqual([1, false, { name: 'Taken' }]);
  });

  test.each([true, false, 'afterError'])(
    'a new value is asked about, with validateOnChange %p',
    async (validateOnChange) => {
      const { form, rule, name } = setUp({ validateOnChange });
      name.handleBlur();
      await rule.calls[0].resolve();
      name.setValue('new');
      form.validate();
      expect(valuesOf(rule)).toEqual(['old', 'new']);
    },
  );

  test('a save does not end the reuse', async () => {
    const { form, rule, name } = setUp();
    name.setValue('new');
    name.handleBlur();
    await rule.calls[0].resolve();
    form.markSaved({ stored: { name: 'new', id: 1 } });
    expect(form.validateAll()).toBe(true);
  });

  test('force asks again, and an earlier validate waits for the new answer', async () => {
    const { form, rule } = setUp();
    const verdicts = Promise.all([form.validate(), form.validate({ force: true })]);
    await rule.calls[0].resolve();
    await rule.calls[1].resolve('Taken');
    expect(await verdicts).toEqual([false, false]);
    form.validateAll({ force: true });
    takeWarnings();
    expect(rule).toHaveBeenCalledTimes(3);
  });

  test('a rejection is shown but not reused', async () => {
    const { form, rule } = setUp();
    const verdict = form.validate();
    await rule.calls[0].reject(new Error('Offline'));
    expect([await verdict, messages(form), rule.calls.length]).toEqual([false, { name: 'Offline' }, 1]);
    form.validate();
    await rule.calls[1].resolve();
    expect(form.isFormValid()).toBe(true);
  });
});

describe('the promise of validate', () => {
  test.each([true, false, 'afterError'])(
    'answers for the current value, with validateOnChange %p',
    async (validateOnChange) => {
      const { rule, name } = setUp({ validateOnChange });
      const verdict = name.validate();
      name.setValue('new');
      await rule.calls[0].resolve();
      await rule.calls[1].resolve('Taken');
      expect([await verdict, valuesOf(rule)]).toEqual([false, ['old', 'new']]);
    },
  );

  test('sees another field that was spoiled meanwhile', async () => {
    const { form, rule } = setUp({ initialState: { city: 'Oslo' } });
    form.addValidationFn({ keypath: 'city', getErrors: validators.required() });
    const verdict = form.validate();
    form.setValue('city', '');
    await rule.calls[0].resolve();
    expect(await verdict).toBe(false);
  });

  test('sees a rule that was added meanwhile', async () => {
    const { form, rule } = setUp();
    const verdict = form.validate();
    form.addValidationFn({ keypath: 'city', getErrors: validators.required() });
    await rule.calls[0].resolve();
    expect(await verdict).toBe(false);
  });

  test('waits for every check, though a synchronous error shows already', async () => {
    const { form, rule } = setUp();
    form.addValidationFn({ keypath: 'name', getErrors: () => 'Second' });
    const onVerdict = jest.fn();
    form.validate().then(onVerdict);
    await settle();
    expect([messages(form), onVerdict.mock.calls]).toEqual([{ name: 'Second' }, []]);
    await rule.calls[0].resolve('First');
    expect([messages(form), onVerdict.mock.calls]).toEqual([{ name: 'First' }, [[false]]]);
  });

  test("does not wait for another field's check", async () => {
    const { form, name } = setUp();
    name.handleBlur();
    expect(await form.field('other').validate()).toBe(true);
  });
});

describe('a rule that is removed during its check', () => {
  function setUpAdded() {
    const [form, rule] = [createForm(), slowFunction()];
    return { form, rule, remove: form.addValidationFn({ keypath: 'name', getErrors: rule }) };
  }

  test('is aborted if only a blur asked', async () => {
    const { form, rule, remove } = setUpAdded();
    form.field('name').handleBlur();
    remove();
    expect([rule.calls[0].signal.aborted, form.isFormValid()]).toEqual([true, true]);
  });

  test.each([
    ['Taken', false],
    [undefined, true],
  ])('still counts for validate: %p gives %p', async (result, expected) => {
    const { form, rule, remove } = setUpAdded();
    const verdict = form.validate();
    remove();
    await rule.calls[0].resolve(result);
    expect([await verdict, messages(form), form.isValidating()]).toEqual([expected, {}, false]);
  });

  test('still counts for submit', async () => {
    const { form, rule, remove } = setUpAdded();
    const outcome = form.submit();
    remove();
    await rule.calls[0].resolve('Taken');
    expect((await outcome).errors.get('name').details.message).toBe('Taken');
  });
});

describe('the check of a row', () => {
  const setUpRows = () => {
    const rule = slowFunction();
    return { rule, form: createForm({ initialState: { rows: ['a', 'b'] }, fields: { 'rows.*': rule } }) };
  };

  test('answers where the row is by then', async () => {
    const { form, rule } = setUpRows();
    form.field('rows.0').handleBlur();
    form.field('rows').swap(0, 1);
    await rule.calls[0].resolve('Taken');
    expect([messages(form), rule.calls.length]).toEqual([{ 'rows.1': 'Taken' }, 1]);
  });

  test('is aborted with the row, and holds no validation up', async () => {
    const { form, rule } = setUpRows();
    const verdict = form.validate();
    form.field('rows').remove(0);
    await rule.calls[1].resolve();
    expect([await verdict, rule.calls[0].signal.aborted]).toEqual([true, true]);
  });
});

test('a rule that replaces another while a validation waits is run', async () => {
  const { form, rule } = setUp();
  const removeLax = form.addValidationFn({ keypath: 'city', getErrors() {} });
  const verdict = form.validate();
  removeLax();
  form.addValidationFn({ keypath: 'city', getErrors: validators.required() });
  await rule.calls[0].resolve();
  expect(await verdict).toBe(false);
});

test("a rule's context can be spread", () => {
  const getErrors = jest.fn();
  createForm({ fields: { 'a.b': (value, data, context) => getErrors({ ...context }) } }).validateAll();
  expect(getErrors).toHaveBeenCalledWith({ path: ['a', 'b'], props: {}, signal: expect.any(AbortSignal) });
});

describe('a rule that is removed while validate waits for it', () => {
  function waiting() {
    const [gone, stays] = [slowFunction(), slowFunction()];
    const form = createForm({ initialState: { name: 'a' }, fields: { city: stays } });
    const remove = form.addValidationFn({ keypath: 'name', getErrors: gone });
    const verdict = form.validate();
    remove();
    async function answer() {
      await gone.calls[0].resolve('Taken');
      await stays.calls.at(-1).resolve();
      return verdict;
    }
    return { form, answer };
  }

  test.each([
    ['still counts after an edit elsewhere', 'other', false],
    ['no longer counts once its value has changed', 'name', true],
  ])('%s', async (_, keypath, verdict) => {
    const { form, answer } = waiting();
    form.setValue(keypath, 'b');
    expect(await answer()).toBe(verdict);
  });
});
