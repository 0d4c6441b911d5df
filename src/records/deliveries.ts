// Taking in what the source delivers.
import type { Keyed } from '../data/containers';
import { isEquivalent, isSame } from '../data/equality';
import { byPlace } from '../data/pairing';
import { followsRecord } from '../form/disabled';
import type { FormCore } from '../form/model';
import { admit, cleanOf, editingOf, pathIn, valueIn } from '../form/tree/values';
import { mergeWithInput } from '../form/unsaved';
import { warnOfMissingId } from './advice';
import { install } from './install';
import { asSent } from './matching';
import { meaningOf } from './meaning';
import { endLoading, openAnother, reopen } from './opening';
import { reconcile, type Reconciled } from './reconcile';
import { dropSaves, expectNoCopy, hasFailed, isStored, moveOn, noteCopy, unprovenOf } from './saves';
import { recordOf, recordsOf } from './state';
import { takeFinalIds } from './temporaryIds';
import { noteDelivery } from './theirChanges';
import { ageOf, withVersionOf } from './versions';

export function receive(form: FormCore, data: Keyed | undefined): void {
  const record = recordOf(form);
  const meaning = meaningOf(form, data);
  switch (meaning) {
    case 'update':
      if (!record.delivered) recordsOf(form).previous = undefined;
      if (record.submit && (record.submit.sent || !(followsRecord(form) || meetsUpload(form, data!)))) {
        // A newer version waits too, since the last delivery may be stale or a rollback.
        record.held = [data!, ...record.held.filter((earlier) => ageOf(form, earlier) === 'newer')];
      } else {
        update(form, data!);
      }
      break;
    case 'temporary':
      record.held = [];
      noteCopy(record, data && admit(form, data, asSent(editingOf(form), 'stored')));
      break;
    case 'other':
      // A background form stays on its record.
      if (form === form.main) openAnother(form, data);
      break;
    default:
      reopen(form, meaning);
      receive(form, data);
      expectNoCopy(meaning);
  }
}

/** A submit may wait long for an upload, and must not then send its result over a change that nobody has seen. */
function meetsUpload(form: FormCore, data: Keyed): boolean {
  const clean = cleanOf(form);
  const theirs = admit(form, data, [clean, byPlace]);
  return [...form.validation.uploads.keys()].some(
    (node) => !pathIn(theirs, node) !== !pathIn(clean, node) || !isSame(valueIn(theirs, node), valueIn(clean, node)),
  );
}

function update(form: FormCore, data: Keyed): void {
  const record = recordOf(form);
  record.held = [];
  if (ageOf(form, data) !== 'older') takeFinalIds(form, data);
  const result = reconcile(form, data);
  if (!result) return;
  if (process.env.NODE_ENV !== 'production') warnOfMissingId(form, result.clean.value);
  mergeIn(form, result);
  const { base: stored, value: typed } = form.root;
  // An optimistic copy equals what is typed too, and says nothing of a request that timed out.
  dropSaves(record, (save) => !hasFailed(save) && isSame(isStored(save) ? stored : typed, data));
}

/** Untouched fields follow, and edits stay. */
export function mergeIn(form: FormCore, { clean, mine, base, delivered, copy, unproven }: Reconciled): void {
  const record = recordOf(form);
  const before = cleanOf(form);
  record.delivered = delivered;
  noteCopy(record, copy);
  const wasUnproven = unprovenOf(record);
  if (wasUnproven) moveOn(record, wasUnproven, 'maybeStored');
  if (unproven) moveOn(record, unproven, 'unproven');
  endLoading(form);
  if (isEquivalent(clean.value, before.value)) return;

  const { merged, clashes } = mergeWithInput(form, base, mine, clean);
  noteDelivery(form, base, clean);
  const keepsHistory = isEquivalent(withVersionOf(form, before, clean).value, clean.value);
  install(form, { editing: merged, clean, clashes, keepsHistory });
}
