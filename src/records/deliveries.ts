// Taking in what the source delivers.
import type { Keyed } from '../data/containers';
import { isEquivalent, isSame } from '../data/equality';
import { idOf } from '../data/ids';
import { merge } from '../data/merge';
import type { FormCore } from '../form/model';
import { isDirty } from '../form/tree/dirty';
import { admit, cleanOf, editingOf } from '../form/tree/values';
import { replace } from '../form/tree/write';
import { warn } from '../runtime/failures';
import { markConflicts, reviewConflicts } from './conflicts';
import { noteTheirChanges, outdateHistory } from './history';
import { meaningOf } from './meaning';
import { endLoading, openAnother, reopen, takeSnapshot } from './opening';
import { reconcile, type Reconciled } from './reconcile';
import { isSaved, type Expected } from './state';
import { takeFinalIds } from './temporaryIds';
import { ageOf, noteVersion, withVersionOf } from './versions';

export function receive(form: FormCore, data: Keyed | undefined): void {
  const { records } = form;
  const record = records.open;
  const meaning = meaningOf(form, data);
  switch (meaning) {
    case 'update':
      if (!record.delivered) records.previous = undefined;
      if (record.save) hold(form, data!);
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

function hold(form: FormCore, data: Keyed): void {
  const record = form.records.open;
  const { held, heldBefore = [] } = record;
  if (held && ageOf(form, held) === 'newer') record.heldBefore = [...heldBefore, held];
  record.held = data;
}

function update(form: FormCore, data: Keyed): void {
  const record = form.records.open;
  record.held = undefined;
  if (ageOf(form, data) !== 'older') takeFinalIds(form, data);
  const result = reconcile(form, data);
  if (!result) return;
  if (process.env.NODE_ENV !== 'production') warnOfMissingId(form, result.clean.value);
  mergeIn(form, result);
  const { base: stored, value: typed } = form.root;
  // An optimistic copy equals what is typed too, and says nothing of a request that timed out.
  const mayBeStored = (sent: Expected) => sent.status === 'refused';
  record.expected = record.expected.filter(
    (sent) => mayBeStored(sent) || !isSame(isSaved(sent) ? stored : typed, data),
  );
}

/** Untouched fields follow, and edits stay. */
export function mergeIn(form: FormCore, { clean, mine, base, delivered, echoed, unproven }: Reconciled): void {
  const record = form.records.open;
  const before = cleanOf(form);
  Object.assign(record, { delivered, echoed, unproven });
  endLoading(form);
  if (isEquivalent(clean.value, before.value)) return;

  const { merged, clashes } = merge(base, mine, clean, form.idKeys);
  noteVersion(form);
  noteTheirChanges(
    form,
    base,
    clean,
    record.expected.some(({ status }) => status !== 'answered'),
  );
  replace(form, withVersionOf(form, merged, clean), clean);
  takeSnapshot(form);
  markConflicts(form.root, clashes);
  reviewConflicts(form);
  if (!isEquivalent(withVersionOf(form, before, clean).value, clean.value)) outdateHistory(form);
  form.on.changed(form, 'source');
}

function warnOfMissingId(form: FormCore, data: Keyed): void {
  if (form.options.idKey !== undefined || idOf(data, form.idKeys) !== undefined || !isDirty(form.root)) return;
  if (isEquivalent(data, form.root.base)) return;
  warn(
    'data with no id was merged into a form with unsaved edits, and might be another record. ' +
      'Set idKey to the key that identifies it, or to [] if the form only ever edits one.',
  );
}
