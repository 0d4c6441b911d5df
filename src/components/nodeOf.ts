import { internalsOf, type FieldNode } from '../core/surface';

/** The node behind the `form` prop of a component that needs more than the four methods. */
export function nodeOf(form: unknown, component: string): FieldNode {
  const node = internalsOf(form)?.node;
  if (node) return node;
  throw new Error(`keypath-form: <${component}> needs the form itself, not a copy. Write form={form}.`);
}
