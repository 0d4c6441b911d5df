// The answer of an async rule is reused only while the rule has the same text. The source of a built-in rule does not
// show its limits, nor that of `compose` its members, so these get a text that does.
import { isPlainObject } from '../../data/plain';
import { isSchema } from '../../form/validation/schema';

function spell(given: unknown): string {
  if (isSchema(given)) return 'schema';
  if (Array.isArray(given) || given instanceof Set) return `[${Array.from(given, spell).join()}]`;
  return isPlainObject(given) ? spell(Object.entries(given as object)) : String(given);
}

export function spelledOut<Factory extends (...args: never[]) => object>(factory: Factory): Factory {
  return ((...args: never[]) => {
    const rule = factory(...args);
    return Object.defineProperty(rule, 'toString', { value: () => `${factory}${spell(args)}` });
  }) as Factory;
}
