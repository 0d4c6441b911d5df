import { onNativePost } from '../../form/input/posts';
import { subscribe } from '../../form/tree/operations';
import { hasUnsavedInput } from '../../form/unsaved';
import { useLifetime } from '../../react/effects';
import { nodeOf } from '../../react/nodeOf';
import { askBeforeLeaving, pageSwitch } from '../../runtime/page';
import type { FormFieldInterface } from '../../types/field';

/** Has the browser ask before it leaves or reloads the page while the form has unsaved input. It draws nothing. */
export function LeaveGuard({ form }: { form: Pick<FormFieldInterface, 'isDirty'> }): null {
  const node = nodeOf(form, 'LeaveGuard');

  useLifetime(() => {
    /** The post that is taking the page away, and with it the input. It covers one departure, and no later edit. */
    let post: { stands(): boolean; value: unknown } | undefined;
    function ask(event: Event): void {
      if (!post?.stands() || post.value !== node.value) askBeforeLeaving(event);
      post = undefined;
    }
    const stopHearing = onNativePost(node, (stands) => (post = { stands, value: node.value }));
    const setAsking = pageSwitch({ beforeunload: ask });
    const update = () => setAsking(hasUnsavedInput(node));
    const unsubscribe = subscribe(node.form.root, update);
    update();
    return () => {
      unsubscribe();
      stopHearing();
      setAsking(false);
    };
  }, node);
  return null;
}
