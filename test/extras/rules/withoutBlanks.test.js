/** @jest-environment node */
import { type } from 'arktype';
import * as v from 'valibot';
import * as yup from 'yup';
import { z } from 'zod';
import { createForm, withoutBlanks } from 'keypath-form/core';

/** What `onSubmit` gets as `parsed`, or else the messages by keypath. */
async function submit(schema, initialState) {
  let parsed;
  const onSubmit = (_, context) => void (parsed = context.parsed);
  const form = createForm({ schema: withoutBlanks(schema), initialState, onSubmit });
  await form.submit();
  return parsed ? { parsed } : { errors: form.state.errors.map(({ details }) => details.message).toObject() };
}

const failing = async (schema, values) => Object.keys((await submit(schema, values)).errors ?? {}).sort();

const toNumber = v.pipe(v.unknown(), v.transform(Number), v.number());

const KITS = {
  Zod: {
    object: z.object,
    array: z.array,
    optional: (schema) => schema.optional(),
    nullable: (schema) => schema.nullable(),
    text: z.string(),
    name: z.string().min(1, 'Name it.'),
    number: z.number(),
    coerced: z.coerce.number(),
  },
  Valibot: {
    object: v.object,
    array: v.array,
    optional: v.optional,
    nullable: v.nullable,
    text: v.string(),
    name: v.pipe(v.string(), v.nonEmpty('Name it.')),
    number: v.number(),
    coerced: toNumber,
  },
  ArkType: {
    object: type,
    array: (schema) => schema.array(),
    optional: (schema) => schema.optional(),
    nullable: (schema) => schema.or('null'),
    text: type('string'),
    name: type('string > 0').configure({ message: 'Name it.' }, 'minLength'),
    number: type('number'),
    coerced: type('string.numeric.parse'),
  },
  Yup: {
    object: (shape) => yup.object(shape).required(),
    array: yup.array,
    optional: (schema) => schema.optional().default(undefined),
    nullable: (schema) => schema.nullable().defined(),
    text: yup.string().defined(),
    name: yup.string().defined().min(1, 'Name it.'),
    number: yup.number().required(),
    coerced: yup.number().required(),
  },
};

const asIs = (schema) => schema;
const later = (schema) => ({
  '~standard': { ...schema['~standard'], validate: async (value) => schema['~standard'].validate(value) },
});

describe.each(
  Object.keys(KITS).flatMap((kit) => [
    [kit, 'as it is', asIs],
    [kit, 'async', later],
  ]),
)('%s, %s', (kit, _, timed) => {
  const { object, array, optional, nullable, text, name, number, coerced } = KITS[kit];
  const form = (shape) => timed(object(shape));
  const address = object({ city: name, geo: object({ lat: coerced }) });
  const noAddress = { city: '', geo: { lat: null } };

  test.each([null, '', ' '])('%j is null in a nullable field, and missing in an optional one', async (blank) => {
    const schema = form({ a: nullable(number), b: nullable(coerced), c: optional(coerced), d: nullable(text) });
    expect(await submit(schema, { a: blank, b: blank, c: blank, d: blank })).toEqual({
      parsed: { a: null, b: null, d: null },
    });
  });

  test.each([null, '', ' '])('%j fails in a required field, alone or beside others', async (blank) => {
    const shape = { a: nullable(number), b: nullable(coerced), c: optional(coerced) };
    const values = { a: null, b: null, c: '' };
    for (const required of [coerced, number, text, name]) {
      expect(await failing(form({ ...shape, x: required }), { ...values, x: blank })).toEqual(['x']);
      const withName = form({ ...shape, x: required, y: name });
      expect(await failing(withName, { ...values, x: blank, y: '' })).toEqual(['x', 'y']);
    }
  });

  test.each([null, '', ' '])('%j gets the message for an empty text', async (blank) => {
    const schema = form({ name, rows: array(object({ name })) });
    expect(await submit(schema, { name: blank, rows: [{ name: 'A' }, { name: blank }] })).toEqual({
      errors: { name: 'Name it.', 'rows.1.name': 'Name it.' },
    });
  });

  test('a group that is all blank is missing or null', async () => {
    const schema = form({
      a: optional(address),
      b: nullable(address),
      c: nullable(address),
      d: object({ e: optional(address) }),
    });
    expect(await submit(schema, { a: noAddress, b: noAddress, c: null, d: { e: noAddress } })).toEqual({
      parsed: { b: null, c: null, d: {} },
    });
  });

  test('a group that is required, or partly filled, has its errors on its fields', async () => {
    const schema = form({ a: address, b: optional(address), c: optional(address) });
    const values = { a: noAddress, b: { ...noAddress, city: 'York' }, c: noAddress };
    expect(await failing(schema, values)).toEqual(['a.city', 'a.geo.lat', 'b.geo.lat']);
  });

  test('each row is judged by itself', async () => {
    const schema = form({ rows: array(object({ size: coerced, cap: nullable(coerced), to: optional(address) })) });
    const row = { size: '2', cap: null, to: noAddress };
    expect(await submit(schema, { rows: [row] })).toEqual({ parsed: { rows: [{ size: 2, cap: null }] } });
    expect(await failing(schema, { rows: [row, { ...row, size: null }] })).toEqual(['rows.1.size']);
  });
});

test('what passes with its blanks missing is parsed so, in one run', async () => {
  const counted = jest.fn(() => true);
  const schema = z
    .object({ a: z.string().nullish(), b: z.number().default(3), c: z.object({ d: z.string().optional() }).optional() })
    .refine(counted);
  expect((await submit(schema, { a: null, b: null, c: { d: '' } })).parsed).toStrictEqual({ b: 3, c: {} });
  expect(counted).toHaveBeenCalledTimes(1);
});

test('a synchronous schema stays synchronous', () => {
  const schema = withoutBlanks(z.object({ a: z.number().nullable(), b: z.string() }));
  expect(createForm({ schema, initialState: { a: null, b: 'B' } }).validateAll()).toBe(true);
});

test.each([
  ['a date', z.object({ a: z.coerce.date() })],
  ['a text', z.object({ a: z.coerce.string() })],
  ['a number in a preprocess', z.object({ a: z.preprocess(Number, z.number().nullable()) })],
  ['a number that is then changed', z.object({ a: z.coerce.number().transform((a) => a + 1) })],
  ['a number that is then moved', z.object({ a: z.coerce.number() }).transform(({ a }) => ({ b: a }))],
  [
    'a number that Valibot moves',
    v.pipe(
      v.object({ a: toNumber }),
      v.transform(({ a }) => ({ b: a })),
    ),
  ],
])('null is not coerced to %s', async (_, schema) => {
  expect(await failing(schema, { a: null })).toEqual(['a']);
});

test.each([
  ['Zod', z.object({ a: z.coerce.number().nullable() }).transform(({ a }) => ({ b: a }))],
  [
    'Valibot',
    v.pipe(
      v.object({ a: v.nullable(v.number()) }),
      v.transform(({ a }) => ({ b: a })),
    ),
  ],
])('null passes where %s moves it', async (_, schema) => {
  expect(await submit(schema, { a: null })).toEqual({ parsed: { b: null } });
});

test('null passes in nullable fields of any type', async () => {
  const types = [z.boolean(), z.coerce.date(), z.enum(['a']), z.instanceof(Date), z.array(z.string())];
  const schema = z.object({
    all: z.tuple(types.map((schema) => schema.nullable())),
    own: z.custom(Array.isArray).nullable(),
  });
  const values = { all: types.map(() => null), own: null };
  expect(await submit(schema, values)).toEqual({ parsed: values });
});

test('null passes in a union of groups', async () => {
  const schema = z.object({
    pay: z.union([
      z.object({ card: z.string(), cap: z.number().nullable(), note: z.string().optional() }),
      z.object({ iban: z.string() }),
    ]),
  });
  expect(await submit(schema, { pay: { card: '1', cap: null, note: null } })).toEqual({
    parsed: { pay: { card: '1', cap: null } },
  });
});

test.each([
  [z.object({ a: z.number().nullable() }).refine(async ({ a }) => a !== null, { path: ['a'], error: 'Count it.' })],
  [
    v.object({
      a: v.pipe(
        v.nullable(v.number()),
        v.check((a) => a !== null, 'Count it.'),
      ),
    }),
  ],
  [z.object({ a: z.string().nullish() }).refine(({ a }) => a !== undefined, { path: ['a'], error: 'Count it.' })],
  [z.object({ a: z.email().optional() }).refine(({ a }) => a, { path: ['a'], error: 'Count it.' })],
  [z.object({ a: z.coerce.number('Count it.').min(1, 'Too few.') })],
  [yup.object({ a: yup.number().required('Count it.') })],
])("the app's own message for a blank stays (%#)", async (schema) => {
  for (const a of ['', null]) expect(await submit(schema, { a })).toEqual({ errors: { a: 'Count it.' } });
});

test("it serves as one field's rule", async () => {
  const form = createForm({
    initialState: { name: '', cap: null, to: { city: '' } },
    fields: {
      name: withoutBlanks(KITS.Zod.name),
      cap: withoutBlanks(z.number().nullable()),
      to: withoutBlanks(z.object({ city: z.string() }).optional()),
    },
  });
  form.validateAll();
  expect(form.state.errors.map(({ details }) => details.message).toObject()).toEqual({ name: 'Name it.' });
});

test('a schema that throws on a stand-in keeps its first answer', async () => {
  const validate = ({ a }) => (a === undefined ? { issues: [{ path: ['a'], message: 'Missing.' }] } : a.b.c);
  expect(await submit({ '~standard': { validate } }, { a: '' })).toEqual({ errors: { a: 'Missing.' } });
});

test('more rows take no more runs', async () => {
  const schema = z.object({ rows: z.array(z.object({ name: KITS.Zod.name, cap: z.number().nullable() })) });
  async function countRuns(length) {
    const validate = jest.fn(schema['~standard'].validate);
    await submit({ '~standard': { validate } }, { rows: Array.from({ length }, () => ({ name: '', cap: null })) });
    return validate.mock.calls.length;
  }
  expect(await countRuns(200)).toBe(await countRuns(2));
});
