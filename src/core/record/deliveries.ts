// Taking in what the source delivers.
import type { Keyed } from '../data/containers';
import { isEquivalent, isSame } from '../data/equality';
import { idOf } from '../data/identity';
import { merge } from '../data/merge';
import type { FormCore } from '../model';
import { warn } from '../runtime/failures';
import { isDirty } from '../tree/dirty';
import { admit, editingOf } from '../tree/versions';
import { replace } from '../tree/write';
import { markConflicts, reviewConflicts } from './conflicts';
import { clearHistory } from './history';
import { meaningOf } from './meaning';
import { endLoading, openAnother, reopen, takeSnapshot } from './opening';
import { reconcile } from './reconcile';
import { takeFinalIds } from './temporaryIds';

export function receive(form: FormCore, data: Keyed | undefined): void {
  const { records } = form;
  const record = records.open;
  const meaning = meaningOf(form, data);
  switch (meaning) {
    case 'update':
      if (!record.delivered) records.previous = undefined;
      if (record.save) record.held = data;
      else update(form, data!);
      break;
    case 'temporary':
      record.held = undefined;
      record.echoed = admit(form, data!, [editingOf(form), 'likeness']);
      break;
    case 'withdrawn':
      record.held = record.echoed = undefined;
      break;
    case 'other':
      // A background form stays on its record.
      if (form === form.main) openAnother(form, data);
      break;
    default:
      reopen(form, meaning);
      receive(form, data);
      meaning.ended = undefined;
  }
}

/** Untouched fields follow, and edits stay. */
function update(form: FormCore, data: Keyed): void {
  const record = form.records.open;
  takeFinalIds(form, data);
  const { clean, base, delivered, echoed } = reconcile(form, data);
  record.delivered = delivered;
  record.echoed = echoed;
  record.held = undefined;
  endLoading(form);

  if (!isEquivalent(clean.value, form.root.base)) {
    if (process.env.NODE_ENV !== 'production') warnOfMissingId(form, clean.value);
    const { merged, clashes } = merge(base, editingOf(form), clean, form.idKeys);
    replace(form, merged, clean);
    takeSnapshot(form);
    markConflicts(form.root, clashes);
    reviewConflicts(form);
    clearHistory(form);
    form.on.changed(form, 'source');
  }
  const { base: stored, value: typed } = form.root;
  record.expected = record.expected.filter(({ isSaved }) => !isSame(isSaved ? stored : typed, data));
}

function warnOfMissingId(form: FormCore, data: Keyed): void {
  if (form.options.idKey !== undefined || idOf(data, form.idKeys) !== undefined || !isDirty(form.root)) return;
  warn(
    'data with no id was merged into a form with unsaved edits, and might be another record. ' +
      'Set idKey to the key that identifies it, or to [] if the form only ever edits one.',
  );
}
