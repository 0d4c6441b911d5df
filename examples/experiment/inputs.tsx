// Portable inputs. Each gets one field, brings its own rule, draws its own error, and knows nothing of the form.
import { Component } from 'react';
import { FieldError, useField, validators, withField, type FormFieldInterface } from 'keypath-form';

const { compose, number, required, string } = validators;

interface Props<Value> {
  form: FormFieldInterface<Value>;
  label: string;
}

@withField
export class NameInput extends Component<Props<string>> {
  constructor(props: Props<string>) {
    super(props);
    props.form.addValidationFn({
      getErrors: compose(required({ message: 'Enter a name.' }), string({ max: 60 })),
    });
  }

  render() {
    const { form, label } = this.props;
    const input = form.inputProps();

    return (
      <div className="field">
        <label htmlFor={input.id}>{label}</label>
        <input {...input} autoComplete="off" />
        <FieldError form={form} className="error" />
      </div>
    );
  }
}

export function DescriptionInput({ form }: { form: FormFieldInterface<string> }) {
  const field = useField(form, { getErrors: string({ max: 200 }) });
  const input = field.inputProps();

  return (
    <div className="field">
      <label htmlFor={input.id}>Description</label>
      <textarea {...input} rows={2} />
      <FieldError form={field} className="error" />
    </div>
  );
}

const message = 'Use 0 to 100, no decimals.';
const percentage = compose(required({ message }), number({ min: 0, max: 100, integer: true, message }));

export function WeightInput({ form, label }: Props<number | null>) {
  const field = useField(form, { getErrors: percentage });
  const input = field.inputProps({ type: 'number' });

  return (
    <div className="field percent">
      <label htmlFor={input.id}>{label}</label>
      <input {...input} min={0} max={100} />
      <FieldError form={field} className="error" />
    </div>
  );
}

export function SwitchInput({ form, label }: Props<boolean>) {
  const field = useField(form);

  return (
    <label className="choice">
      <input {...field.inputProps({ type: 'checkbox' })} role="switch" />
      {label}
    </label>
  );
}
