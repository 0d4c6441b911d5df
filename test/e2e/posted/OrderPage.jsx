import { decimal, useForm } from 'keypath-form';

export const PRICE = decimal({ locale: 'de', minimumFractionDigits: 2 });

function Input({ form, label, errors, options, ...attributes }) {
  const input = form.inputProps(options);
  const error = errors[form.keypath];
  const errorId = error && `${input.id}-posted`;

  return (
    <p>
      <label htmlFor={input.id}>{label}</label>
      <input {...input} {...attributes} aria-invalid={!!error} aria-describedby={errorId} />
      {error && <span id={errorId}>{error}</span>}
    </p>
  );
}

/** `values` is the stored order, or what was posted if that has `errors`. */
export function OrderPage({ values, errors = {} }) {
  const { form } = useForm({ initialState: values });
  const input = (keypath, label, props) => (
    <Input form={form.field(keypath)} label={label} errors={errors} {...props} />
  );

  return (
    <html lang="en">
      <head>
        <title>Order</title>
        <link rel="icon" href="data:," />
      </head>
      <body>
        <noscript>JavaScript is off.</noscript>
        <form method="post">
          {input('account', 'Account', { disabled: true })}
          {input('code', 'Code')}
          {input('email', 'Email')}
          {input('isGift', 'Gift', { options: { type: 'checkbox' } })}
          {form
            .field('lines')
            .items()
            .map((line, index) => (
              <div key={line.key}>
                <input {...line.field('id').inputProps({ type: 'hidden' })} />
                {input(`lines.${index}.quantity`, `Quantity ${index + 1}`, { options: { type: 'number' } })}
                {input(`lines.${index}.price`, `Price ${index + 1}`, { options: PRICE })}
              </div>
            ))}
          <button>Save</button>
        </form>
      </body>
    </html>
  );
}
