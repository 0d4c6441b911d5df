// A store may show what a save has created under an id of its own, until it has the server's.
import type { Keyed } from '../data/containers';
import { idKeyOf, idOf, idValueOf } from '../data/ids';
import { merge } from '../data/merge';
import { rowIn, type Placed } from '../data/places';
import { toPlain } from '../data/plain';
import { childAt, isThere, withChild, type Tracked } from '../data/tracked';
import type { FormCore } from '../form/model';
import { admit, cleanOf, editingOf, type Data } from '../form/tree/values';
import { install } from './install';
import { asSent } from './matching';
import { withIdsOf, withRenamedRows } from './renaming';
import { creationsOf, expectedOf, isStored } from './saves';
import { idIn, recordOf } from './state';

/** What the app says of the id of a record or a row. It says nothing without the option `isTemporaryId`. */
export function hasTemporaryId({ options, idKeys }: FormCore, data: unknown): boolean | undefined {
  const id = idValueOf(data, idKeys);
  return options.isTemporaryId && id !== undefined && Boolean(options.isTemporaryId(toPlain(id)));
}

/** Gives the server's ids to the rows that have temporary ones, before the delivery is merged. */
export function takeFinalIds(form: FormCore, data: Keyed): void {
  const record = recordOf(form);
  const { idKeys } = form;
  const isToldByApp = !!form.options.isTemporaryId;
  if (!record.delivered || !(creationsOf(record).length || isToldByApp)) return;

  renameFrom(form, cleanOf(form), data);
  // A row may have had its temporary id from the start, and have been saved by hand.
  const unseen = expectedOf(record).filter((save) => isToldByApp && !isStored(save));
  for (const { editing } of unseen) renameFrom(form, editing, data);

  // `markSaved` may have told the form an id that the store shows only now.
  const known = admit(form, data, [cleanOf(form)]);
  record.delivered = withRenamedRows(record.delivered, record.delivered, known, idKeys);

  const idKey = idKeyOf(data, idKeys);
  const ownId = idIn(form);
  if (idKey !== undefined && ownId !== undefined && ownId !== idOf(data, idKeys)) {
    // The record's own id is the server's from here on.
    for (const { result } of record.saves) {
      if (result) result.editing = withChild(result.editing, idKey, childAt(known, idKey)) as Data;
    }
  }
}

function renameFrom(form: FormCore, tracked: Data, data: Keyed): void {
  const record = recordOf(form);
  const { idKeys } = form;
  const sent = creationsOf(record).map(({ editing }) => editing);
  const candidates = form.options.isTemporaryId ? [tracked, ...sent.reverse()] : sent.slice(-1);
  const matchers = candidates.map((each) => asSent(each, 'maybe', { mayHaveIds: true }));
  const stored = admit(form, data, [tracked], [cleanOf(form)], [record.delivered!], ...matchers);

  function isTemporary(row: Placed): boolean {
    const saysApp = hasTemporaryId(form, row.value);
    if (saysApp !== undefined || row.id === undefined) return !!saysApp;
    const [created, mine, theirs] = [candidates[0]!, editingOf(form), stored].map(
      (side) => rowIn(side, row.key, idKeys) as Data,
    );
    if (!isThere(created!) || idOf(created!.value, idKeys) !== undefined) return false;
    return !isThere(mine!) || !merge(row as Tracked as Data, mine!, theirs!, idKeys).clashes.length;
  }
  const renamed = withIdsOf(stored, tracked, idKeys, isTemporary);
  if (renamed === tracked) return;

  const rename = (other: Data) => withRenamedRows(other, tracked, renamed, idKeys);
  record.delivered = rename(record.delivered!);
  for (const save of record.saves) {
    save.editing = rename(save.editing);
    save.copy &&= rename(save.copy);
    if (save.result) save.result.editing = rename(save.result.editing);
  }
  install(form, { editing: rename(editingOf(form)), clean: rename(cleanOf(form)) });
}
