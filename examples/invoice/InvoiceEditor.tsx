import { useForm, useField, type FormFieldInterface } from 'keypath-form';
import { ApiError, StaleError } from '../common/api';
import { submitOrChoose } from '../common/ConflictChoice';
import { reportFailure } from '../common/Failure';
import { Inspect } from '../common/Inspect';
import { TextField } from '../common/TextField';
import { Conflicts } from './Conflicts';
import { Footer } from './Footer';
import { translate, useLanguage } from './languages';
import { Lines } from './Lines';
import { useInvoice, useSaveInvoice } from './queries';
import { CheckboxField, SelectField, SwitchField } from './radix';
import { ManyOf, OneOf } from './react-select';
import { currencies, customers, invoiceSchema, tags, type Invoice } from './schema';

export function InvoiceEditor() {
  const text = useLanguage();
  const { data } = useInvoice();
  const { mutateAsync } = useSaveInvoice();

  const { form } = useForm({
    record: data,
    schema: invoiceSchema,
    versionKey: 'version',
    messages: (details) => translate(text, details),
    async onSubmit(_values, { form, parsed }) {
      try {
        form.markSaved({ stored: await mutateAsync(parsed) });
      } catch (error) {
        if (error instanceof StaleError) form.rebase(error.current);
        else if (error instanceof ApiError && error.errors) form.setErrors(error.errors);
        else throw error;
      }
    },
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

      <Conflicts form={form} />
      <Footer form={form} />
      <Inspect form={form} />
    </form>
  );
}

/** While it is hidden, what was typed in it is set aside: it is not saved, and comes back with the section. */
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
