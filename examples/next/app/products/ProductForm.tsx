'use client';
import { decimal, Draft, FieldError, useForm } from 'keypath-form';
import { useRouter } from 'next/navigation';
import { useEffect } from 'react';
import { Button } from '@/components/button';
import { Conflicts } from '@/components/conflicts';
import { CheckboxField, NumberField, SelectField, TextField } from '@/components/fields';
import { Guard } from '@/components/guard';
import { CATEGORIES, productSchema, type Product } from '@/lib/schemas';
import { saveAndClose, saveProduct } from './actions';

// A named locale makes the server and the browser print the same text.
const money = decimal({ locale: 'en', minimumFractionDigits: 2, maximumFractionDigits: 2 });
const count = decimal({ locale: 'en', maximumFractionDigits: 0 });

const LABELS = {
  title: 'the title',
  slug: 'the slug',
  price: 'the price',
  stock: 'the stock',
  category: 'the category',
  isPublished: '“Published”',
};
const DRAFTED = Object.keys(LABELS);

const slugOf = (title: string) => (title.toLowerCase().match(/[a-z0-9]+/g) ?? []).join('-');

// In the browser, an action that redirects rejects with a digest such as NEXT_REDIRECT;push;/;307;
const redirectOf = (error: unknown) => String(Object(error).digest).split(';')[2];

export function ProductForm({ product }: { product: Product }) {
  const router = useRouter();
  const isNew = product.id === undefined;

  const { form, formState } = useForm({
    record: product,
    schema: productSchema,
    versionKey: 'version',
    async onSubmit(values, { form, submitter }) {
      const save = submitter?.id === 'close' ? saveAndClose : saveProduct;
      const { errors, current, stored } = await save(values).catch((error) => {
        // A redirect to any other page, such as a login, is no proof of a save.
        if (redirectOf(error) === '/') form.markSaved();
        throw error;
      });
      if (errors) form.setErrors(errors);
      else if (current)
        form.rebase(current); // Someone else saved first. This merges, and sends again.
      else form.markSaved({ stored });
    },
  });

  // A new product's slug follows its title, until it is edited by hand.
  const { watch } = form.field('title');
  const { getValue: getSlug, setValue: setSlug } = form.field('slug');
  useEffect(() => {
    if (!isNew) return;
    return watch((title, { previous, cause }) => {
      if (cause === 'edit' && getSlug() === slugOf(previous)) setSlug(slugOf(title));
    });
  }, [isNew, watch, getSlug, setSlug]);

  // Also true until the page has hydrated, when a submit would reload it and lose what was typed.
  const isSaved = !formState.hasUnsavedInput;

  // Whoever types on while a product is created stays here. The form has its id, so their next save is an update.
  const id = form.field('id').value;
  useEffect(() => {
    if (isNew && id !== undefined && isSaved) router.replace(`/products/${id}`);
  }, [isNew, id, isSaved, router]);

  return (
    <form noValidate onSubmit={form.submit} className="card">
      <Guard form={form} />
      {/* With accounts, put the user's id in the key. */}
      <Draft form={form} storageKey="product" include={DRAFTED} />

      <TextField form={form.field('title')} label="Title" />
      <TextField form={form.field('slug')} label="Slug" />
      <NumberField form={form.field('price')} label="Price" notation={money} />
      <NumberField form={form.field('stock')} label="Stock" notation={count} />
      <SelectField form={form.field('category')} label="Category" options={CATEGORIES} />
      <CheckboxField form={form.field('isPublished')} label="Published" />

      <Conflicts form={form} formState={formState} labels={LABELS} />
      <FieldError form={form} />
      {!!formState.submitError && formState.conflicts.size === 0 && (
        <div role="alert">Could not save. Your edits are still here.</div>
      )}

      <div className="row">
        <Button className="primary" disabled={isSaved}>
          Save
        </Button>
        {!isNew && (
          <Button id="close" disabled={isSaved}>
            Save and close
          </Button>
        )}
        <Button type="button" disabled={isSaved} onClick={form.revert}>
          Discard changes
        </Button>
        <Button type="button" disabled={!formState.canUndo} onClick={form.undo}>
          Undo
        </Button>
        <span role="status">{formState.isSubmitting ? 'Saving…' : formState.isConfirming && 'Saved.'}</span>
      </div>
    </form>
  );
}
