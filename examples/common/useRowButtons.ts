import { useRef } from 'react';
import { flushSync } from 'react-dom';
import type { FormFieldInterface } from 'keypath-form';

/**
 * Adds and removes rows without losing the focus. It goes to the input at `firstKey` of a new row, and from a removed
 * row to the button that has `addButton` as its ref.
 */
export function useRowButtons<Row>(list: FormFieldInterface, blank: Row, firstKey: keyof Row & string) {
  const addButton = useRef<HTMLButtonElement>(null);

  function add() {
    flushSync(() => list.push(blank));
    list.items().at(-1)?.field<string>(firstKey).focus();
  }

  function remove(index: number) {
    addButton.current?.focus();
    list.remove(index);
  }

  return { addButton, add, remove };
}
