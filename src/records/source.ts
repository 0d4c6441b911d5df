// Reading and following where a form's data comes from.
import type { Keyed } from '../data/containers';
import { toImmutable } from '../data/convert';
import { hasEqualMembers, isEquivalent } from '../data/equality';
import { idOf } from '../data/ids';
import { isPlainObject } from '../data/plain';
import { showingDisabled } from '../form/input/inputProps';
import type { FormCore, Settings } from '../form/model';
import { operation } from '../form/tree/operations';
import { cleanOf } from '../form/tree/values';
import { attempt } from '../runtime/failures';
import { delay, type Timer } from '../runtime/timing';
import { receive } from './deliveries';
import { noteNull, openAfterReset } from './opening';
import { expectNoCopy } from './saves';
import { idIn, recordOf, recordsOf } from './state';
import { evaluate, listen, publisherOf, toDelivery } from './stores';
import { ageOf } from './versions';

export const askSource = (settings: Settings): unknown => evaluate(settings.options.initialStateGetter, settings);

/** Whether the getter gives something else at each call, such as a new function or instance. */
export const isUnstable = (form: FormCore): boolean =>
  !isEquivalent(toImmutable(askSource(form)), toImmutable(askSource(form)));

export function isOnAnotherRecord(form: FormCore): boolean {
  const data = toImmutable(askSource(form));
  const { latest } = recordsOf(form);
  return !data !== !latest || idOf(data, form.idKeys) !== idOf(latest, form.idKeys);
}

/** Reads the source at each change of its store. Returns a function that stops. */
export function follow(form: FormCore): () => void {
  let retry: Timer | undefined;
  const stop = listen(form, (mayBeMutated) => {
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
    expectNoCopy(recordOf(form));
    deliver(form, raw, mayBeMutated);
  });
  return () => {
    clearTimeout(retry);
    stop();
  };
}

/** Follows the store, if there is one, until the form is disposed of. */
export function keepFollowing(form: FormCore): void {
  let unfollow = publisherOf(form) && follow(form);
  if (!unfollow) return;
  form.observers.add(({ type }) => {
    if (type !== 'closed' || !recordsOf(form).isDisposed) return;
    unfollow?.();
    unfollow = undefined;
  });
}

/** What the getter has given, before and after conversion. */
export interface SourceValue {
  readonly raw: unknown;
  readonly data: Keyed | undefined;
}

/** Changes nothing. With `trustsParts`, a copy of the last one is not looked into. */
export function peekSource(form: FormCore, settings: Settings, trustsParts?: boolean): SourceValue | undefined {
  const { isDisposed, raw: last, latest } = recordsOf(form);
  if (isDisposed) return undefined;
  const raw = askSource(settings);
  if (raw === last || (trustsParts && isShallowCopy(raw, last))) return undefined;
  const data = toDelivery(form, raw);
  return { raw, data: isEquivalent(latest, data) ? latest : data };
}

function isShallowCopy(copy: unknown, original: unknown): boolean {
  if (!isPlainObject(copy) || !isPlainObject(original)) return false;
  return hasEqualMembers(Object.entries(copy as object).flat(), Object.entries(original as object).flat());
}

/** Applies what differs from the last one. Says whether anything did. */
export function takeSourceValue(form: FormCore, given: SourceValue | undefined): boolean {
  const records = recordsOf(form);
  if (!given || records.isDisposed) return false;
  noteNull(form, given.raw);
  return operation(() => {
    showingDisabled(form, () => (records.raw = given.raw));
    return takeDelivery(form, given.data);
  });
}

export function takeDelivery(form: FormCore, data: Keyed | undefined): boolean {
  if (isEquivalent(recordsOf(form).latest, data)) return false;
  recordsOf(form).latest = data;
  operation(() => receive(form, data));
  return true;
}

export const readSource = (form: FormCore, mayBeMutated?: boolean): boolean =>
  !recordsOf(form).isDisposed && deliver(form, askSource(form), mayBeMutated);

const deliver = (form: FormCore, raw: unknown, mayBeMutated?: boolean): boolean =>
  (raw !== recordsOf(form).raw || !!mayBeMutated) && takeSourceValue(form, { raw, data: toDelivery(form, raw) });

export function reset(form: FormCore, data: unknown): void {
  const records = recordsOf(form);
  const given = toDelivery(form, data);
  if (!records.isDisposed) {
    const raw = askSource(form);
    records.latest = toDelivery(form, raw);
    showingDisabled(form, () => (records.raw = raw));
  }
  const { latest, initial } = records;
  const isStale = latest && idOf(latest, form.idKeys) === idIn(form) && ageOf(form, latest) === 'older';
  operation(() => openAfterReset(form, given ?? (isStale ? cleanOf(form).value : (latest ?? initial)), latest));
}
