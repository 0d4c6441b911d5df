// React may throw a render away, so a render cannot change the form. It can show what its commit will bring.
import type { Keyed } from '../data/containers';
import { isEquivalent } from '../data/equality';
import type { FormCore, Settings } from '../model';
import { toRecordData } from '../tree/patterns';
import { foresee } from './deliveries';
import { askSource, toDelivery } from './source';
import { evaluateAsServer } from './stores';

/** What a render shows in place of the form's values, until it is committed. */
export interface Preview {
  readonly clean: Keyed;
  readonly editing: Keyed;
  isOver?: boolean;
}

/** The record that a render with these settings brings, if it is not in the form yet. */
export function previewRecord(form: FormCore, settings: Settings): Preview | undefined {
  const { isDisposed, raw: lastRaw, latest } = form.records;
  if (isDisposed) return undefined;
  const raw = askSource(settings);
  if (raw === lastRaw) return undefined;
  const data = toDelivery(form, raw);
  return isEquivalent(latest, data) ? undefined : foresee(form, data);
}

/** The data that a server has rendered, if the form's store has moved on since. */
export function previewServerData(form: FormCore, settings: Settings): Preview | undefined {
  const { initialStateGetter, initialState } = settings.options;
  const delivery = evaluateAsServer(initialStateGetter, settings);
  const initial = evaluateAsServer(initialState, settings);
  if (!delivery && !initial) return undefined;
  const delivered = delivery ? delivery.data : form.records.latest;
  const data = toRecordData(form, delivered ?? (initial ? (initial.data ?? {}) : form.records.initial));
  return { clean: data, editing: data };
}
