import { FieldError, useField, type FormFieldInterface } from 'keypath-form';

/** A rule that returns an array reports all of its failures, in `details.messages`. */
const strongPassword = (password: string) => [
  password.length < 10 && 'Use 10 or more characters.',
  !/\p{Lu}/u.test(password) && 'Add a capital.',
  !/\d/.test(password) && 'Add a digit.',
];

export function PasswordInput({ form, readOnly }: { form: FormFieldInterface<string>; readOnly: boolean }) {
  const field = useField(form, { getErrors: strongPassword });
  const input = field.inputProps({ type: 'password' });

  return (
    <div className="field">
      <label htmlFor={input.id}>Password</label>
      <input {...input} autoComplete="new-password" readOnly={readOnly} />
      <FieldError form={field} className="error broken-rules">
        {({ message, messages = [message] }) => messages.map((text) => <span key={text}>{text} </span>)}
      </FieldError>
    </div>
  );
}
