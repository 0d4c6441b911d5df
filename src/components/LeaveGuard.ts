import type { FormFieldInterface } from '../core/index';
import { hasUnsavedInput, subscribe } from '../core/surface';
import { useLifetime } from '../react/effects';
import { nodeOf } from './nodeOf';

/** Has the browser ask before it leaves or reloads the page while the form has unsaved input. It draws nothing. */
export function LeaveGuard({ form }: { form: Pick<FormFieldInterface, 'isDirty'> }): null {
  const node = nodeOf(form, 'LeaveGuard');

  useLifetime(() => {
    // React Native has no page to leave.
    if (!globalThis.document) return undefined;
    const ask = (event: Event) => {
      event.preventDefault();
      event.returnValue = true;
    };
    // A listener may keep the page out of the back-forward cache, so there is one only while it is needed.
    let isListening = false;
    const update = () => {
      const hasEdits = hasUnsavedInput(node);
      if (isListening === hasEdits) return;
      isListening = hasEdits;
      window[isListening ? 'addEventListener' : 'removeEventListener']('beforeunload', ask);
    };
    const unsubscribe = subscribe(node, update);
    update();
    return () => {
      unsubscribe();
      window.removeEventListener('beforeunload', ask);
    };
  }, node);
  return null;
}
