'use client';
// Radix's controls post through hidden native ones, but cannot be operated without JavaScript.
import { Draft, FieldError } from 'keypath-form';
import { Button } from '@/components/button';
import { CheckboxField, SelectField, TextField } from '@/components/fields';
import { Guard } from '@/components/guard';
import { CATEGORIES, discountOptions } from '@/lib/schemas';
import { useActionForm } from '@/lib/useActionForm';
import { addDiscount } from './actions';

export function DiscountForm() {
  const { form, formProps, isPending } = useActionForm(addDiscount, discountOptions);
  return (
    <form {...formProps} className="card">
      <Guard form={form} />
      <Draft form={form} storageKey="discount" include={['code', 'category', 'isSingleUse']} />
      <TextField form={form.field('code')} label="Code" />
      <SelectField form={form.field('category')} label="Category" options={CATEGORIES} />
      <CheckboxField form={form.field('isSingleUse')} label="Once per customer" />
      <FieldError form={form} />
      <div className="row">
        <Button className="primary" disabled={isPending}>
          Add
        </Button>
      </div>
    </form>
  );
}
