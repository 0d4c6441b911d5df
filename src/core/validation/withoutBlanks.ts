import { isPlainObject } from '../data/plain';
import type { StandardSchema } from '../types/validation';

/** The same schema for the same one, so that an inline call does not ask an async schema again at each render. */
const wrapped = /* @__PURE__ */ new WeakMap<StandardSchema, StandardSchema>();

/**
 * A schema that sees a blank text or `null` as missing. An erased optional field passes, and is not coerced to 0.
 *
 * @example
 * useForm({ schema: withoutBlanks(z.object({ email: z.email().optional() })) });
 */
export function withoutBlanks<Schema extends StandardSchema>(schema: Schema): Pick<Schema, '~standard'> {
  if (!wrapped.has(schema)) {
    const standard = schema['~standard'];
    wrapped.set(schema, { '~standard': { ...standard, validate: (value) => standard.validate(dropBlanks(value)) } });
  }
  return wrapped.get(schema) as Schema;
}

/** A blank row becomes `undefined`, so that the others keep their indexes. */
function dropBlanks(value: unknown): unknown {
  if (value === null || (typeof value === 'string' && !value.trim())) return undefined;
  if (Array.isArray(value)) return value.map(dropBlanks);
  if (!isPlainObject(value)) return value;
  const entries = Object.entries(value as object).map(([key, child]) => [key, dropBlanks(child)]);
  return Object.fromEntries(entries.filter(([, child]) => child !== undefined));
}
