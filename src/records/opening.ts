// The two ways in and out: a record is opened in a form, and it leaves that form.
import type { Keyed } from '../data/containers';
import { idOf } from '../data/ids';
import { byPlace } from '../data/pairing';
import { firstRowKey, track } from '../data/track';
import { followsRecord } from '../form/disabled';
import { endStep } from '../form/editing/history';
import { emit } from '../form/events';
import { CLEARING, CONDITIONAL, SET_ASIDE } from '../form/input/conditional';
import { UNREADABLE } from '../form/input/typedText';
import { createParts, start } from '../form/lifecycle';
import type { FormCore, Settings } from '../form/model';
import type { Records } from '../form/records';
import { cancelUnsent, isOnPage, type Subject } from '../form/subject';
import { hasUnsavedWork } from '../form/submit/line';
import { capture, restore, type Captured, type Part } from '../form/tree/capture';
import { invalidate } from '../form/tree/operations';
import { admit, cleanOf, editingOf, trackerOf, type Data } from '../form/tree/values';
import { nodesUnder, walk } from '../form/tree/walk';
import { replace } from '../form/tree/write';
import { OUTLASTING_RULES } from '../form/validation/lifetime';
import { UPLOAD } from '../form/validation/uploads';
import type { UnsavedRecord } from '../types/form';
import { CONFLICT } from './conflicts';
import { relationOrKept } from './meaning';
import { takeSnapshot } from './snapshots';
import {
  createRecord,
  createRecords,
  idIn,
  keepsRecords,
  recordOf,
  recordsOf,
  type FormRecord,
  type Keeping,
} from './state';
import { toDelivery } from './stores';
import { outdateHistory } from './theirChanges';

/** All that goes along when a record moves from one form to another. */
interface Contents {
  readonly clean: Data;
  readonly editing: Data;
  readonly fields: readonly Captured[];
}

/** What the fields of any record take along beside their values. */
const RECORD_PARTS: Part[] = [UNREADABLE, CONFLICT, CLEARING, SET_ASIDE, CONDITIONAL, OUTLASTING_RULES, UPLOAD];

export const settingsOf = ({ options, props, reactor }: FormCore): Settings => ({ options, props, reactor });

export function standingOf(subject: Subject): ReturnType<Records['standingOf']> {
  const { form } = subject;
  if (!form) return 'gone';
  const { previous, kept, latest } = recordsOf(form.main);
  if (isOnPage(subject)) return 'open';
  if (kept.includes(subject as FormRecord)) return 'kept';
  return previous === subject && !latest ? 'awaited' : 'gone';
}

/** From now on, an id that the source brings is another record's. */
export function endLoading(form: FormCore): void {
  const record = recordOf(form);
  if (record.stage === 'loading') record.stage = 'open';
}

/** Unlike `undefined`, `null` may say that there is no record to wait for. Under `record` it does. */
export function noteNull(form: FormCore, raw: unknown): void {
  if (raw !== null) return;
  recordsOf(form).hasGivenNull = true;
  if (followsRecord(form)) endLoading(form);
}

export function noteId(form: FormCore): void {
  const id = idIn(form);
  if (id !== undefined) recordsOf(form.main).recentIds.add(id);
}

function captureRecord(form: FormCore): Contents {
  const keptParts = recordsOf(form).beforeCommit?.fields ?? recordsOf(form.main).keeping?.capture(form) ?? [];
  const fields = [...capture(nodesUnder(form.root), RECORD_PARTS), ...keptParts];
  return { clean: cleanOf(form), editing: editingOf(form), fields };
}

/** Starts a new form on what the getter has given, or else on `initial`. */
export function openFirst(form: FormCore, initial: Keyed, raw?: unknown): void {
  const delivery = toDelivery(form, raw);
  const data = track(delivery ?? initial, [], { ...trackerOf(form), newKey: firstRowKey });
  createRecords(form, initial, raw, delivery);
  start(form, createRecord(form, delivery ? 'open' : 'loading', delivery && data), data);
  noteNull(form, raw);
  takeSnapshot(form);
}

/** A form that nobody sees, for a record that `main` has left. The source is on another record, so it is not read. */
function createBackgroundForm(main: FormCore, settings: Settings): FormCore {
  const form = createParts(settings, main.records, main.observers, main);
  openFirst(form, recordsOf(main).initial);
  recordsOf(form).isDisposed = true;
  return form;
}

/** Starts afresh on another record. The rows get new keys, so that no handle of the last one's reaches them. */
export function openAnother(form: FormCore, delivery: Keyed | undefined): void {
  const tracked = admit(form, delivery ?? recordsOf(form).initial);
  const record = createRecord(form, 'open', delivery && tracked);
  // One without an id may come back too: `markSaved` may yet show that the new one is the same.
  const mayComeBack = !delivery || idIn(form) === undefined;
  replaceRecord(form, record, { clean: tracked, editing: tracked, fields: [] }, mayComeBack ? 'pause' : 'switch');
}

/** Starts afresh from `data`. `delivery` is what the source has now, which may be something else. */
export function openAfterReset(form: FormCore, data: Keyed, delivery: Keyed | undefined): void {
  const isSameRecord = idOf(data, form.idKeys) === idIn(form);
  const tracked = isSameRecord ? admit(form, data, [editingOf(form), byPlace]) : admit(form, data);
  const stage = recordOf(form).stage === 'loading' && !delivery ? 'loading' : 'open';
  const record = createRecord(form, stage, delivery && admit(form, delivery, [tracked, byPlace]));
  if (isSameRecord) record.pastVersions = recordOf(form).pastVersions;
  replaceRecord(form, record, { clean: tracked, editing: tracked, fields: [] }, 'reset');
}

/** Brings a record back from its background form, with its edits, its conflicts and its running save. */
export function reopen(form: FormCore, record: FormRecord): void {
  const background = record.form!;
  const isKept = recordsOf(form.main).kept.includes(record);
  const contents = captureRecord(background);
  // Whoever still has a handle on the background form must not reach the record through it.
  background.subject = createRecord(background, 'open');
  walk(background.root, form.on.cleared);
  form.on.opened(background);

  replaceRecord(form, record, contents, 'switch');
  invalidate(form.root);
  if (!isKept) outdateHistory(form);
  cancelUnsent(record);
  emit(form, { type: 'reopened' });
}

function replaceRecord(form: FormCore, next: FormRecord, contents: Contents, how: 'switch' | 'pause' | 'reset'): void {
  const records = recordsOf(form);
  const last = recordOf(form);
  emit(form, { type: 'leaving', isReset: how === 'reset' });
  noteId(form);
  // An answer to a save still finds the record there, and a draft learns of it.
  const isNeeded = how === 'reset' ? !!last.submit?.sent : how === 'pause' || hasUnsavedWork(form);
  const left = isNeeded && captureRecord(form);
  const settings = records.beforeCommit?.settings ?? settingsOf(form);

  endLoading(form);
  last.form = undefined;
  records.previous = how === 'pause' ? last : undefined;
  open(form, next, contents);
  if (left) open(createBackgroundForm(form.main, settings), last, left);
  cancelUnsent(last);
  if (left && how !== 'reset') emit(last.form!, { type: 'left' }, last);
}

function open(form: FormCore, record: FormRecord, { clean, editing, fields }: Contents): void {
  const hasState = [form.subject, record].some(({ submit, past, future }) => submit || past.length || future.length);
  if (hasState || keepsRecords(form)) invalidate(form.root);
  form.subject = record;
  record.form = form;
  endStep(form);
  replace(form, editing, clean);
  walk(form.root, form.on.cleared);
  takeSnapshot(form);
  recordsOf(form).touched.clear();
  form.on.opened(form);
  restore(form.root, fields);
}

/** Gives up a record that was left. Nothing brings it back, and no answer reaches it. */
export function discard(main: FormCore, record: FormRecord): void {
  emit(record.form ?? main, { type: 'discarded' }, record);
  if (recordsOf(main).previous === record) recordsOf(main).previous = undefined;
  record.form = undefined;
}

export function setKeeping(form: FormCore, keeping: Keeping | undefined): void {
  recordsOf(form).keeping = keeping;
}

export function setKept(form: FormCore, kept: FormRecord[], listed: readonly UnsavedRecord[]): void {
  const records = recordsOf(form);
  if (listed !== records.unsavedRecords) invalidate(form.root);
  records.kept = kept;
  records.meaningBesideKept = relationOrKept;
  records.unsavedRecords = listed;
}
