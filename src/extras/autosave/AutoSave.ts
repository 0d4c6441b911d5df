import { internalsOf } from '../../form/handles/handles';
import { useLatest, useLifetime } from '../../react/effects';
import { nodeOf } from '../../react/nodeOf';
import { warnOnce } from '../../runtime/failures';
import type { FormInterface } from '../../types/form';
import { startAutosave } from './autosaver';

interface AutoSaveProps {
  form: Pick<FormInterface, 'isFormValid'>;
  /** Milliseconds of quiet before a save. By default 1000. */
  delay?: number;
}

/**
 * Submits after a pause in the editing, and when the page is hidden or the form unmounts. A record that is left
 * is kept until it is saved. It draws nothing.
 *
 * @example
 * <AutoSave form={form} delay={800} />
 */
export function AutoSave({ form, delay = 1000 }: AutoSaveProps): null {
  const core = nodeOf(form, 'AutoSave').form;
  if (process.env.NODE_ENV !== 'production' && !core.options.onSubmit && !core.options.dispatcher) {
    warnOnce(core, '<AutoSave> has nothing to save with. Give the form an onSubmit.');
  }
  const pause = useLatest(delay);

  useLifetime(() => startAutosave(core, { reader: internalsOf(form)!.reader, pause: () => pause.current }), core);
  return null;
}
