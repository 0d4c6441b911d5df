// Ant Design 6, or 5.29 on React 17. `Form.Item` only draws the label and the error, so give it no `name`. A `Switch`
// takes `controlProps()` with its `value` as `checked`, and a `Checkbox` takes `inputProps({ type: 'checkbox' })`.
import { Button, DatePicker, Form, Input, Select, Upload } from 'antd';
import dayjs from 'dayjs';
import { FieldError, useField } from 'keypath-form';
import { createContext, forwardRef, useContext } from 'react';
import { isDate, isoDate, plainNumber } from './formats';

function Item({ field, label, id, children }) {
  const error = field.getErrors().hasError ? <FieldError form={field} /> : undefined;
  return (
    <Form.Item label={label} htmlFor={id} help={error} validateStatus={error && 'error'}>
      {children}
    </Form.Item>
  );
}

export function TextField({ form, label, options = {}, ...rest }) {
  const field = useField(form);
  const props = field.inputProps(options);
  return (
    <Item field={field} label={label} id={props.id}>
      <Input {...props} {...rest} />
    </Item>
  );
}

export const NumberField = (props) => <TextField {...props} options={plainNumber()} inputMode="decimal" />;

export function ChoicesField({ form, label, options }) {
  const field = useField(form);
  const props = field.inputProps({ multiple: true });
  return (
    <Item field={field} label={label} id={props.id}>
      <Select {...props} mode="multiple" options={options.map((value) => ({ value }))} />
    </Item>
  );
}

// The picker keeps its calendar, and the form takes over its text.
const DateText = createContext({});
const components = { input: forwardRef((props, ref) => <input {...props} {...useContext(DateText)} ref={ref} />) };

export function DateField({ form, label }) {
  const field = useField(form);
  const { value, onChange, ...props } = field.inputProps(isoDate());
  return (
    <Item field={field} label={label} id={props.id}>
      <DateText.Provider value={{ value, onChange }}>
        <DatePicker
          {...props}
          components={components}
          value={isDate(value) ? dayjs(value) : null}
          onChange={(day) => onChange(day?.format('YYYY-MM-DD') ?? '')}
        />
      </DateText.Provider>
    </Item>
  );
}

// `Upload` cannot take the focus, so its button gets the field's props.
export function FileField({ form, label }) {
  const field = useField(form);
  const { value, onChange, ...props } = field.controlProps();
  function keep(file) {
    onChange(file);
    return Upload.LIST_IGNORE; // Sending the file is left to the save.
  }
  return (
    <Item field={field} label={label} id={props.id}>
      <Upload
        fileList={value ? [{ uid: 'file', name: value.name }] : []}
        beforeUpload={keep}
        onRemove={() => onChange(null)}
        disabled={props.disabled}
      >
        <Button {...props}>Choose a file</Button>
      </Upload>
    </Item>
  );
}
