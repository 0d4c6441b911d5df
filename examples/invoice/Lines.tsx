import { FieldError, decimal, useField, type FormFieldInterface } from 'keypath-form';
import { SingleClickButton } from '../common/Button';
import { TextField } from '../common/TextField';
import { useRowButtons } from '../common/useRowButtons';
import { Field } from './Field';
import { formatMoney, useLanguage } from './languages';
import { totalOf, type Line } from './schema';

export function Lines({ form, currency }: { form: FormFieldInterface<Line[]>; currency: string }) {
  const text = useLanguage();
  const lines = useField(form);
  const { addButton, add, remove } = useRowButtons<Line>(
    lines,
    { description: '', quantity: 1, price: null },
    'description',
  );

  return (
    <fieldset className="lines">
      <legend>{text.lines}</legend>
      {lines.items().map((line, index) => (
        <div key={line.key} className="line">
          <TextField form={line.field('description')} label={`${text.description} ${index + 1}`} />
          <Amount form={line.field('quantity')} label={`${text.quantity} ${index + 1}`} />
          <Amount form={line.field('price')} label={`${text.price} ${index + 1}`} minimumFractionDigits={2} />
          <SingleClickButton
            className="icon"
            aria-label={`${text.removeLine} ${index + 1}`}
            onClick={() => remove(index)}
          >
            ✕
          </SingleClickButton>
        </div>
      ))}
      <div className="total">
        <button type="button" ref={addButton} onClick={add}>
          {text.addLine}
        </button>
        <FieldError form={lines} className="error" />
        <label>
          {text.total} <output>{formatMoney(text, totalOf(lines.value), currency)}</output>
        </label>
      </div>
    </fieldset>
  );
}

interface AmountProps {
  form: FormFieldInterface<number | null>;
  label: string;
  minimumFractionDigits?: number;
}

function Amount({ form, label, minimumFractionDigits }: AmountProps) {
  const { locale } = useLanguage();
  const input = useField(form).inputProps(decimal({ locale, minimumFractionDigits, maximumFractionDigits: 2 }));

  return (
    <Field form={form} id={input.id} label={label}>
      <input inputMode="decimal" {...input} />
    </Field>
  );
}
