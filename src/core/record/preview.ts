// React may throw a render away, so a render cannot change the form. It can show what its commit will bring.
import type { Keyed } from '../data/containers';
import type { FormCore, Settings } from '../model';
import { toRecordData } from '../tree/patterns';
import { foresee } from './deliveries';
import type { Answer } from './source';
import { evaluateAsServer } from './stores';

/** What a render shows in place of the form's values, until it is committed. */
export interface Preview {
  readonly clean: Keyed;
  readonly editing: Keyed;
  isOver?: boolean;
}

/** The record that an answer brings, if it is not in the form yet. */
export const previewRecord = (form: FormCore, answer?: Answer): Preview | undefined =>
  answer && answer.data !== form.records.latest ? foresee(form, answer.data) : undefined;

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
