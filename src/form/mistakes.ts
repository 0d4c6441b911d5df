// Advice for developers on the options that they have given.
import { warn } from '../runtime/failures';
import type { FormOptions } from '../types/options';
import type { Unmounted } from '../types/validation';
import { isConditional } from './validation/lifetime';

const CHOICES: Partial<Record<keyof FormOptions, unknown[]>> = {
  history: ['merge'],
  renderOn: ['auto'],
  unmounted: ['ignore', 'check'],
  validateOnBlur: [true, false],
  validateOnChange: [true, false, 'afterError'],
};

const quote = (value: unknown): string => (typeof value === 'string' ? `'${value}'` : String(value));

export function warnOfMistakes(options: FormOptions): void {
  const known: Record<keyof FormOptions, 1> = {
    initialState: 1,
    initialStateGetter: 1,
    record: 1,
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
    if ('defaultValue' in entry && typeof entry.defaultValue === 'function') {
      warn(
        `the defaultValue of "${keypath}" is a function, and is stored as one. Write the value, or pass it to push().`,
      );
    }
  }
  for (const [name, choices] of Object.entries(CHOICES)) {
    const given: unknown = Reflect.get(options, name);
    if (given == null || choices.includes(given) || (name === 'renderOn' && Array.isArray(given))) continue;
    if (name === 'unmounted' && isConditional(given as Unmounted))
      warn(`unmounted: '${given}' is for single inputs. Give it to useField.`);
    else warn(`the option "${name}" has no value ${quote(given)}. Write ${choices.map(quote).join(' or ')}.`);
  }
  if (options.dispatcher && !options.name) warn('the option "dispatcher" sends nothing without a "name".');
}
