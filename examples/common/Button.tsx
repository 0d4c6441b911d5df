import type { ComponentProps } from 'react';

/** Keeps the focus when it becomes disabled, as Undo does at the last step. A native button drops it to the page. */
export function Button({ disabled, onClick, ...attributes }: ComponentProps<'button'>) {
  return (
    <button
      type="button"
      {...attributes}
      aria-disabled={disabled}
      tabIndex={disabled ? -1 : undefined}
      onClick={(event) => (disabled ? event.preventDefault() : onClick?.(event))}
    />
  );
}

/**
 * Ignores the second half of a double click. Use it where a click puts something else under the pointer, such as the
 * next row's Remove button, or must not count twice.
 */
export function SingleClickButton({ onClick, ...attributes }: ComponentProps<'button'>) {
  return <Button {...attributes} onClick={(event) => (event.detail > 1 ? event.preventDefault() : onClick?.(event))} />;
}
