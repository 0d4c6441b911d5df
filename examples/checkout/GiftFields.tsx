import { useField, validators, type FormFieldInterface } from 'keypath-form';
import { TextField } from '../common/TextField';
import type { Gift } from './order';

const { required, string } = validators;

/** A conditional section. While it is closed nothing in it is checked or sent, and what was typed returns with it. */
export function GiftFields({ form }: { form: FormFieldInterface<Gift> }) {
  const gift = useField(form, { unmounted: 'revert' });

  return (
    <div className="columns">
      <TextField form={gift.field('recipient')} rule={required({ message: 'Say who it is for.' })} label="Recipient" />
      <TextField form={gift.field('message')} rule={string({ max: 80 })} label="Message on the card" />
    </div>
  );
}
