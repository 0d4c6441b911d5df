// Advice for developers on the options that they have given.
import { warn } from './runtime/failures';
import type { FormOptions } from './types/options';
import { isConditional } from './validation/lifetime';

export function warnOfMistakes(options: FormOptions): void {
  const known: Record<keyof FormOptions, 1> = {
    initialState: 1,
    initialStateGetter: 1,
    reactor: 1,
    idKey: 1,
    isTemporaryId: 1,
    versionKey: 1,
    history: 1,
    fields: 1,
    schema: 1,
    validateOnChange: 1,
    validateOnBlur: 1,
    onSubmit: 1,
    onSubmitSuccess: 1,
    onSubmitFail: 1,
    onSubmitInvalid: 1,
    unmounted: 1,
    messages: 1,
    disabled: 1,
    confirmationDuration: 1,
    renderOn: 1,
    name: 1,
    dispatcher: 1,
  };
  const warnOfUnknown = (given: object, names: string[], where = '') => {
    for (const key of Object.keys(given).filter((name) => !names.includes(name))) {
      warn(`unknown option "${key}"${where}. The options are ${names.join(', ')}.`);
    }
  };

  warnOfUnknown(options, Object.keys(known));
  for (const [keypath, entry] of Object.entries(options.fields ?? {})) {
    if (typeof entry !== 'object' || !entry || Array.isArray(entry) || '~standard' in entry) continue;
    warnOfUnknown(entry, ['getErrors', 'debounce', 'normalize', 'defaultValue'], ` in fields["${keypath}"]`);
  }
  if (isConditional(options.unmounted))
    warn(`unmounted: '${options.unmounted}' is for single inputs. Give it to useField.`);
  if (options.dispatcher && !options.name) warn('the option "dispatcher" sends nothing without a "name".');
}
