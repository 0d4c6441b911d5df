// What has changed in the source since its last delivery, echoes aside, and what that makes of `clean`.
import type { Keyed } from '../data/containers';
import { withShownChanges, withoutRefusedEcho, withoutSavedEcho } from '../data/echo';
import { isEquivalent } from '../data/equality';
import type { Known } from '../data/identify';
import { idOf, type IdKeys } from '../data/identity';
import { withChanges, withChangesBeyond } from '../data/merge';
import { NOTHING } from '../data/version';
import type { FormCore } from '../model';
import { admit, cleanOf, editingOf, type Data } from '../tree/versions';
import type { FormRecord } from './state';

interface Reconciled extends Pick<FormRecord, 'delivered' | 'echoed'> {
  readonly clean: Data;
  /** What my edits are measured against in the merge. */
  readonly base: Data;
}

/** It changes nothing, so a render may call it. */
export function reconcile(form: FormCore, data: Keyed): Reconciled {
  const { idKeys } = form;
  const record = form.records.open;
  const [clean, editing] = [cleanOf(form), editingOf(form)];
  const { ended, expected } = record;
  const raw = admit(
    form,
    data,
    [clean, 'likeness'],
    [ended?.sent.editing ?? NOTHING, ended?.result === 'refused' ? 'copy' : 'likeness'],
    ...expected.map((sent): Known => [sent.editing, 'typed']),
    [record.echoed ?? NOTHING, 'copy'],
    [record.delivered ?? NOTHING, 'place'],
    [editing, 'id'],
  );
  let previous = record.delivered ?? (ended && ended.result !== 'saved' ? ended.sent.clean : clean);
  // A source that only now shows an earlier save does not take back a later one.
  for (const sent of expected.filter(({ isSaved }) => isSaved).slice(0, -1)) {
    previous = withShownChanges(previous, sent, raw, clean, idKeys);
  }
  const latest = withoutOldEcho(record, previous, raw, idKeys);

  // Without an answer, the echo of a good save is how the form learns what was stored.
  let genuine = latest;
  if (ended?.result === 'refused') genuine = withoutRefusedEcho(ended.sent, previous, latest, idKeys);
  if (ended?.result === 'answered') genuine = withoutSavedEcho(ended.sent, previous, latest, idKeys);

  const delivered = ended?.result === 'refused' ? genuine : latest;
  const hasEcho = !isEquivalent(delivered.value, data);
  const next = withChanges(clean, previous, genuine, idKeys);
  return {
    clean: next,
    base: expected.reduce((base, sent) => withShownChanges(base, sent, next, editing, idKeys), clean),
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
