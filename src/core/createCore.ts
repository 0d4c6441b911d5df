// Where a form and its records meet.
import { dispatchActions } from '../extras/actions/actions';
import { createParts } from '../form/lifecycle';
import { warnOfMistakes } from '../form/mistakes';
import type { FormCore, Settings } from '../form/model';
import { toRecordData } from '../form/tree/patterns';
import { records } from '../records/link';
import { openFirst } from '../records/opening';
import { askSource } from '../records/source';
import { evaluate } from '../records/stores';

/** Reads the source once and follows nothing, so that React may call it in a render that it throws away. */
export function createCore(settings: Settings): FormCore {
  if (process.env.NODE_ENV !== 'production') warnOfMistakes(settings.options);
  const form = createParts(settings, records, new Set([dispatchActions]));
  const raw = askSource(settings);
  const initial = toRecordData(form, evaluate(settings.options.initialState, settings) ?? {});
  openFirst(form, initial, raw);
  return form;
}
