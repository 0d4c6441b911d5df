import { internalsOf } from '../form/handles/handles';
import type { FieldNode } from '../form/model';

/** The node behind the `form` prop of a component that needs more than the four methods. */
export function nodeOf(form: unknown, component: string): FieldNode {
  const node = internalsOf(form)?.node;
  if (node) return node;
  throw new Error(`keypath-form: <${component}> needs the form itself, not a copy. Write form={form}.`);
}
