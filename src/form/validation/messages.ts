// The `messages` option. Errors are kept as their rules gave them, and translated on their way out.
import { attempt } from '../../runtime/failures';
import type { ErrorDetails, ErrorObject } from '../../types/validation';
import type { FormCore } from '../model';
import { partsOf, withAllKeys, wordedByApp } from './results';

export function translate(form: FormCore, error: ErrorObject, keypath: string): ErrorObject {
  const { messages } = form.options;
  if (!messages) return error;

  function textOf(given: ErrorDetails): string | undefined {
    const details = withAllKeys(given);
    let text: unknown;
    attempt(() => {
      if (typeof messages === 'function') return void (text = messages(details, keypath));
      const isInTable = !wordedByApp.has(given) && Object.keys(messages!).includes(String(details.code));
      const entry = isInTable ? messages![details.code!] : undefined;
      text = typeof entry === 'function' ? entry(details) : entry;
    });
    return (typeof text === 'string' && text) || (details.message ?? details.msg);
  }

  const texts = partsOf(error.details).map(textOf);
  const details = { ...error.details, message: texts[0] };
  if (details.messages) details.messages = texts.filter((text) => text !== undefined);
  return { ...error, details };
}
