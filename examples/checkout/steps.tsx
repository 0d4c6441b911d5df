import { FieldError, useField, type FormFieldInterface } from 'keypath-form';
import { TextField } from '../common/TextField';
import { GiftFields } from './GiftFields';
import type { Order } from './order';

export function ContactStep({ form }: { form: FormFieldInterface<Order['contact']> }) {
  return (
    <>
      <TextField form={form.field('name')} label="Full name" autoComplete="name" />
      <TextField form={form.field('email')} label="E-mail address" type="email" autoComplete="email" />
    </>
  );
}

const speeds = [
  { days: 5, label: 'Standard', terms: 'Five working days, free' },
  { days: 1, label: 'Express', terms: 'Next working day, $12' },
];

export function DeliveryStep({ form }: { form: FormFieldInterface<Order['delivery']> }) {
  const isGift = useField(form.field('isGift'));

  return (
    <>
      <SpeedInput form={form.field('days')} />
      <div className="field">
        <label className="choice">
          <input {...isGift.inputProps({ type: 'checkbox' })} />
          This is a gift
        </label>
      </div>
      {isGift.value && <GiftFields form={form.field('gift')} />}
    </>
  );
}

function SpeedInput({ form }: { form: FormFieldInterface<number | null> }) {
  const field = useField(form);

  return (
    <div className="field" role="radiogroup" aria-label="Delivery speed">
      <div className="columns tiles">
        {speeds.map(({ days, label, terms }) => (
          <label key={days} className="choice">
            <input {...field.inputProps({ type: 'radio', value: days })} />
            <span>
              {label} <small>{terms}</small>
            </span>
          </label>
        ))}
      </div>
      <FieldError form={field} className="error" />
    </div>
  );
}
