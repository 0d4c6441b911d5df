// A `<form method="post">` that the browser itself sends, so that the page goes away with the input on its way.
import { callOwn } from '../../runtime/page';
import type { FieldNode } from '../model';
import { someUnder } from '../tree/walk';
import { elementOf } from './focus';
import { bindingsOf } from './state';

/** Whether the element has the inputs at and under `scope`. Those that were bound without a `ref` go by their names. */
function holdsInputs(element: HTMLFormElement, scope: FieldNode): boolean {
  if (someUnder(scope, (node) => bindingsOf(node).some(elementOf))) {
    return someUnder(scope, (node) => bindingsOf(node).some((binding) => isIn(element, elementOf(binding))));
  }
  const names = new Set(
    Array.from(callOwn(element, 'querySelectorAll', '[name]'), (control) => control.getAttribute('name')),
  );
  return someUnder(scope, (node) => names.has(node.keypath));
}

const isIn = (form: HTMLFormElement, control: Element | null | undefined): boolean =>
  (control as HTMLInputElement | undefined)?.form === form ||
  (!!control?.matches && callOwn(form, 'contains', control));

/**
 * Calls `listener` when such a form with the field's inputs is submitted. A later handler may yet prevent that, so it
 * gets a function that tells whether the post stands. Returns a function that stops.
 */
export function onNativePost(scope: FieldNode, listener: (stands: () => boolean) => void): () => void {
  const page = globalThis.document?.defaultView;
  function hear(event: SubmitEvent): void {
    const form = event.target as HTMLFormElement;
    const attribute = (name: string) =>
      event.submitter?.getAttribute(`form${name}`) ?? callOwn(form, 'getAttribute', name);
    const leavesPage = /^(_self|_top|_parent|)$/.test(attribute('target') ?? '');
    if (attribute('method')?.toLowerCase() !== 'post' || !leavesPage || !holdsInputs(form, scope)) return;
    listener(() => !event.defaultPrevented);
  }
  page?.addEventListener('submit', hear, true);
  return () => page?.removeEventListener('submit', hear, true);
}
