// Which record a delivery is about. Ids decide, but for a new record's first id and for one that follows a temporary id.
// docs/stores.md has the same rules as a table.
import { Map } from 'immutable';
import type { Keyed } from '../data/containers';
import { isCopy } from '../data/copies';
import { idOf } from '../data/ids';
import { merge } from '../data/merge';
import type { FormCore } from '../form/model';
import { admit, cleanOf, editingOf } from '../form/tree/values';
import type { Sent } from './echo';
import { idIn } from './opening';
import { keepsRecords, type FormRecord } from './state';
import { hasTemporaryId } from './temporaryIds';

type Relation =
  /** The form's record, as the source has it now. */
  | 'update'
  /** The store's own copy of a new record, under an id that no server has given. */
  | 'temporary'
  /** Another record, or none. */
  | 'other';

/** `'withdrawn'` is nothing, from a source that has had nothing but such a copy. A record is one that returns. */
export type Meaning = Relation | 'withdrawn' | FormRecord;

export function meaningOf(form: FormCore, data: Keyed | undefined): Meaning {
  const { open, previous, kept } = form.records;
  if (previous && isBack(form, previous, data)) return previous;
  if (!data) {
    // A store that rolls a create back may select nothing for a moment.
    const wasCopy = keepsRecords(form) && idIn(form) === undefined && !!(open.held ?? open.echoed);
    return open.delivered && !wasCopy ? 'other' : 'withdrawn';
  }
  const id = idOf(data, form.idKeys);
  if (id === undefined || id === idIn(form)) return relationOf(form, data);

  const named = kept.find((record) => idIn(record.form) === id);
  const relation = named ?? relationOf(form, data);
  if (relation !== 'other') return relation;
  return kept.find((record) => relationOf(record.form!, data) !== 'other') ?? 'other';
}

function isBack(form: FormCore, previous: FormRecord, data: Keyed | undefined): boolean {
  const { open } = form.records;
  const id = idOf(data, form.idKeys);
  if (idIn(previous.form) !== id && !(data && replacesTemporaryId(previous.form!, data))) return false;
  const wasSourceEmpty = !open.delivered && !open.held;
  if (wasSourceEmpty) return !!data;
  // A create has failed, and the store goes back to what it had before. A kept record has no need of that guess.
  return previous.ended?.result === 'refused' && !data === !previous.delivered && !keepsRecords(form);
}

export function relationOf(form: FormCore, data: Keyed): Relation {
  const id = idOf(data, form.idKeys);
  if (id === undefined) return mayLackId(form, data) ? 'update' : 'other';
  if (ownIds(form).includes(id)) return 'update';
  if (isOptimisticCopy(form, data)) return 'temporary';
  const isOwn = idIn(form) === undefined ? isFirstId(form, data) : replacesTemporaryId(form, data);
  return isOwn ? 'update' : 'other';
}

/** A source that has never had the id, which a save brought, has not lost it. */
function mayLackId(form: FormCore, data: Keyed): boolean {
  const { open } = form.records;
  if (idOf(open.delivered?.value, form.idKeys) !== undefined) return false;
  if (idIn(form) === undefined) return !form.main.records.keeping?.doubts(form, data, 'rollback');
  return open.stage === 'saved' && !!open.delivered && idOf(open.held ?? open.echoed?.value, form.idKeys) === undefined;
}

/** The user may have edited the id, so around a save the record goes by two. */
function ownIds(form: FormCore): (string | undefined)[] {
  const { open } = form.records;
  const sent = open.save?.sent ?? open.ended?.sent;
  return [idIn(form), idOf(sent?.editing.value, form.idKeys), idOf(sent?.clean.value, form.idKeys)];
}

export const isRecent = (form: FormCore, data: Keyed): boolean =>
  form.main.records.recentIds.includes(idOf(data, form.idKeys)!);

/** A store's copy may leave keys out, and so may a server, such as a password. */
export const resembles = ({ idKeys }: FormCore, sent: Sent | undefined, data: Keyed): boolean =>
  !!sent && isCopy(sent.clean.value, sent.editing.value, data, idKeys, true);

/** Of a create that was refused, or whose answer has brought the true id. */
function isOptimisticCopy(form: FormCore, data: Keyed): boolean {
  const { idKeys } = form;
  const { ended, echoed } = form.records.open;
  if (idOf(data, idKeys) === idOf(echoed?.value, idKeys)) return true;
  if (!ended || ended.result === 'saved' || idOf(ended.sent.clean.value, idKeys) !== undefined) return false;
  if (ended.result === 'answered' && hasTemporaryId(form, data) === false) return false;
  return resembles(form, ended.sent, data) && !form.main.records.keeping?.doubts(form, data, 'optimisticCopy');
}

function isFirstId(form: FormCore, data: Keyed): boolean {
  const { idKeys, records } = form;
  const { stage, delivered, held, save } = records.open;
  const id = idOf(data, idKeys);
  const heldId = idOf(held, idKeys);
  if (heldId === id) return true;
  if (heldId !== undefined) {
    return hasTemporaryId(form, held) !== false && !isRecent(form, data) && resembles(form, save?.sent, data);
  }
  // The form was reset to a new record, and the source is still on the old one.
  if (id === idOf(delivered?.value, idKeys)) return false;
  if (stage === 'loading' && !(records.hasGivenNull && save?.sent)) return true;
  return (stage !== 'open' || !!save?.sent) && !form.main.records.keeping?.doubts(form, data, 'firstId');
}

function replacesTemporaryId(form: FormCore, data: Keyed): boolean {
  const { idKeys } = form;
  const { creations, expected, save } = form.records.open;
  const clean = cleanOf(form);
  if (idIn(form) === undefined || idOf(data, idKeys) === undefined || isRecent(form, data)) return false;

  const isTemporary = hasTemporaryId(form, clean.value);
  if (isTemporary !== undefined) {
    const sent = [...creations, ...expected, ...(save?.sent ? [save.sent] : [])];
    // With nothing sent from here, the record was being created when it was opened.
    const blank = sent[0]?.clean.value ?? Map();
    const parts = [...sent.map(({ editing }) => editing), clean];
    return isTemporary && parts.some(({ value }) => isCopy(blank, value, data, idKeys, true));
  }

  // The guess: from the save that created the record until the next one, and for one change of id.
  const [creation] = creations;
  if (!creation || save?.sent || idOf(creation.editing.value, idKeys) !== undefined) return false;
  if (!isCopy(creation.clean.value, creation.editing.value, data, idKeys)) return false;
  const theirs = admit(form, data, [clean, 'likeness']);
  return !merge(clean, editingOf(form), theirs, idKeys).clashes.length;
}
