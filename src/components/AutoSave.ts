import type { FormInterface } from '../core/index';
import { afterBatch, internalsOf, prepareLastSave, startAutosave, submitHandles } from '../core/surface';
import { useLatest, useLifetime } from '../react/effects';
import { nodeOf } from './nodeOf';

interface AutoSaveProps {
  form: Pick<FormInterface, 'isFormValid'>;
  /** Milliseconds of quiet before a save. By default 1000. */
  delay?: number;
}

/**
 * Submits after a pause in the editing, and when the page is hidden or the form unmounts. It draws nothing.
 *
 * @example
 * <AutoSave form={form} delay={800} />
 */
export function AutoSave({ form, delay = 1000 }: AutoSaveProps): null {
  const core = nodeOf(form, 'AutoSave').form;
  const pause = useLatest(delay);

  useLifetime(() => {
    const handleFor = submitHandles(core, internalsOf(form)!.reader);
    const saver = startAutosave(core, handleFor, () => pause.current, prepareLastSave);
    // React Native has no page.
    const page: Document | undefined = globalThis.document;
    const events = [
      [page?.defaultView, 'pagehide', saver.flush],
      [page, 'visibilitychange', () => page.visibilityState === 'hidden' && saver.flush()],
      [page, 'focusout', saver.leaveField],
    ] as const;
    for (const [target, type, listener] of events) target?.addEventListener(type, listener);
    return () => {
      for (const [target, type, listener] of events) target?.removeEventListener(type, listener);
      saver.stop();
      afterBatch(saver.saveIfFormIsGone);
    };
  }, core);
  return null;
}
