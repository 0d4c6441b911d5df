/** @jest-environment node */
import { type } from 'arktype';
import * as v from 'valibot';
import * as yup from 'yup';
import { z } from 'zod';
import { createForm, validators } from 'keypath-form/core';
import { messages, schemaOf, settle, slowFunction } from '../../support/rules';

const libraries = {
  Zod: {
    name: z.string().min(3),
    object: z.object,
    array: z.array,
    date: z.date(),
    trimmed: z.string().trim(),
    refuse: (schema) => schema.refine(() => false),
  },
  Valibot: {
    name: v.pipe(v.string(), v.minLength(3)),
    object: v.object,
    array: v.array,
    date: v.date(),
    trimmed: v.pipe(v.string(), v.trim()),
    refuse: (schema) =>
      v.pipe(
        schema,
        v.check(() => false),
      ),
  },
  ArkType: {
    name: type('string >= 3'),
    object: type,
    array: (row) => row.array(),
    date: type('Date'),
    trimmed: type('string.trim'),
    refuse: (schema) => schema.narrow(() => false),
  },
  Yup: {
    name: yup.string().required().min(3),
    object: yup.object,
    array: yup.array,
    date: yup.date().required(),
    trimmed: yup.string().trim(),
    refuse: (schema) => schema.test(() => false),
  },
};

const failing = (form) => [...form.state.errors.keys()].sort();

describe.each(Object.entries(libraries))('%s', (_, { name, object, array, date, trimmed, refuse }) => {
  const schema = object({ name, rows: array(object({ name })) });
  const initialState = { name: 'a', rows: [{ name: 'Fine' }, { name: 'b' }] };

  test('issues land on their own keypaths, with a message', async () => {
    const form = createForm({ schema, initialState });
    expect(await form.validate()).toBe(false);
    expect(messages(form)).toEqual({ name: expect.stringContaining('3'), 'rows.1.name': expect.stringContaining('3') });
    expect(form.field('rows').items()[1].getErrors('name').hasError).toBe(true);
  });

  test('a missing value has its issue too', async () => {
    const form = createForm({ schema, initialState: { rows: [{}] } });
    await form.validate();
    expect(failing(form)).toEqual(['name', 'rows.0.name']);
  });

  test('an issue of the whole lands on the form', async () => {
    const form = createForm({ schema: refuse(object({})) });
    await form.validate();
    expect(failing(form)).toEqual(['']);
  });

  test('a key with dots is one key', async () => {
    const form = createForm({
      schema: object({ files: object({ 'cv.pdf': name }) }),
      initialState: { files: { 'cv.pdf': 'a' } },
    });
    await form.validate();
    expect(failing(form)).toEqual(['files["cv.pdf"]']);
  });

  test('validating one field shows only its own issues', async () => {
    const form = createForm({ schema, initialState });
    expect([await form.field('rows.0').validate(), failing(form)]).toEqual([true, []]);
    expect([await form.field('rows').validate(), failing(form)]).toEqual([false, ['rows.1.name']]);
  });

  test('an issue goes as it is mended, and follows its row', async () => {
    const form = createForm({ schema, initialState });
    await form.validate();
    form.setValue('name', 'Mended');
    form.field('rows').remove(0);
    await settle();
    expect(failing(form)).toEqual(['rows.0.name']);
  });

  test.each([
    ['`fields`', (rules) => createForm({ initialState, fields: rules })],
    [
      'the long form of `fields`',
      (rules) =>
        createForm({ initialState, fields: { name: { getErrors: rules.name }, rows: { getErrors: rules.rows } } }),
    ],
    [
      'addValidationFn',
      (rules) => {
        const form = createForm({ initialState });
        for (const [keypath, getErrors] of Object.entries(rules)) form.addValidationFn({ keypath, getErrors });
        return form;
      },
    ],
  ])('a schema serves one field by %s', async (_, formWith) => {
    const form = formWith({ name, rows: array(object({ name })) });
    await form.validate();
    expect(failing(form)).toEqual(['name', 'rows.1.name']);
  });

  test('a schema may be part of compose', async () => {
    const form = createForm({ initialState, fields: { name: validators.compose(validators.required(), name) } });
    await form.validate();
    expect(messages(form)).toEqual({ name: expect.stringContaining('3') });
  });

  test('onSubmit gets the values as typed, and the output as `parsed`', async () => {
    const onSubmit = jest.fn();
    const typed = { name: ' Sale ', when: new Date(5) };
    const form = createForm({ schema: object({ name: trimmed, when: date }), initialState: typed, onSubmit });
    await form.submit();
    expect(onSubmit).toHaveBeenCalledWith(typed, expect.objectContaining({ parsed: { ...typed, name: 'Sale' } }));
    expect(form.getValue('name')).toBe(' Sale ');
  });
});

test('several issues on one keypath count as an array', () => {
  const form = createForm({
    schema: z.object({ code: z.string().min(3, 'Too short').regex(/\d/, 'Add a digit') }),
    initialState: { code: 'a' },
  });
  form.validateAll();
  expect(form.getErrors('code').details).toMatchObject({
    message: 'Too short',
    messages: ['Too short', 'Add a digit'],
  });
});

test('a schema that throws or rejects fails the form', async () => {
  const broken = () => {
    throw new Error('Broken');
  };
  for (const validate of [broken, async () => broken()]) {
    const form = createForm({ schema: schemaOf(validate) });
    expect([await form.validate(), messages(form)]).toEqual([false, { '': 'Broken' }]);
  }
});

test('a field is not called valid by a schema that threw', async () => {
  const form = createForm({ schema: schemaOf(() => Promise.reject(new Error('Offline'))) });
  expect(await form.field('name').validate()).toBe(false);
});

describe('an issue between two fields', () => {
  const schema = z
    .object({ a: z.string(), b: z.string(), c: z.string().min(1) })
    .refine(({ a, b }) => a === b, { path: ['b'], message: 'Differs' });

  test('goes when the other field is mended', () => {
    const form = createForm({ schema, initialState: { a: 'x', b: 'y', c: 'z' } });
    form.field('b').handleBlur();
    expect(messages(form)).toEqual({ b: 'Differs' });
    form.setValue('a', 'y');
    expect(messages(form)).toEqual({});
  });

  test('comes, with validateOnChange: true, only to fields that have been checked', () => {
    const form = createForm({ schema, initialState: { a: 'x', b: 'x', c: '' }, validateOnChange: true });
    form.setValue('a', 'y');
    expect(messages(form)).toEqual({});
    form.setValue('b', 'y');
    form.setValue('a', 'z');
    expect(messages(form)).toEqual({ b: 'Differs' });
  });

  test('is not brought by typing in a field that shows no error', () => {
    const form = createForm({ schema, initialState: { a: 'x', b: 'x', c: '' } });
    form.validateAll();
    form.setValue('b', 'y');
    expect(failing(form)).toEqual(['c']);
  });
});

describe('an async schema', () => {
  const issue = (key) => ({ path: [key], message: `Bad ${key}` });
  function setUp(options) {
    const validate = slowFunction();
    return { validate, form: createForm({ schema: schemaOf(validate), ...options }) };
  }

  test('is asked once for two fields, and answers both', async () => {
    const { form, validate } = setUp();
    form.field('a').handleBlur();
    form.field('b').handleBlur();
    expect(['a', 'b', 'c'].map((key) => form.field(key).isValidating())).toEqual([true, true, false]);
    await validate.calls[0].resolve({ issues: ['a', 'b', 'c'].map(issue) });
    expect([failing(form), validate.calls.length, form.isValidating()]).toEqual([['a', 'b'], 1, false]);
    expect([await form.validate(), failing(form), validate.calls.length]).toEqual([false, ['a', 'b', 'c'], 1]);
  });

  test('shows no answer about older values, and still answers the field that asked', async () => {
    const { form, validate } = setUp();
    form.field('a').handleBlur();
    form.setValue('b', 1);
    await validate.calls[0].resolve({ issues: [{ path: ['a'], message: 'Stale' }] });
    expect(messages(form)).toEqual({});
    await validate.calls[1].resolve({ issues: [issue('a')] });
    expect(messages(form)).toEqual({ a: 'Bad a' });
  });

  test('shows nothing on a field that was reverted meanwhile', async () => {
    const { form, validate } = setUp();
    form.setValue('a', 1);
    form.field('a').handleBlur();
    form.field('a').revert();
    for (const call of validate.calls) await call.resolve({ issues: [issue('a')] });
    expect(messages(form)).toEqual({});
  });

  test('gives `parsed` from an answer that is reused', async () => {
    const onSubmit = jest.fn();
    const { form, validate } = setUp({ onSubmit });
    form.field('a').handleBlur();
    await validate.calls[0].resolve({ value: 'output' });
    await form.submit();
    expect(onSubmit.mock.calls[0][1].parsed).toBe('output');
  });

  const initialState = { name: '', address: {} };
  const issues = [
    { path: ['name'], message: 'Short' },
    { path: ['address', 'city'], message: 'Unknown' },
  ];

  test('stops checking a field that is reverted, and goes on for the others', async () => {
    const { form, validate } = setUp({ initialState });
    form.field('name').handleBlur();
    form.field('address').handleBlur();
    form.field('name').revert();
    expect([form.field('name').isValidating(), form.state.isValidating]).toEqual([false, true]);
    await validate.calls[0].resolve({ issues });
    expect([messages(form), form.state.isValidating]).toEqual([{ 'address.city': 'Unknown' }, false]);
  });

  test('that is started again still answers all under a field that had asked', async () => {
    const { form, validate } = setUp({ initialState });
    form.field('address').handleBlur();
    form.setValue('other', 1);
    await validate.calls.at(-1).resolve({ issues });
    expect(messages(form)).toEqual({ 'address.city': 'Unknown' });
  });
});

test('an issue under a symbol lands on the field above it', () => {
  const schema = schemaOf(() => ({ issues: [{ path: ['address', Symbol('hidden'), 'x'], message: 'Wrong' }] }));
  const form = createForm({ schema });
  form.validateAll();
  expect(messages(form)).toEqual({ address: 'Wrong' });
});
