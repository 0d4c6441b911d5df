import { memo } from 'react';
import { FieldError, decimal, useField, type FormFieldInterface } from 'keypath-form';
import { sizes, type Counts } from './warehouse';

/** A handle stays the same object until its field changes, so `memo` needs no help. */
export const StockRow = memo(function StockRow({
  form,
  product,
}: {
  form: FormFieldInterface<Counts>;
  product: string;
}) {
  return (
    <>
      <th scope="row">{product}</th>
      {sizes.map((size) => (
        <Count key={size} form={form.field(size)} label={`${product} ${size}`} />
      ))}
    </>
  );
});

// Chromium's `type="number"` drops a typed comma, so 1,5 would be saved as 15.
const wholeNumber = decimal({ locale: 'en', maximumFractionDigits: 0, useGrouping: false });

function Count({ form, label }: { form: FormFieldInterface<number | null>; label: string }) {
  const field = useField(form);

  return (
    <td className={field.isDirty() ? 'changed' : undefined}>
      <input {...field.inputProps(wholeNumber)} inputMode="numeric" autoComplete="off" aria-label={label} />
      <FieldError form={field} className="error">
        {() => '0 to 999'}
      </FieldError>
    </td>
  );
}
