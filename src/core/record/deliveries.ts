// Taking in what the source delivers.
import type { Keyed } from '../data/containers';
import { leavesOf } from '../data/diff';
import { withFinalIds } from '../data/echo';
import { isEquivalent } from '../data/equality';
import { idOf } from '../data/identity';
import { merge } from '../data/merge';
import type { FormCore } from '../model';
import { warn } from '../runtime/failures';
import { isDirty } from '../tree/dirty';
import { admit, cleanOf, editingOf, type Data } from '../tree/versions';
import { replace } from '../tree/write';
import { markConflicts, reviewConflicts } from './conflicts';
import { clearHistory } from './history';
import { meaningOf } from './meaning';
import { contentsOf, idOfRecord, openNew, reopen, takeSnapshot } from './opening';
import { reconcile } from './reconcile';

export function receive(form: FormCore, data: Keyed | undefined): void {
  const { records } = form;
  const record = records.open;
  switch (meaningOf(form, data)) {
    case 'update':
      if (!record.delivered) records.aside = undefined;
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
    case 'return':
      reopen(form);
      receive(form, data);
      records.open.ended = undefined;
      break;
    case 'other':
      if (record.delivered) form.on.leaving(form);
      // A record without an id is kept too: `markSaved` may yet show that the new one is the same.
      openNew(form, data ?? records.initial, data, !data || idOfRecord(form, record) === undefined);
  }
}

/** As when placeholder data gives way to the whole record. */
const onlyAdds = (before: Keyed, after?: Keyed): boolean =>
  leavesOf(before, after).every((leaf) => !leaf.isChanged || leaf.before === undefined);

/** What `receive` would leave in the form. It changes nothing. */
export function foresee(form: FormCore, data: Keyed | undefined): { clean: Keyed; editing: Keyed } | undefined {
  const { open, aside, initial } = form.records;
  const meaning = meaningOf(form, data);
  if (meaning === 'other') {
    if (open.delivered) form.on.mayLeave(form);
    return { clean: data ?? initial, editing: data ?? initial };
  }
  const isFirst = meaning === 'update' && !open.save && (!open.delivered || onlyAdds(open.delivered.value, data));
  if (!data || !(isFirst || meaning === 'return')) return undefined;
  const record = isFirst ? open : aside!;
  const before = contentsOf(form, record);
  const { clean } = reconcile(form, record, data);
  return { clean: clean.value, editing: merge(before.clean, before.editing, clean, form.idKeys).merged.value };
}

/** A row that a save added may have got a temporary id, which the store now replaces by the server's. */
function takeFinalIds(form: FormCore, data: Keyed): void {
  const record = form.records.open;
  const { lastSaved, delivered, echoed } = record;
  if (!lastSaved || !delivered) return;
  const stored = admit(form, data, [cleanOf(form), 'id'], [delivered, 'id'], [lastSaved, 'likeness']);
  const renamed = (version: Data) => withFinalIds(version, stored, lastSaved, form.idKeys) as Data;
  // `markSaved` may have told the form an id that the store shows only now.
  record.delivered = withFinalIds(delivered, stored, undefined, form.idKeys) as Data;
  record.echoed = echoed && renamed(echoed);

  const editing = renamed(editingOf(form));
  const clean = renamed(cleanOf(form));
  if (editing.value === form.root.value && clean.value === form.root.base) return;
  replace(form, editing, clean);
  takeSnapshot(form);
  clearHistory(form);
  form.on.changed(form, 'source');
}

/** Untouched fields follow, and edits stay. */
function update(form: FormCore, data: Keyed): void {
  const record = form.records.open;
  takeFinalIds(form, data);
  const before = cleanOf(form);
  const { clean, delivered, echoed } = reconcile(form, record, data);
  const id = idOfRecord(form, record);
  if (id === undefined) record.createdFrom = record.stage === 'saved' ? before.value : undefined;
  else if (id !== idOf(data, form.idKeys)) record.createdFrom = undefined;
  record.delivered = delivered;
  record.echoed = echoed;
  record.held = undefined;
  if (record.stage === 'loading') record.stage = 'open';
  if (isEquivalent(clean.value, before.value)) return;

  if (process.env.NODE_ENV !== 'production') {
    if (form.options.idKey === undefined && idOf(clean.value, form.idKeys) === undefined && isDirty(form.root)) {
      warn(
        'data with no id was merged into a form with unsaved edits, and might be another record. ' +
          'Set idKey to the key that identifies it, or to [] if the form only ever edits one.',
      );
    }
  }
  const { merged, clashes } = merge(before, editingOf(form), clean, form.idKeys);
  replace(form, merged, clean);
  takeSnapshot(form);
  markConflicts(form, clashes);
  reviewConflicts(form);
  clearHistory(form);
  form.on.changed(form, 'source');
}
