import { useState, useSyncExternalStore } from 'react';
import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import type { FormFieldInterface } from 'keypath-form';
import type { Warehouse } from './warehouse';

const ROW_HEIGHT = 36;

const productOf = (keypath: string) => keypath.split('.').at(-2);

/**
 * Chooses the rows to render: those in view, and those that the focus may need. These are the focused row and its
 * neighbours, for typing and Tab, and each row with an error or a conflict, whose notice leads to it.
 */
export function useRows(stock: FormFieldInterface<Warehouse['stock']>, products: string[], conflicts: string[]) {
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const [focused, setFocused] = useState(0);
  const flagged = new Set([...useFailingProducts(stock), ...conflicts.map(productOf)]);

  const virtualizer = useVirtualizer({
    count: products.length,
    getScrollElement: () => scroller,
    estimateSize: () => ROW_HEIGHT,
    overscan: 4,
    rangeExtractor(range) {
      const inView = defaultRangeExtractor(range);
      return products.flatMap((product, index) =>
        inView.includes(index) || Math.abs(index - focused) <= 1 || flagged.has(product) ? index : [],
      );
    },
  });
  return { virtualizer, setScroller, setFocused };
}

/** The snapshot is a string, so a keystroke renders the table only if it changes which rows fail. */
function useFailingProducts(stock: FormFieldInterface<Warehouse['stock']>) {
  const readProducts = () =>
    stock
      .getAllErrors()
      .map(({ keypath }) => productOf(keypath))
      .join();
  return useSyncExternalStore(stock.subscribe, readProducts).split(',');
}
