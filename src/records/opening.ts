// The two ways in and out: a record is opened in a form, and it leaves that form.
import type { Keyed } from '../data/containers';
import { idOf } from '../data/ids';
import { emit } from '../form/events';
import type { FormCore, Settings } from '../form/model';
import { capture, restore, type Captured } from '../form/tree/capture';
import { invalidate } from '../form/tree/operations';
import { admit, cleanOf, editingOf } from '../form/tree/values';
import { nodesUnder, walk } from '../form/tree/walk';
import { replace } from '../form/tree/write';
import type { UnsavedRecord } from '../types/form';
import { endStep, outdateHistory } from './history';
import { createRecord, keepsRecords, type Contents, type FormRecord, type Keeping, type Snapshot } from './state';

const MAX_RECENT_IDS = 100;

/** The id of the record that the form has. */
export const idIn = (form: FormCore | undefined): string | undefined => form && idOf(form.root.base, form.idKeys);

export const isOnPage = ({ form }: FormRecord): boolean => !!form && form === form.main;

export const settingsOf = ({ options, props, reactor }: FormCore): Settings => ({ options, props, reactor });

/** Notes how things stand, since the app may now read the values and save them by hand. */
export function takeSnapshot(form: FormCore): Snapshot {
  const record = form.records.open;
  const { value, keys } = editingOf(form);
  form.main.records.snapshots.set(value, { record, clean: cleanOf(form), keys, delivered: record.delivered });
  return snapshotWith(form, value)!;
}

/** How things stood when the form last had these very values. */
export function snapshotWith(form: FormCore, value: Keyed): Snapshot | undefined {
  const noted = form.main.records.snapshots.get(value);
  if (!noted) return undefined;
  const { record, clean, keys, delivered } = noted;
  return { record, clean, editing: { value, keys }, delivered };
}

/** From now on, an id that the source brings is another record's. */
export function endLoading({ records: { open } }: FormCore): void {
  if (open.stage === 'loading') open.stage = 'open';
}

export function noteId(form: FormCore): void {
  const { records } = form.main;
  const id = idIn(form);
  if (id !== undefined && !records.recentIds.includes(id)) {
    records.recentIds = [...records.recentIds, id].slice(-MAX_RECENT_IDS);
  }
}

/** What the open record takes along only if it is kept. It changes nothing, so a render may call it. */
export const captureKeptParts = (form: FormCore): Captured[] =>
  capture(nodesUnder(form.root), form.main.records.keeping?.parts ?? []);

export function captureRecord(form: FormCore): Contents {
  const keptParts = form.records.beforeCommit?.fields ?? captureKeptParts(form);
  return { clean: cleanOf(form), editing: editingOf(form), fields: [...form.on.captureFields(form), ...keptParts] };
}

/** Starts afresh on another record. The rows get new keys, so that no handle of the last one's reaches them. */
export function openAnother(form: FormCore, delivery: Keyed | undefined): void {
  const tracked = admit(form, delivery ?? form.records.initial);
  const record = createRecord(form, 'open', delivery && tracked);
  // One without an id may come back too: `markSaved` may yet show that the new one is the same.
  const mayComeBack = !delivery || idIn(form) === undefined;
  replaceRecord(form, record, { clean: tracked, editing: tracked, fields: [] }, mayComeBack ? 'pause' : 'switch');
}

/** Starts afresh from `data`. `delivery` is what the source has now, which may be something else. */
export function openAfterReset(form: FormCore, data: Keyed, delivery: Keyed | undefined): void {
  const isSameRecord = idOf(data, form.idKeys) === idIn(form);
  const tracked = isSameRecord ? admit(form, data, [editingOf(form), 'place']) : admit(form, data);
  const stage = form.records.open.stage === 'loading' && !delivery ? 'loading' : 'open';
  const record = createRecord(form, stage, delivery && admit(form, delivery, [tracked, 'place']));
  if (isSameRecord) record.pastVersions = form.records.open.pastVersions;
  replaceRecord(form, record, { clean: tracked, editing: tracked, fields: [] }, 'reset');
}

/** Brings a record back from its background form, with its edits, its conflicts and its running save. */
export function reopen(form: FormCore, record: FormRecord): void {
  const background = record.form!;
  const isKept = form.main.records.kept.includes(record);
  const contents = captureRecord(background);
  // Whoever still has a handle on the background form must not reach the record through it.
  background.records.open = createRecord(background, 'open');
  walk(background.root, form.on.cleared);
  form.on.opened(background);

  replaceRecord(form, record, contents, 'switch');
  invalidate(form.root);
  if (!isKept) outdateHistory(form);
  cancelUnsent(record);
  emit(form, { type: 'reopened' });
}

function replaceRecord(form: FormCore, next: FormRecord, contents: Contents, how: 'switch' | 'pause' | 'reset'): void {
  const { records } = form;
  const last = records.open;
  emit(form, { type: 'leaving', isReset: how === 'reset' });
  noteId(form);
  // An answer to a save still finds the record there, and a draft learns of it.
  const isNeeded = how === 'reset' ? !!last.save?.sent : how === 'pause' || form.on.hasUnsavedWork(form);
  const left = isNeeded && captureRecord(form);
  const settings = records.beforeCommit?.settings ?? settingsOf(form);

  endLoading(form);
  last.form = undefined;
  records.previous = how === 'pause' ? last : undefined;
  open(form, next, contents);
  if (left) open(form.on.createBackgroundForm(form.main, settings), last, left);
  cancelUnsent(last);
  if (left && how !== 'reset') emit(last.form!, { type: 'left' }, last);
}

function open(form: FormCore, record: FormRecord, { clean, editing, fields }: Contents): void {
  const last = form.records.open;
  if ([last, record].some(({ save, past, future }) => save || past.length || future.length)) invalidate(form.root);
  if (keepsRecords(form)) invalidate(form.root);
  form.records.open = record;
  record.form = form;
  endStep(form);
  replace(form, editing, clean);
  walk(form.root, form.on.cleared);
  takeSnapshot(form);
  form.on.opened(form);
  restore(form.root, fields);
}

/** A submit that is still checking has checked values that the user no longer means. A request that is out runs on. */
export function cancelUnsent({ save }: FormRecord): void {
  if (!save?.sent) save?.cancel();
}

/** The edits that `work` makes are what a submit that is checking waits for, so they do not cancel it. */
export function asPartOfSubmit({ records }: FormCore, work: () => void): void {
  records.isPartOfSubmit = true;
  try {
    work();
  } finally {
    records.isPartOfSubmit = false;
  }
}

/** Gives up a record that was left. Nothing brings it back, and no answer reaches it. */
export function discard(main: FormCore, record: FormRecord): void {
  emit(record.form ?? main, { type: 'discarded' }, record);
  if (main.records.previous === record) main.records.previous = undefined;
  record.form = undefined;
}

export function setKeeping({ records }: FormCore, keeping: Keeping | undefined): void {
  records.keeping = keeping;
}

export function setKept({ records, root }: FormCore, kept: FormRecord[], listed: readonly UnsavedRecord[]): void {
  if (listed !== records.unsavedRecords) invalidate(root);
  records.kept = kept;
  records.unsavedRecords = listed;
}
