import { AutoSave, Draft, ErrorSummary, useForm } from 'keypath-form';
import { AddressFields } from '../address/AddressFields';
import { api } from '../common/api';
import { Failure, reportFailure } from '../common/Failure';
import { Inspect } from '../common/Inspect';
import { SaveStatus } from '../common/SaveStatus';
import { StockTable } from './StockTable';
import { countMessage, labelOf, validCount, type Warehouse } from './warehouse';

export function StockCount({ warehouse }: { warehouse: Warehouse }) {
  const { form, formState } = useForm<Warehouse>({
    initialState: warehouse,
    // Most rows are never rendered, so their inputs could bring no rules.
    fields: { 'stock.*.*': validCount },
    messages: { decimal: countMessage, fractionDigits: countMessage },
    renderOn: 'auto',
    async onSubmit({ id }, { form }) {
      const changes = form.getMutatedValues().toJS();
      // The last save may begin as the page closes, and `keepalive` lets it finish.
      form.markSaved({ stored: await api.patch<Warehouse>(`/warehouses/${id}`, changes, { keepalive: true }) });
    },
    onSubmitFail: reportFailure,
  });
  const { hasUnsavedInput, isSubmitting, isConfirming, submitError, errors, conflicts } = formState;

  return (
    <form className="card" aria-label="Stock count" noValidate onSubmit={form.submit}>
      <header>
        <h2>Stock count</h2>
      </header>

      <fieldset>
        <legend>Warehouse</legend>
        <AddressFields form={form.field('address')} />
      </fieldset>
      <StockTable form={form.field('stock')} products={Object.keys(warehouse.stock)} />
      <Failure error={conflicts.size === 0 && submitError} hasEdits={hasUnsavedInput} />
      {conflicts.size > 0 && (
        <p role="alert" className="notice warning">
          <strong>Someone else has also changed {[...conflicts.keys()].map(labelOf).join(', ')}.</strong> Choose Save
          now to keep your edits, or Revert to drop them all.
        </p>
      )}

      <footer>
        <SaveStatus
          isDirty={hasUnsavedInput}
          isSaving={isSubmitting}
          isSaved={isConfirming}
          obstacle={
            errors.size > 0 &&
            `Not saved: fix ${errors.size === 1 ? 'the field' : `the ${errors.size} fields`} listed below`
          }
        />
        <button type="button" disabled={!hasUnsavedInput} onClick={form.revert}>
          Revert
        </button>
        <button className="primary">Save now</button>
      </footer>
      <ErrorSummary form={form} labels={labelOf} className="notice danger summary">
        <h3>Nothing is saved until you fix these</h3>
      </ErrorSummary>
      <AutoSave form={form} />
      {/* One invalid count holds back all the others, so they need a place to wait. */}
      <Draft form={form} storageKey="stock" include={['address', 'stock']} />
      <Inspect form={form} />
    </form>
  );
}
