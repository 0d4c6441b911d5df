// The option `record`, in terms of the others. What is left of it is asked by `followsRecord`.
import { followsRecord } from '../form/disabled';
import { mistake } from '../runtime/remedies';
import type { FormOptions } from '../types/options';
import type { Source } from '../types/sources';

export function withRecordDefaults(options: FormOptions): FormOptions {
  if (!followsRecord({ options })) return options;
  const { record } = options;
  if (options.initialStateGetter) throw mistake('', 'record and initialStateGetter are both given');
  return { renderOn: 'auto', history: 'merge', ...options, initialStateGetter: (record ?? (() => record)) as Source };
}
