import { AutoSave, Draft, ErrorSummary, useForm } from 'keypath-form';
import { AddressFields } from '../address/AddressFields';
import { api } from '../common/api';
import { Button } from '../common/Button';
import { Conflicts, submitOrChoose } from '../common/Conflicts';
import { Failure, reportFailure } from '../common/Failure';
import { Inspect } from '../common/Inspect';
import { SaveStatus } from '../common/SaveStatus';
import { takeAnswer } from '../common/takeAnswer';
import { StockTable } from './StockTable';
import { countMessage, labelOf, show, validCount, type Warehouse } from './warehouse';

export function StockCount({ warehouse }: { warehouse: Warehouse }) {
  const { form, formState } = useForm<Warehouse>({
    record: warehouse,
    versionKey: 'version',
    // Most rows are never rendered, so their inputs could bring no rules.
    fields: { 'stock.*.*': validCount },
    messages: { decimal: countMessage, fractionDigits: countMessage },
    onSubmit({ id }, { form }) {
      const changes = form.getMutatedValues().toJS();
      // The last save may begin as the page closes, and `keepalive` lets it finish.
      return takeAnswer(form, api.patch(`/warehouses/${id}`, changes, { keepalive: true }));
    },
    onSubmitFail: reportFailure,
  });
  const { hasUnsavedInput, canUndo, errors, conflicts } = formState;
  const obstacle =
    errors.size > 0
      ? `Not saved: fix ${errors.size === 1 ? 'the field' : `the ${errors.size} fields`} listed below`
      : conflicts.size > 0 && 'Not saved: settle the conflict';

  return (
    <form className="card" aria-label="Stock count" noValidate onSubmit={(event) => submitOrChoose(form, event)}>
      <header>
        <h2>Stock count</h2>
      </header>

      <fieldset>
        <legend>Warehouse</legend>
        <AddressFields form={form.field('address')} />
      </fieldset>
      <StockTable form={form.field('stock')} products={Object.keys(warehouse.stock)} conflicts={conflicts} />

      <div className="stock-saving">
        <Conflicts form={form} labelOf={labelOf} show={show} />
        <Failure formState={formState} />
        <footer>
          <SaveStatus formState={formState} obstacle={obstacle} />
          <Button disabled={!canUndo} onClick={form.undo}>
            Undo
          </Button>
          <Button disabled={!hasUnsavedInput} onClick={form.revert}>
            Revert
          </Button>
          <button className="primary">Save now</button>
        </footer>
        <ErrorSummary form={form} labels={labelOf} className="notice danger summary">
          <h3>Nothing is saved until you fix these</h3>
        </ErrorSummary>
      </div>
      <AutoSave form={form} />
      {/* One invalid count holds back all the others, so they need a place to wait. */}
      <Draft form={form} storageKey="stock" include={['address', 'stock']} />
      <Inspect form={form} />
    </form>
  );
}
