// A request that has thrown may be stored all the same. Under `AutoSave` it counts as pending until the next success,
// so that a value which is typed back is sent.
import type { Sent } from '../../form/records';
import { invalidate } from '../../form/tree/operations';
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
