// What has changed in the source since its last delivery, echoes aside, and what that makes of `clean`.
import type { Keyed } from '../data/containers';
import { isCopy } from '../data/copies';
import { isEquivalent } from '../data/equality';
import { idOf, type IdKeys } from '../data/ids';
import { merge, withChanges, withChangesBeyond } from '../data/merge';
import { placesIn } from '../data/places';
import type { Known } from '../data/track';
import { NOTHING } from '../data/tracked';
import type { FormCore } from '../form/model';
import { admit, cleanOf, editingOf, type Data } from '../form/tree/values';
import { withShownChanges, withoutRefusedEcho, withoutSavedEcho, type Sent } from './echo';
import { isSaved, type Expected, type FormRecord } from './state';
import { publisherOf } from './stores';
import { ageOf, withVersionOf } from './versions';

export interface Reconciled extends Pick<FormRecord, 'delivered' | 'echoed' | 'unproven'> {
  readonly clean: Data;
  /** My side of the merge, and what its edits are measured against. */
  readonly mine: Data;
  readonly base: Data;
}

/** Gives nothing for data that is out of date. It changes nothing, so a render may call it. */
export function reconcile(form: FormCore, data: Keyed): Reconciled | undefined {
  const { ended, unproven, expected } = form.records.open;
  const age = ageOf(form, data);
  if (unproven && mayDisprove(form, data, unproven)) return fromSource(asServersWord(form, data, unproven));
  if (age === 'older') return undefined;

  // The record that a rebase has taken is no echo of the refused save when the store brings it too.
  const isRebased = !!ended?.wasStale && isEquivalent(data, form.root.base);
  if (age === 'same' && !isRebased) {
    const trusted = expected.filter((sent) => sent.status !== 'refused' || wasStoredAfterAll(form, sent, data));
    return { ...withChangesOfSource(form, admitRecord(form, data, trusted), trusted), unproven };
  }

  const result = fromSource(asServersWord(form, data));
  const hasFailed = ended?.result === 'refused' && ageOf(form, ended.sent.clean.value) === 'same';
  const showsFailedSave = hasFailed && !isEquivalent(result.base.value, form.root.base);
  return { ...result, unproven: showsFailedSave ? ended.sent : undefined };
}

/**
 * What a delivery shows of a refused save may be the store's own copy. But a store tells of its copy at once, so a new
 * row that it shows only later has come from the server.
 */
function wasStoredAfterAll(form: FormCore, sent: Expected, data: Keyed): boolean {
  const { ended, echoed } = form.records.open;
  if (ended || echoed || !publisherOf(form)) return false;
  const rowsIn = (tracked: Data) => placesIn(tracked, form.idKeys).byKey;
  const before = rowsIn(cleanOf(form));
  const added = [...rowsIn(sent.editing).values()].filter(({ key, id }) => id === undefined && !before.has(key));
  if (!added.length) return false;
  const shown = rowsIn(admitRecord(form, data, [sent]));
  return added.some(({ key }) => shown.get(key)?.id);
}

const fromSource = (result: Reconciled): Reconciled => ({ ...result, delivered: result.clean });

/** Whether a delivery may show that a failed save was never stored, and that only the store had stamped its copy. */
function mayDisprove(form: FormCore, data: Keyed, { clean, editing }: Sent): boolean {
  switch (ageOf(form, data)) {
    case 'older':
      return ageOf(form, data, clean.value) !== 'older';
    case 'same':
      return !form.records.open.ended && !isCopy(clean.value, editing.value, data, form.idKeys);
    case 'newer':
      // What had somebody else's changes too has come from the server.
      return isCopy(undefined, withVersionOf(form, cleanOf(form), editing).value, editing.value, form.idKeys, true);
  }
}

/** For data that is known to be what the server has now: all of it becomes `clean`. */
export function asServersWord(form: FormCore, data: Keyed, unproven?: Sent): Reconciled {
  const { delivered, expected } = form.records.open;
  const clean = admitRecord(form, data, expected);
  if (!unproven) return { clean, mine: editingOf(form), base: baseFor(form, clean, expected), delivered };
  // The edits that the last delivery made clean are edits again, unless this one shows them too.
  const mine = merge(cleanOf(form), editingOf(form), unproven.editing, form.idKeys).merged;
  const base = withShownChanges(
    baseFor(form, clean, expected, unproven.clean, mine),
    unproven,
    clean,
    mine,
    form.idKeys,
  );
  return { clean, mine, base, delivered };
}

function admitRecord(form: FormCore, data: Keyed, expected: Expected[]): Data {
  const { ended, echoed, delivered } = form.records.open;
  return admit(
    form,
    data,
    [cleanOf(form), 'likeness'],
    [ended?.sent.editing ?? NOTHING, ended?.result === 'refused' ? 'copy' : 'likeness'],
    ...expected.map((sent): Known => [sent.editing, 'typed']),
    [echoed ?? NOTHING, 'copy'],
    [delivered ?? NOTHING, 'place'],
    [editingOf(form), 'id'],
  );
}

/** What I have sent is no conflict with what I have typed since. An answer, and a later save, have settled that. */
function baseFor(
  form: FormCore,
  next: Data,
  expected: Expected[],
  clean = cleanOf(form),
  mine = editingOf(form),
): Data {
  const lastSaved = expected.filter(isSaved).pop();
  return expected
    .filter((sent) => !isSaved(sent) || (sent === lastSaved && sent.status === 'saved'))
    .reduce((base, sent) => withShownChanges(base, sent, next, mine, form.idKeys), clean);
}

/** Without a version to go by, only what the source has changed since its last delivery counts. */
function withChangesOfSource(form: FormCore, raw: Data, expected: Expected[]): Reconciled {
  const { idKeys } = form;
  const record = form.records.open;
  const clean = cleanOf(form);
  const { ended } = record;
  let previous = record.delivered ?? (ended && ended.result !== 'saved' ? ended.sent.clean : clean);
  // A source that only now shows an earlier save does not take back a later one.
  for (const sent of expected.filter(isSaved)) previous = withShownChanges(previous, sent, raw, clean, idKeys);
  const latest = withoutOldEcho(record, previous, raw, idKeys);

  // Without an answer, the echo of a good save is how the form learns what was stored.
  let genuine = latest;
  if (ended?.result === 'refused') genuine = withoutRefusedEcho(ended.sent, previous, latest, idKeys);
  if (ended?.result === 'answered') genuine = withoutSavedEcho(ended.sent, previous, latest, idKeys);

  const delivered = ended?.result === 'refused' ? genuine : latest;
  const hasEcho = !isEquivalent(delivered.value, raw.value);
  const next = withChanges(clean, previous, genuine, idKeys);
  return {
    clean: next,
    mine: editingOf(form),
    base: baseFor(form, next, expected),
    // A source that has shown nothing but an echo has not had the record yet.
    delivered: hasEcho && !record.delivered ? undefined : delivered,
    echoed: hasEcho ? raw : undefined,
  };
}

/** A store that never rolls back goes on showing a refused save. That is no change, until a later save makes it true. */
function withoutOldEcho({ echoed, ended }: FormRecord, previous: Data, raw: Data, idKeys: IdKeys): Data {
  if (!echoed || idOf(echoed.value, idKeys) !== idOf(raw.value, idKeys)) return raw;
  const withoutAny = withChangesBeyond(previous, echoed, raw, idKeys);
  if (!ended || ended.result === 'refused') return withoutAny;
  const withoutSaved = withoutSavedEcho(ended.sent, withoutAny, raw, idKeys);
  return withChanges(raw, withoutSaved, withoutAny, idKeys);
}
