// Reading and following where a form's data comes from.
import type { Keyed } from '../data/containers';
import { toImmutable } from '../data/convert';
import { isEquivalent } from '../data/equality';
import { idOf } from '../data/identity';
import type { FormCore, Settings } from '../model';
import { attempt } from '../runtime/failures';
import { delay, type Timer } from '../runtime/timing';
import { batch } from '../tree/batch';
import { toRecordData } from '../tree/patterns';
import { receive } from './deliveries';
import { openNew } from './opening';
import { evaluate, listen, publisherOf, type Publisher } from './stores';

export const askSource = (settings: Settings): unknown => evaluate(settings.options.initialStateGetter, settings);

export const toDelivery = (form: FormCore, raw: unknown): Keyed | undefined =>
  raw == null ? undefined : toRecordData(form, raw);

/** Whether the getter gives something else at each call, such as a new function or instance. */
export const isUnstable = (form: FormCore): boolean =>
  !isEquivalent(toImmutable(askSource(form)), toImmutable(askSource(form)));

export function isOnAnotherRecord(form: FormCore): boolean {
  const data = toImmutable(askSource(form));
  const { latest } = form.records;
  return !data !== !latest || idOf(data, form.idKeys) !== idOf(latest, form.idKeys);
}

/** Reads the source at each change of its store. Returns a function that stops. */
export function follow(form: FormCore, publisher: Publisher): () => void {
  let retry: Timer | undefined;
  const stop = listen(publisher, (mayBeMutated) => {
    let raw: unknown;
    clearTimeout(retry);
    try {
      raw = askSource(form);
    } catch {
      // The props may name a record that this very change has deleted. React gets the time to catch up.
      retry = delay(() => attempt(() => readSource(form)), 0);
      return;
    }
    // A store tells of a change at once, so this one is no late echo.
    forgetEndedSave(form);
    deliver(form, raw, mayBeMutated);
  });
  return () => {
    clearTimeout(retry);
    stop();
  };
}

/** Follows the store, if there is one, until `stopReading`. */
export function keepFollowing(form: FormCore): void {
  const publisher = publisherOf(form.options.initialStateGetter, form.reactor);
  form.records.unfollow = publisher && follow(form, publisher);
}

export function stopReading({ records }: FormCore): void {
  records.isDisposed = true;
  records.unfollow?.();
  records.unfollow = undefined;
}

/** From now on, no delivery is taken for an echo of the last save. */
export function forgetEndedSave(form: FormCore): void {
  form.records.open.ended = undefined;
}

/** Asks the getter, and applies what differs from its last answer. Says whether anything did. */
export const readSource = (form: FormCore, mayBeMutated?: boolean): boolean =>
  !form.records.isDisposed && deliver(form, askSource(form), mayBeMutated);

function deliver(form: FormCore, raw: unknown, mayBeMutated?: boolean): boolean {
  const { records } = form;
  if (records.isDisposed || (raw === records.raw && !mayBeMutated)) return false;
  const data = toDelivery(form, raw);
  records.raw = raw;
  if (isEquivalent(records.latest, data)) return false;
  records.latest = data;
  batch(() => receive(form, data));
  return true;
}

export function reset(form: FormCore, data: unknown): void {
  const { records } = form;
  const given = toDelivery(form, data);
  if (!records.isDisposed) {
    const raw = askSource(form);
    records.latest = toDelivery(form, raw);
    records.raw = raw;
  }
  batch(() => openNew(form, given ?? records.latest ?? records.initial, records.latest));
}
