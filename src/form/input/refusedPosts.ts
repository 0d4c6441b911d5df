// A posted text that the server has refused comes back as the field's value. It is shown as it was typed.
import type { InputOptions } from '../../types/inputs';
import type { ErrorObject } from '../../types/validation';
import type { FieldNode } from '../model';
import { thrownToError } from '../validation/results';

type Errors = { get(keypath: string): ErrorObject | undefined };

const errorsOfPosts = /* @__PURE__ */ new WeakMap<object, Errors>();

/** A page may give a form the `values` of a refused post, and show the errors by itself. */
export function noteRefusedPost(values: object, errors: Errors): void {
  errorsOfPosts.set(values, errors);
}

/** Whether the field has the very error that `parse` gives for its value. A server's own `'19.99'` has not. */
export function isRefusedText(node: FieldNode, value: unknown, { parse }: InputOptions): boolean {
  if (!parse || typeof value !== 'string') return false;
  const posted = errorsOfPosts.get(node.form.options.initialState as object)?.get(node.keypath);
  const errors = [node.validation.error, posted].flatMap((error) => error ?? []);
  if (!errors.length) return false;
  try {
    parse(value);
    return false;
  } catch (thrown) {
    const { code, message } = thrownToError(thrown).details;
    return errors.some(({ details }) => details.message === message || (code !== undefined && details.code === code));
  }
}
