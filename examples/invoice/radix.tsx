import * as Checkbox from '@radix-ui/react-checkbox';
import * as Select from '@radix-ui/react-select';
import * as Switch from '@radix-ui/react-switch';
import { useField, type FormFieldInterface } from 'keypath-form';
import { Field } from './Field';

interface Props<Value> {
  form: FormFieldInterface<Value>;
  label: string;
}

export function SwitchField({ form, label }: Props<boolean>) {
  const { value, onChange, ...control } = useField(form).controlProps();

  return (
    <label className="choice">
      <Switch.Root {...control} checked={value} onCheckedChange={onChange} />
      {label}
    </label>
  );
}

export function CheckboxField({ form, label }: Props<boolean>) {
  const { value, onChange, ...control } = useField(form).controlProps();

  return (
    <label className="choice">
      <Checkbox.Root {...control} checked={value} onCheckedChange={(checked) => onChange(checked === true)}>
        <Checkbox.Indicator aria-hidden>✓</Checkbox.Indicator>
      </Checkbox.Root>
      {label}
    </label>
  );
}

export function SelectField({ form, label, options }: Props<string> & { options: string[] }) {
  const { value, onChange, name, disabled, ...trigger } = useField(form).controlProps();

  return (
    <Field form={form} id={trigger.id} label={label}>
      <Select.Root disabled={disabled} value={value} onValueChange={onChange}>
        {/* Radix's own hidden select would post its first item for a value that has none. */}
        <input type="hidden" name={name} value={value} disabled={disabled} />
        <Select.Trigger {...trigger} className="select-trigger">
          <Select.Value />
          <Select.Icon>▾</Select.Icon>
        </Select.Trigger>
        <Select.Content className="select-menu" position="popper" sideOffset={4}>
          <Select.Viewport>
            {options.map((option) => (
              <Select.Item key={option} value={option}>
                <Select.ItemText>{option}</Select.ItemText>
              </Select.Item>
            ))}
          </Select.Viewport>
        </Select.Content>
      </Select.Root>
    </Field>
  );
}
