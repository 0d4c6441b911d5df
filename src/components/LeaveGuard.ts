import type { FormFieldInterface } from '../core/index';
import { askBeforeLeaving, hasUnsavedInput, pageSwitch, subscribe } from '../core/surface';
import { useLifetime } from '../react/effects';
import { nodeOf } from './nodeOf';

/** Has the browser ask before it leaves or reloads the page while the form has unsaved input. It draws nothing. */
export function LeaveGuard({ form }: { form: Pick<FormFieldInterface, 'isDirty'> }): null {
  const node = nodeOf(form, 'LeaveGuard');

  useLifetime(() => {
    const setAsking = pageSwitch({ beforeunload: askBeforeLeaving });
    const update = () => setAsking(hasUnsavedInput(node));
    const unsubscribe = subscribe(node, update);
    update();
    return () => {
      unsubscribe();
      setAsking(false);
    };
  }, node);
  return null;
}
