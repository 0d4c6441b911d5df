// Which record a delivery is about. Ids decide, but for a new record's first id and for one that follows a temporary id.
import type { Keyed } from '../data/containers';
import { idOf } from '../data/ids';
import { merge } from '../data/merge';
import { hasAllTyped } from '../data/sentValues';
import type { FormCore } from '../form/model';
import type { Sent } from '../form/records';
import { admit, cleanOf, editingOf } from '../form/tree/values';
import { asSent } from './matching';
import { changeOf, copyOf, creationsOf, expectedOf, justEndedOf } from './saves';
import { idIn, keepsRecords, recordOf, recordsOf, type FormRecord, type Keeping } from './state';
import { hasTemporaryId } from './temporaryIds';

type Relation =
  /** The form's record, as the source has it now. */
  | 'update'
  /** The store's own copy of a new record, under an id that no server has given. */
  | 'temporary'
  /** Another record, or none. */
  | 'other';

/** Nothing is `'temporary'` too, from a source that has had nothing but such a copy. A record is one that returns. */
export type Meaning = Relation | FormRecord;

export function meaningOf(form: FormCore, data: Keyed | undefined): Meaning {
  const { previous, meaningBesideKept = relationOf } = recordsOf(form);
  if (previous && isBack(form, previous, data)) return previous;
  if (!data) return recordOf(form).delivered && !doubts(form, data) ? 'other' : 'temporary';
  return meaningBesideKept(form, data);
}

/** Like `relationOf`, where the delivery may also be about a record that is kept. */
export function relationOrKept(form: FormCore, data: Keyed): Relation | FormRecord {
  const { kept } = recordsOf(form);
  const id = idOf(data, form.idKeys);
  if (id === undefined || id === idIn(form)) return relationOf(form, data);

  const named = kept.find((record) => idIn(record.form) === id);
  const relation = named ?? relationOf(form, data);
  if (relation !== 'other') return relation;
  return kept.find((record) => relationOf(record.form!, data) !== 'other') ?? 'other';
}

const doubts: Keeping['doubts'] = (form, data, copied) => recordsOf(form.main).keeping?.doubts(form, data, copied);

function isBack(form: FormCore, previous: FormRecord, data: Keyed | undefined): boolean {
  const open = recordOf(form);
  if (idIn(previous.form) !== idOf(data, form.idKeys) && !(data && replacesTemporaryId(previous.form!, data)))
    return false;
  const wasSourceEmpty = !open.delivered && !open.held[0];
  if (wasSourceEmpty) return !!data;
  // A create has failed, and the store goes back to what it had before. A kept record has no need of that guess.
  const ended = justEndedOf(previous);
  return !!ended && !ended.result && !data === !previous.delivered && !keepsRecords(form);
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
  const open = recordOf(form);
  if (idOf(open.delivered?.value, form.idKeys) !== undefined) return false;
  if (idIn(form) === undefined) return !doubts(form, data);
  return (
    open.stage === 'saved' && !!open.delivered && idOf(open.held[0] ?? copyOf(open)?.value, form.idKeys) === undefined
  );
}

/** The user may have edited the id, so around a save the record goes by two. */
function ownIds(form: FormCore): (string | undefined)[] {
  const open = recordOf(form);
  const sent = open.submit?.sent ?? justEndedOf(open);
  return [idIn(form), idOf(sent?.editing.value, form.idKeys), idOf(sent?.clean.value, form.idKeys)];
}

export const isRecent = (form: FormCore, data: Keyed): boolean =>
  recordsOf(form.main).recentIds.has(idOf(data, form.idKeys)!);

/** A store's copy may leave keys out, and so may a server, such as a password. */
export const showsCreate = ({ idKeys }: FormCore, sent: Sent | undefined, data: Keyed): boolean =>
  !!sent && hasAllTyped(sent.clean.value, sent.editing.value, data, idKeys, true);

/** Of a create that was refused, or whose answer has brought the true id. */
function isOptimisticCopy(form: FormCore, data: Keyed): boolean {
  const { idKeys } = form;
  const ended = justEndedOf(recordOf(form));
  if (idOf(data, idKeys) === idOf(copyOf(recordOf(form))?.value, idKeys)) return true;
  if (!ended || (ended.result && !ended.isAnswered) || idOf(ended.clean.value, idKeys) !== undefined) return false;
  if (ended.isAnswered && hasTemporaryId(form, data) === false) return false;
  return showsCreate(form, ended, data) && !doubts(form, data, ended);
}

function isFirstId(form: FormCore, data: Keyed): boolean {
  const { idKeys } = form;
  const { stage, delivered, held, submit } = recordOf(form);
  const id = idOf(data, idKeys);
  const heldId = idOf(held[0], idKeys);
  if (heldId === id) return true;
  if (heldId !== undefined) {
    return hasTemporaryId(form, held[0]) !== false && !isRecent(form, data) && showsCreate(form, submit?.sent, data);
  }
  // The form was reset to a new record, and the source is still on the old one.
  if (id === idOf(delivered?.value, idKeys)) return false;
  if (stage === 'loading' && !(recordsOf(form).hasGivenNull && submit?.sent)) return true;
  const maySave = stage !== 'open' || !!submit?.sent || showsCheck(form, data);
  return maySave && !isRecent(form, data) && !doubts(form, data);
}

/** The form does not see a request by hand, so nothing less than all that was typed before the check will do. */
function showsCheck(form: FormCore, data: Keyed): boolean {
  const checks = expectedOf(recordOf(form)).filter(({ state }) => state === 'checked');
  return checks.some(({ clean, editing }) => hasAllTyped(clean.value, editing.value, data, form.idKeys));
}

function replacesTemporaryId(form: FormCore, data: Keyed): boolean {
  const { idKeys } = form;
  const record = recordOf(form);
  const creations = creationsOf(record);
  const clean = cleanOf(form);
  if (idIn(form) === undefined || idOf(data, idKeys) === undefined || isRecent(form, data)) return false;

  const isTemporary = hasTemporaryId(form, clean.value);
  if (isTemporary !== undefined) {
    const sent = [...creations, ...expectedOf(record).map(changeOf)];
    // With nothing sent from here, the record was being created when it was opened.
    const blank = sent[0]?.clean.value;
    const parts = [...sent.map(({ editing }) => editing), clean];
    return isTemporary && parts.some(({ value }) => hasAllTyped(blank, value, data, idKeys, true));
  }

  // The guess: from the save that created the record until the next one, and for one change of id.
  const creation = creations.pop();
  if (!creation || record.submit?.sent || idOf(creation.editing.value, idKeys) !== undefined) return false;
  if (!hasAllTyped(creation.clean.value, creation.editing.value, data, idKeys)) return false;
  const theirs = admit(form, data, asSent(clean, 'stored'));
  return !merge(clean, editingOf(form), theirs, idKeys).clashes.length;
}
