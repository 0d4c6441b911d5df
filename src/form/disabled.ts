// What a form may not do yet, or not now.
import type { FormCore, Settings } from './model';

/** The key counts even while its value is `undefined`. */
export const followsRecord = ({ options }: Pick<Settings, 'options'>): boolean => 'record' in options;

/** A background form reads no source, and has its record. */
export const awaitsRecord = (form: FormCore): boolean =>
  followsRecord(form) && form === form.main && form.records.stateOf(form).raw === undefined;

export const isDisabled = (form: FormCore): boolean => !!form.options.disabled || awaitsRecord(form);
