import { useForm, useField, type FormFieldInterface } from 'keypath-form';
import { Conflicts, submitOrChoose } from '../common/Conflicts';
import { reportFailure } from '../common/Failure';
import { Inspect } from '../common/Inspect';
import { takeAnswer } from '../common/takeAnswer';
import { TextField } from '../common/TextField';
import { Footer } from './Footer';
import { translate, useLanguage } from './languages';
import { Lines } from './Lines';
import { useInvoice, useSaveInvoice } from './queries';
import { CheckboxField, SelectField, SwitchField } from './radix';
import { ManyOf, OneOf } from './react-select';
import { currencies, customers, invoiceSchema, tags, type Invoice } from './schema';
import { wordingIn } from './wording';

export function InvoiceEditor() {
  const text = useLanguage();
  const { data } = useInvoice();
  const { mutateAsync } = useSaveInvoice();

  const { form } = useForm({
    record: data,
    schema: invoiceSchema,
    versionKey: 'version',
    messages: (details) => translate(text, details),
    onSubmit: (_values, { form, parsed }) => takeAnswer(form, mutateAsync(parsed)),
    onSubmitFail: reportFailure,
  });

  return (
    <form aria-label={text.invoice} noValidate onSubmit={(event) => submitOrChoose(form, event)}>
      <div className="columns">
        <TextField form={form.field('number')} label={text.number} />
        <SelectField form={form.field('currency')} label={text.currency} options={currencies} />
        <OneOf form={form.field('customer')} label={text.customer} options={customers} />
        <ManyOf form={form.field('tags')} label={text.tags} options={tags} />
      </div>
      <Lines form={form.field('lines')} currency={form.field('currency').value} />

      <SwitchField form={form.field('isShipped')} label={text.isShipped} />
      {form.field('isShipped').value && <Shipping form={form.field('shipping')} />}
      <CheckboxField form={form.field('sendsReminder')} label={text.sendsReminder} />

      <Conflicts form={form} {...wordingIn(text)} />
      <Footer form={form} />
      <Inspect form={form} />
    </form>
  );
}

/** While it is hidden, what was typed in it is not saved, and comes back with the section. */
function Shipping({ form }: { form: FormFieldInterface<Invoice['shipping']> }) {
  const text = useLanguage();
  const shipping = useField(form, { unmounted: 'revert' });

  return (
    <div className="columns">
      <TextField form={shipping.field('street')} label={text.street} />
      <TextField form={shipping.field('city')} label={text.city} />
    </div>
  );
}
