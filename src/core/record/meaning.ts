// What a delivery is about. docs/stores.md has the same rules as a table.
import type { Keyed } from '../data/containers';
import { isCopyOfNew } from '../data/echo';
import { idOf } from '../data/identity';
import type { FormCore } from '../model';
import { idOfRecord } from './opening';

export type Meaning =
  /** The open record, as the source has it now. */
  | 'update'
  /** The store's own copy of a new record, under an id that no server has given. */
  | 'temporary'
  /** Nothing, from a source that has had nothing but such a copy. */
  | 'withdrawn'
  /** The record that was set aside. */
  | 'return'
  /** Another record, or none. */
  | 'other';

export function meaningOf(form: FormCore, data: Keyed | undefined): Meaning {
  if (isRecordAside(form, data)) return 'return';
  if (!data) return form.records.open.delivered ? 'other' : 'withdrawn';
  const id = idOf(data, form.idKeys);
  if (id === undefined) return mayLackId(form) ? 'update' : 'other';
  if (ownIds(form).includes(id)) return 'update';
  if (isTemporary(form, data, id)) return 'temporary';
  return mayGainId(form, data, id) ? 'update' : 'other';
}

const isCopyOf = (form: FormCore, sent?: Keyed, data?: Keyed): boolean =>
  !!sent && !!data && isCopyOfNew(form.records.initial, sent, data, form.idKeys);

function isRecordAside(form: FormCore, data: Keyed | undefined): boolean {
  const { aside, open } = form.records;
  if (!aside) return false;
  if (idOfRecord(form, aside) !== idOf(data, form.idKeys) && !isCopyOf(form, aside.createdFrom, data)) return false;
  const wasSourceEmpty = !open.delivered && !open.held;
  if (wasSourceEmpty) return !!data;
  // A create has failed, and the store goes back to what it had before.
  return aside.ended?.result === 'refused' && !data === !aside.delivered;
}

/** A source that has never had the id, which a save brought, has not lost it. */
function mayLackId(form: FormCore): boolean {
  const { open } = form.records;
  if (idOf(open.delivered?.value, form.idKeys) !== undefined) return false;
  return idOfRecord(form, open) === undefined || (open.stage === 'saved' && !!open.delivered);
}

/** The user may have edited the id, so around a save the record goes by two. */
function ownIds(form: FormCore): (string | undefined)[] {
  const { open } = form.records;
  const sent = open.save?.sent ?? open.ended?.sent;
  return [idOfRecord(form, open), idOf(sent?.editing.value, form.idKeys), idOf(sent?.clean.value, form.idKeys)];
}

function isTemporary(form: FormCore, data: Keyed, id: string): boolean {
  const { ended, echoed } = form.records.open;
  if (id === idOf(echoed?.value, form.idKeys)) return true;
  if (!ended || ended.result === 'saved') return false;
  const { clean, editing } = ended.sent;
  return idOf(clean.value, form.idKeys) === undefined && isCopyOfNew(clean.value, editing.value, data, form.idKeys);
}

function mayGainId(form: FormCore, data: Keyed, id: string): boolean {
  const { open } = form.records;
  const { stage, delivered, held, save, createdFrom } = open;
  // A store replaces its temporary id by the server's, on much the same values.
  if (idOfRecord(form, open) !== undefined) return isCopyOf(form, createdFrom, data);
  const heldId = idOf(held, form.idKeys);
  if (heldId !== undefined) return id === heldId || isCopyOf(form, save?.sent?.editing.value, data);
  // The form was reset to a new record, and the source is still on the old one.
  if (id === idOf(delivered?.value, form.idKeys)) return false;
  return stage !== 'open' || !!save?.sent;
}
