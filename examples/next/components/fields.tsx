import * as Checkbox from '@radix-ui/react-checkbox';
import * as Select from '@radix-ui/react-select';
import { FieldError, useField, type FormFieldInterface, type InputOptions } from 'keypath-form';

type Props<Value> = { form: FormFieldInterface<Value>; label: string };

export function TextField({ form, label, as: Tag = 'input' }: Props<string> & { as?: 'input' | 'textarea' }) {
  const field = useField(form);
  const input = field.inputProps();
  return (
    <div className="field">
      <label htmlFor={input.id}>{label}</label>
      <Tag {...input} />
      <FieldError form={field} />
    </div>
  );
}

export function NumberField({
  form,
  label,
  notation,
}: Props<number | null> & { notation: InputOptions<number | null> }) {
  const field = useField(form);
  const input = field.inputProps(notation);
  return (
    <div className="field">
      <label htmlFor={input.id}>{label}</label>
      <input {...input} inputMode="decimal" />
      <FieldError form={field} />
    </div>
  );
}

export function SelectField({ form, label, options }: Props<string> & { options: string[] }) {
  const field = useField(form);
  const { value, onChange, name, disabled, ...trigger } = field.controlProps();
  return (
    <div className="field">
      <label htmlFor={trigger.id}>{label}</label>
      <Select.Root disabled={disabled} value={value} onValueChange={onChange}>
        {/* Radix's own hidden select would post its first item for a value that has none. */}
        <input type="hidden" name={name} value={value} disabled={disabled} />
        <Select.Trigger {...trigger}>
          <Select.Value placeholder="Choose…">{value}</Select.Value>
          <Select.Icon />
        </Select.Trigger>
        <Select.Content position="popper">
          {options.map((option) => (
            <Select.Item key={option} value={option}>
              <Select.ItemText>{option}</Select.ItemText>
            </Select.Item>
          ))}
        </Select.Content>
      </Select.Root>
      <FieldError form={field} />
    </div>
  );
}

export function CheckboxField({ form, label }: Props<boolean>) {
  const { value, onChange, ...control } = useField(form).controlProps();
  return (
    <div className="row">
      <Checkbox.Root {...control} checked={value} onCheckedChange={(checked) => onChange(checked === true)}>
        <Checkbox.Indicator>✓</Checkbox.Indicator>
      </Checkbox.Root>
      <label htmlFor={control.id}>{label}</label>
    </div>
  );
}
