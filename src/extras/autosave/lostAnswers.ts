// A request that has thrown may be stored all the same. Under `AutoSave` it counts as pending until the next success,
// so that a value which is typed back is sent.
import { rowsByKey } from '../../data/places';
import type { RowKey } from '../../data/tracked';
import type { FormCore } from '../../form/model';
import type { Sent } from '../../form/records';
import { invalidate } from '../../form/tree/operations';
import { cleanOf, editingOf, type Data } from '../../form/tree/values';
import { idIn, type FormRecord } from '../../records/state';

/** Those of `pending` that are here for that reason. */
const lost = /* @__PURE__ */ new WeakSet<Sent>();

export function noteLostAnswer(record: FormRecord, { clean, editing }: Sent): void {
  const { form, pending } = record;
  // Without an id, another request would create the record again.
  if (!form || idIn(form) === undefined) return;
  if ([...pending].some((other) => lost.has(other) && other.editing.value === editing.value)) return;
  const sent = { clean, editing };
  lost.add(sent);
  pending.add(sent);
  invalidate(form.root);
}

export function forgetLostAnswers({ form, pending }: FormRecord): void {
  for (const sent of pending) if (lost.has(sent) && pending.delete(sent) && form) invalidate(form.root);
}

/**
 * What the user has taken back since such a request must stay so when the source shows it. That may also be a store's own
 * copy, which would take a new row along when it is rolled back. So this holds only if none of those is still there.
 */
export function mayBeStored(form: FormCore, failed: Sent): boolean {
  const rowsIn = (data: Data) => rowsByKey(data, form.idKeys);
  const isStillNew = (key: RowKey) => !rowsIn(cleanOf(form)).has(key) && rowsIn(editingOf(form)).has(key);
  return form.subject.pending.size > 0 && ![...rowsIn(failed.editing).keys()].some(isStillNew);
}
