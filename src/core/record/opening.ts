// Which record is in the form, and what it holds.
import type { Keyed } from '../data/containers';
import { idOf } from '../data/identity';
import type { FormCore } from '../model';
import { invalidate } from '../tree/batch';
import { admit, cleanOf, continueRowKeys, editingOf } from '../tree/versions';
import { walk } from '../tree/walk';
import { replace } from '../tree/write';
import { markConflicts, openClashes } from './conflicts';
import { clearHistory } from './history';
import { createRecord, type Contents, type OpenRecord, type Snapshot } from './state';

export const isOpen = (form: FormCore, record: OpenRecord): boolean => record === form.records.open;

export const contentsOf = (form: FormCore, record: OpenRecord): Omit<Contents, 'clashes'> =>
  record.shelved && !isOpen(form, record) ? record.shelved : { clean: cleanOf(form), editing: editingOf(form) };

export const idOfRecord = (form: FormCore, record: OpenRecord): string | undefined =>
  idOf(contentsOf(form, record).clean.value, form.idKeys);

/** Notes how things stand, since the app may now read the values and save them by hand. */
export function takeSnapshot(form: FormCore): Snapshot {
  const { open: record, snapshots } = form.records;
  const { value, keys } = editingOf(form);
  snapshots.set(value, { record, clean: cleanOf(form), keys, delivered: record.delivered });
  return snapshotWith(form, value)!;
}

/** How things stood when the form last had these very values. */
export function snapshotWith(form: FormCore, value: Keyed): Snapshot | undefined {
  const noted = form.records.snapshots.get(value);
  if (!noted) return undefined;
  const { record, clean, keys, delivered } = noted;
  return { record, clean, editing: { value, keys }, delivered };
}

/** From now on, an id that the source brings is another record's. */
export function endLoading({ records: { open } }: FormCore): void {
  if (open.stage === 'loading') open.stage = 'open';
}

/** Starts afresh. `delivery` is what the source has now, which after a reset may be something else than `data`. */
export function openNew(form: FormCore, data: Keyed, delivery: Keyed | undefined, keepsLast = false): void {
  const { records } = form;
  const last = records.open;
  const version = admit(form, data, [editingOf(form), 'place']);
  const stage = last.stage === 'loading' && !delivery ? 'loading' : 'open';
  const record = createRecord(stage, delivery && admit(form, delivery, [version, 'place']));
  if (keepsLast) {
    last.shelved = { clean: cleanOf(form), editing: editingOf(form), clashes: openClashes(form) };
    last.unpack = form.on.packing(form);
  }
  if (records.aside) invalidate(form.root);
  records.aside = keepsLast ? last : undefined;
  show(form, record, { clean: version, editing: version, clashes: [] });
}

/** Brings back the record that was set aside, with its edits, its conflicts and its running save. */
export function reopen(form: FormCore): void {
  const record = form.records.aside!;
  const contents = record.shelved!;
  record.shelved = form.records.aside = undefined;
  show(form, record, contents);
  record.unpack?.();
  record.unpack = undefined;
}

/** Opens a record that `form` has left in a blank stand-in. */
export function takeOver(
  standIn: FormCore,
  form: FormCore,
  record: OpenRecord,
  contents: Omit<Contents, 'clashes'>,
): void {
  const { initial, snapshots } = form.records;
  Object.assign(standIn.records, { initial, snapshots, latest: record.held ?? record.delivered?.value });
  continueRowKeys(standIn, form);
  show(standIn, record, { ...contents, clashes: [] });
}

/** Opens the record of a stand-in in the form again. */
export function takeBack(form: FormCore, standIn: FormCore, contents: Contents): void {
  const record = standIn.records.open;
  record.shelved = form.records.aside = undefined;
  continueRowKeys(form, standIn);
  show(form, record, contents);
}

function show(form: FormCore, record: OpenRecord, { clean, editing, clashes }: Contents): void {
  const last = form.records.open;
  clearHistory(form);
  if (last.save || record.save) invalidate(form.root);
  form.records.open = record;
  replace(form, editing, clean);
  walk(form.root, form.on.cleared);
  markConflicts(form, clashes);
  takeSnapshot(form);
  form.on.opened(form);
  // A save whose request is out runs on without the form.
  if (!last.save?.sent) last.save?.cancel();
}
