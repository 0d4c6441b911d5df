// What has changed in the source since its last delivery, echoes aside, and what that makes of `clean`.
import type { Keyed } from '../data/containers';
import { isEquivalent } from '../data/equality';
import { idOf, type IdKeys } from '../data/ids';
import { merge, withChanges, withChangesBeyond } from '../data/merge';
import { byPlace } from '../data/pairing';
import { rowsByKey } from '../data/places';
import { hasAllTyped } from '../data/sentValues';
import { NOTHING } from '../data/tracked';
import type { FormCore } from '../form/model';
import type { Sent } from '../form/records';
import { admit, cleanOf, editingOf, type Data } from '../form/tree/values';
import { withShownChanges, withoutFailedEcho, withoutSavedEcho } from './echo';
import { asSent } from './matching';
import { changeOf, copyOf, expectedOf, hasFailed, isStored, justEndedOf, unprovenOf, type Save } from './saves';
import { recordOf, recordsOf, type FormRecord } from './state';
import { publisherOf } from './stores';
import { ageOf, withVersionOf } from './versions';

export interface Reconciled {
  readonly delivered?: Data;
  /** The delivery as it came, if it has the store's copy of a save. */
  readonly copy?: Data;
  readonly unproven?: Save;
  readonly clean: Data;
  /** My side of the merge, and what its edits are measured against. */
  readonly mine: Data;
  readonly base: Data;
}

/** Gives nothing for data that is out of date. It changes nothing, so a render may call it. */
export function reconcile(form: FormCore, data: Keyed): Reconciled | undefined {
  const record = recordOf(form);
  const [ended, unproven] = [justEndedOf(record), unprovenOf(record)];
  const age = ageOf(form, data);
  if (unproven && mayDisprove(form, data, unproven)) return asServersWord(form, data, unproven);
  if (age === 'older') return undefined;

  // The record that a rebase has taken is no echo of the refused save when the store brings it too.
  const isRebased = ended?.state === 'refused' && isEquivalent(data, form.root.base);
  // Without an answer the save's own version is unknown, so what has waited for it may be from before it.
  const mayPredateSave = ended?.result && !ended.isAnswered;
  if ((age === 'same' && !isRebased) || mayPredateSave) {
    const { keeping } = recordsOf(form.main);
    const trusted = expectedOf(record).filter(
      (save) => !hasFailed(save) || wasStoredAfterAll(form, save, data) || keeping?.trusts(form, save),
    );
    return { ...withChangesOfSource(form, admitRecord(form, data, trusted), trusted), unproven };
  }

  const result = asServersWord(form, data);
  const isOnThisVersion = ended && hasFailed(ended) && ageOf(form, ended.clean.value) === 'same';
  const showsFailedSave = isOnThisVersion && !isEquivalent(result.base.value, form.root.base);
  return { ...result, unproven: showsFailedSave ? ended : undefined };
}

/**
 * What a delivery shows of a failed save may be the store's own copy. But a store tells of its copy at once, so a new
 * row that it shows only later has come from the server.
 */
function wasStoredAfterAll(form: FormCore, sent: Save, data: Keyed): boolean {
  const record = recordOf(form);
  if (justEndedOf(record) || copyOf(record) || !publisherOf(form)) return false;
  const rowsIn = (tracked: Data) => rowsByKey(tracked, form.idKeys);
  const shown = rowsIn(admitRecord(form, data, [sent]));
  return [...rowsIn(sent.editing).values()].some(
    ({ key, id }) => !id && !rowsIn(cleanOf(form)).has(key) && shown.get(key)?.id,
  );
}

/** Whether a delivery may show that a failed save was never stored, and that only the store had stamped its copy. */
function mayDisprove(form: FormCore, data: Keyed, { clean, editing }: Sent): boolean {
  switch (ageOf(form, data)) {
    case 'older':
      return ageOf(form, data, clean.value) !== 'older';
    case 'same':
      return !justEndedOf(recordOf(form)) && !hasAllTyped(clean.value, editing.value, data, form.idKeys);
    case 'newer':
      // What had somebody else's changes too has come from the server.
      return hasAllTyped(
        undefined,
        withVersionOf(form, cleanOf(form), editing).value,
        editing.value,
        form.idKeys,
        true,
      );
  }
}

/** For data that is known to be what the server has now: all of it becomes `clean`. */
export function asServersWord(form: FormCore, data: Keyed, unproven?: Sent): Reconciled {
  const expected = expectedOf(recordOf(form));
  const clean = admitRecord(form, data, expected);
  let mine = editingOf(form);
  if (unproven) {
    // The edits that the last delivery made clean are edits again, unless this one shows them too.
    const madeClean = withShownChanges(unproven.clean, unproven, cleanOf(form), mine, form.idKeys);
    mine = merge(cleanOf(form), mine, madeClean, form.idKeys).merged;
  }
  return { clean, mine, base: baseFor(form, clean, expected, unproven?.clean, mine), delivered: clean };
}

function admitRecord(form: FormCore, data: Keyed, expected: Save[]): Data {
  const record = recordOf(form);
  const ended = justEndedOf(record);
  return admit(
    form,
    data,
    asSent(cleanOf(form), 'stored'),
    asSent(ended?.editing, ended?.result ? 'stored' : 'copy'),
    ...expected.map((save) => asSent(changeOf(save).editing, 'maybe')),
    asSent(copyOf(record), 'copy'),
    [record.delivered ?? NOTHING, byPlace],
    [editingOf(form)],
  );
}

/** What I have sent is no conflict with what I have typed since. An answer, and a later save, have settled that. */
function baseFor(form: FormCore, next: Data, expected: Save[], clean = cleanOf(form), mine = editingOf(form)): Data {
  const lastStored = expected.filter(isStored).pop();
  return expected
    .filter((save) => !isStored(save) || (save === lastStored && !save.isAnswered))
    .reduce((base, save) => withShownChanges(base, changeOf(save), next, mine, form.idKeys), clean);
}

/** Without a version to go by, only what the source has changed since its last delivery counts. */
function withChangesOfSource(form: FormCore, raw: Data, expected: Save[]): Reconciled {
  const { idKeys } = form;
  const record = recordOf(form);
  const clean = cleanOf(form);
  const ended = justEndedOf(record);
  const isFailure = ended && !ended.result;
  let previous = record.delivered ?? (isFailure || ended?.isAnswered ? ended.clean : clean);
  // A source that only now shows an earlier save does not take back a later one.
  for (const save of expected.filter(isStored))
    previous = withShownChanges(previous, changeOf(save), raw, clean, idKeys);
  const latest = withoutOldEcho(record, previous, raw, idKeys);

  // Without an answer, the echo of a good save is how the form learns what was stored.
  let genuine = latest;
  if (isFailure) genuine = withoutFailedEcho(ended, previous, latest, idKeys);
  if (ended?.isAnswered) genuine = withoutSavedEcho(ended, previous, latest, idKeys);

  const delivered = isFailure ? genuine : latest;
  const hasEcho = !isEquivalent(delivered.value, raw.value);
  const next = withChanges(clean, previous, genuine, idKeys);
  return {
    clean: next,
    mine: editingOf(form),
    base: baseFor(form, next, expected),
    // A source that has shown nothing but an echo has not had the record yet.
    delivered: hasEcho && !record.delivered ? undefined : delivered,
    copy: hasEcho ? raw : undefined,
  };
}

/** A store that never rolls back goes on showing a failed save. That is no change, until a later save makes it true. */
function withoutOldEcho(record: FormRecord, previous: Data, raw: Data, idKeys: IdKeys): Data {
  const [copy, ended] = [copyOf(record), justEndedOf(record)];
  if (!copy || idOf(copy.value, idKeys) !== idOf(raw.value, idKeys)) return raw;
  const withoutAny = withChangesBeyond(previous, copy, raw, idKeys);
  if (!ended?.result) return withoutAny;
  const withoutSaved = withoutSavedEcho(ended, withoutAny, raw, idKeys);
  return withChanges(raw, withoutSaved, withoutAny, idKeys);
}
