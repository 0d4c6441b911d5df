import type { ComponentProps } from 'react';

/**
 * Ignores the second half of a double click. Use it where a click puts something else under the pointer, such as the
 * next row's Remove button, or must not count twice.
 */
export function SingleClickButton({ onClick, ...attributes }: ComponentProps<'button'>) {
  return (
    <button
      type="button"
      {...attributes}
      onClick={(event) => (event.detail > 1 ? event.preventDefault() : onClick?.(event))}
    />
  );
}
