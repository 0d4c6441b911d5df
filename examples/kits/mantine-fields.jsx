// Mantine 9. Render the form inside your `MantineProvider`.
import { FileInput, MultiSelect, TextInput } from '@mantine/core';
import { DateInput } from '@mantine/dates';
import { FieldError, useField } from 'keypath-form';
import { isDate, isoDate, plainNumber } from './formats';

// Mantine overwrites an input's ARIA props, and links only a message that it gets as `error`.
const errorOf = (field) => field.getErrors().hasError && <FieldError form={field} />;

export function TextField({ form, label, options = {}, ...rest }) {
  const field = useField(form);
  return <TextInput {...field.inputProps(options)} {...rest} label={label} error={errorOf(field)} />;
}

export const NumberField = (props) => <TextField {...props} options={plainNumber()} inputMode="decimal" />;

export function ChoicesField({ form, label, options }) {
  const field = useField(form);
  const props = field.inputProps({ multiple: true });
  return <MultiSelect {...props} label={label} error={errorOf(field)} data={options} />;
}

export function DateField({ form, label }) {
  const field = useField(form);
  const { value, onChange, ...props } = field.inputProps(isoDate());
  return (
    <DateInput
      {...props}
      label={label}
      error={errorOf(field)}
      value={isDate(value) ? value : null}
      onChange={onChange}
      renderRoot={(input) => <input {...input} value={value} onChange={onChange} />}
    />
  );
}

// With this, a canceled chooser changes nothing, and a file can be chosen again after a revert.
const emptyFirst = { onClick: (event) => (event.target.value = '') };

export function FileField({ form, label }) {
  const field = useField(form);
  const { value = null, ...props } = field.controlProps();
  return (
    <FileInput
      {...props}
      label={label}
      error={errorOf(field)}
      value={value}
      fileInputProps={emptyFirst}
      clearable={!props.disabled}
      clearButtonProps={{ 'aria-label': 'Remove' }}
    />
  );
}
