import { useState, useSyncExternalStore } from 'react';
import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import type { FormFieldInterface } from 'keypath-form';
import type { Warehouse } from './warehouse';

const ROW_HEIGHT = 36;

/**
 * Chooses the rows to render: those in view, and those that the focus may need. These are the focused row and its
 * neighbours, for typing and Tab, and each row with an error, for a failed submit and the error summary.
 */
export function useRows(stock: FormFieldInterface<Warehouse['stock']>, products: string[]) {
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const [focused, setFocused] = useState(0);
  const failing = useFailingProducts(stock);

  const virtualizer = useVirtualizer({
    count: products.length,
    getScrollElement: () => scroller,
    estimateSize: () => ROW_HEIGHT,
    overscan: 4,
    rangeExtractor(range) {
      const inView = defaultRangeExtractor(range);
      return products.flatMap((product, index) =>
        inView.includes(index) || Math.abs(index - focused) <= 1 || failing.has(product) ? index : [],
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
      .map(({ keypath }) => keypath.split('.').at(-2))
      .join();
  return new Set(useSyncExternalStore(stock.subscribe, readProducts).split(','));
}
