import Autocomplete from '@mui/material/Autocomplete';
import Button, { type ButtonProps } from '@mui/material/Button';
import FormControlLabel from '@mui/material/FormControlLabel';
import MenuItem from '@mui/material/MenuItem';
import Switch from '@mui/material/Switch';
import TextField from '@mui/material/TextField';
import { FieldError, useField, type FormFieldInterface } from 'keypath-form';

interface Props<Value> {
  form: FormFieldInterface<Value>;
  label: string;
}

/** MUI sets the aria attributes itself, from `error` and `helperText`, and wants the input's ref as `inputRef`. */
function muiProps<Value>(field: FormFieldInterface<Value>) {
  const { id, name, onFocus, onBlur, ref } = field.controlProps();
  const error = field.getErrors().hasError;
  return { id, name, onFocus, onBlur, inputRef: ref, error, helperText: error ? <FieldError form={field} /> : ' ' };
}

export function MuiText({ form, label }: Props<string>) {
  const field = useField(form);
  const { value, onChange } = field.inputProps();
  return <TextField {...muiProps(field)} label={label} value={value} onChange={onChange} />;
}

export function MuiSelect<Value extends string>(props: Props<Value> & { options: Record<Value, string> }) {
  const field = useField(props.form);
  const { value, onChange } = field.inputProps();

  return (
    <TextField {...muiProps(field)} select label={props.label} value={value} onChange={onChange}>
      {Object.entries<string>(props.options).map(([option, text]) => (
        <MenuItem key={option} value={option}>
          {text}
        </MenuItem>
      ))}
    </TextField>
  );
}

export function MuiAutocomplete({ form, label, options }: Props<string[]> & { options: string[] }) {
  const field = useField(form);
  const { id, ...input } = muiProps(field);
  const { value, onChange } = field.controlProps();

  return (
    <Autocomplete
      multiple
      // Enter then takes the first match. Otherwise it would save the form without what was typed.
      autoHighlight
      id={id}
      options={options}
      value={value}
      onChange={(_, chosen) => onChange(chosen)}
      renderInput={(params) => <TextField {...params} {...input} label={label} />}
    />
  );
}

export function MuiSwitch({ form, label }: Props<boolean>) {
  const { name, checked, onChange, onBlur } = useField(form).inputProps({ type: 'checkbox' });
  return <FormControlLabel label={label} control={<Switch {...{ name, checked, onChange, onBlur }} />} />;
}

/** On any element but a `<button>`, MUI disables with `aria-disabled`, which leaves the focus where it is. */
export function MuiButton(props: ButtonProps<'span'>) {
  return <Button component="span" {...props} />;
}
