import { useRef, type KeyboardEvent } from 'react';
import type { FormFieldInterface, FormState } from 'keypath-form';
import { StockRow } from './StockRow';
import { useRows } from './useRows';
import { sizes, type Warehouse } from './warehouse';

interface Props {
  form: FormFieldInterface<Warehouse['stock']>;
  products: string[];
  conflicts: FormState['conflicts'];
}

export function StockTable({ form, products, conflicts }: Props) {
  const { virtualizer, setScroller, setFocused } = useRows(form, products, [...conflicts.keys()]);
  const end = useRef<HTMLParagraphElement>(null);
  const leaveOnEscape = ({ key }: KeyboardEvent) => key === 'Escape' && end.current?.focus();

  return (
    <>
      <div className="stock" ref={setScroller} onKeyDown={leaveOnEscape}>
        <table aria-label="Units in stock" aria-rowcount={products.length + 1}>
          <thead>
            <tr aria-rowindex={1}>
              <th>Product</th>
              {sizes.map((size) => (
                <th key={size}>{size}</th>
              ))}
            </tr>
          </thead>
          <tbody style={{ height: virtualizer.getTotalSize() }}>
            {virtualizer.getVirtualItems().map(({ index, start }) => {
              const product = products[index]!;
              return (
                <tr
                  key={product}
                  ref={virtualizer.measureElement}
                  data-index={index}
                  aria-rowindex={index + 2}
                  style={{ top: start }}
                  onFocus={() => setFocused(index)}
                >
                  <StockRow form={form.field(product)} product={product} />
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      <p className="hint" ref={end} tabIndex={-1}>
        Changes are saved after a pause. In the table, Enter saves at once and Escape skips to its end.
      </p>
    </>
  );
}
