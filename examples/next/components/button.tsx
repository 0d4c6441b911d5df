import { useSyncExternalStore, type ComponentProps } from 'react';

const never = () => () => {};

/** Keeps the focus when it becomes disabled, which a native button does not. That takes JavaScript, so it starts native. */
export function Button({ disabled, onClick, ...attributes }: ComponentProps<'button'>) {
  const isHydrated = useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
  return (
    <button
      {...attributes}
      disabled={disabled && !isHydrated}
      aria-disabled={disabled}
      tabIndex={disabled ? -1 : undefined}
      onClick={(event) => (disabled ? event.preventDefault() : onClick?.(event))}
    />
  );
}
