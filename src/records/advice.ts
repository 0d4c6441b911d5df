// Advice for developers on the data that they give a form as stored.
import { ABSENT, entryOf, isKeyed, keysOf, type Keyed } from '../data/containers';
import { toImmutable } from '../data/convert';
import { isEquivalent } from '../data/equality';
import { idOf } from '../data/ids';
import type { Segment } from '../data/keypath';
import type { FormCore } from '../form/model';
import { isDirty } from '../form/tree/dirty';
import { warn, warnOnce } from '../runtime/failures';
import type { SavedData } from '../types/form';
import { snapshotWith } from './snapshots';
import { idIn } from './state';

export function warnOfSavedData(form: FormCore, given: SavedData): void {
  const { base, value } = form.root;
  const has = (data: unknown, key: Segment) => entryOf(data, key) !== ABSENT;
  const unknown = (isKeyed(given) ? keysOf(given) : Object.keys(given)).filter(
    (key) => key !== 'sent' && key !== 'stored',
  );
  if (unknown.some((key) => has(value, key) || given.sent)) {
    warnOnce(
      form,
      `markSaved has ignored "${unknown[0]}". Write markSaved({ stored: record }), with or without \`sent\`.`,
    );
  }
  const [sent, stored] = [given.sent, given.stored].map((data) => toImmutable(data));
  const id = idIn(form);
  const sharesKeys = (data: unknown) => keysOf(value).some((key) => has(data, key));
  if (isKeyed(stored) && !sharesKeys(stored) && (id !== undefined || stored.toSeq().some(sharesKeys))) {
    warnOnce(
      form,
      'the `stored` of markSaved has none of the keys of the form. Pass the record itself, or leave it out.',
    );
  }
  const lacksKeys = keysOf(base).some((key) => has(value, key) && !has(sent, key));
  if (isKeyed(sent) && id !== undefined && id === idOf(sent, form.idKeys) && lacksKeys && !snapshotWith(form, sent)) {
    warnOnce(
      form,
      'the `sent` of markSaved lacks keys, which count as deleted. Pass form.getValue() from before the request.',
    );
  }
}

export function warnOfMissingId(form: FormCore, data: Keyed): void {
  if (form.options.idKey !== undefined || idOf(data, form.idKeys) !== undefined || !isDirty(form.root)) return;
  if (isEquivalent(data, form.root.base)) return;
  warn(
    'data with no id was merged into a form with unsaved edits, and might be another record. ' +
      'Set idKey to the key that identifies it, or to [] if the form only ever edits one.',
  );
}
