import Select from 'react-select';
import { useField, type ControlProps, type FormFieldInterface } from 'keypath-form';
import { Field } from './Field';
import { useLanguage } from './languages';

interface Props<Value> {
  form: FormFieldInterface<Value>;
  label: string;
  options: string[];
}

const toOption = (value: string) => ({ value, label: value });

export function OneOf({ form, label, options }: Props<string | null>) {
  const { value, onChange, ...control } = useField(form).controlProps();

  return (
    <Field form={form} id={control.id} label={label}>
      <Select
        {...useSelectProps(control)}
        isClearable
        options={options.map(toOption)}
        value={value === null ? null : toOption(value)}
        onChange={(option) => onChange(option?.value ?? null)}
      />
    </Field>
  );
}

export function ManyOf({ form, label, options }: Props<string[]>) {
  const { value, onChange, ...control } = useField(form).controlProps();

  return (
    <Field form={form} id={control.id} label={label}>
      <Select
        {...useSelectProps(control)}
        isMulti
        options={options.map(toOption)}
        value={value.map(toOption)}
        onChange={(chosen) => onChange(chosen.map((option) => option.value))}
      />
    </Field>
  );
}

/** react-select has its own names for three of the props. */
function useSelectProps({ id, disabled, ...control }: Omit<ControlProps, 'value' | 'onChange'>) {
  const text = useLanguage();

  return {
    ...control,
    inputId: id,
    isDisabled: disabled,
    'aria-errormessage': control['aria-describedby'],
    placeholder: text.choose,
    noOptionsMessage: () => text.noOptions,
    unstyled: true,
    classNamePrefix: 'picker',
  };
}
