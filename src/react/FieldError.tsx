import React from 'react';
import { internalsOf } from '../form/handles/handles';
import { errorId } from '../form/input/elementIds';
import { messageOf, toError } from '../form/validation/results';
import type { PortableField } from '../types/field';
import type { ErrorDetails } from '../types/validation';
import { useCurrentHandle } from './useCurrentHandle';

interface FieldErrorProps extends Omit<React.HTMLAttributes<HTMLSpanElement>, 'children'> {
  form: Pick<PortableField, 'getErrors'>;
  /** Draws the error in place of its message. */
  children?: (details: ErrorDetails) => React.ReactNode;
}

/**
 * A field's first error, as an alert that the input's `aria-describedby` points to. Other props go to the `<span>`.
 *
 * @example
 * <input {...field.inputProps()} />
 * <FieldError form={field} className="error" />
 */
export function FieldError({ form, children, ...rest }: FieldErrorProps): React.ReactElement | null {
  const node = internalsOf(form)?.node;
  const error = toError(useCurrentHandle(form).getErrors());
  if (!error) return null;
  return (
    <span id={node && errorId(node)} role="alert" {...rest}>
      {children ? children(error.details) : messageOf(error)}
    </span>
  );
}
