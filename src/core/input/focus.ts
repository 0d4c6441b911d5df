import type { FieldNode, FormCore } from '../model';
import type { Binding } from './state';
import { soon } from '../runtime/timing';
import { afterBatch } from '../tree/batch';
import { walk } from '../tree/walk';
import { errorsByKeypath } from '../validation/errors';

const FOCUSABLE = 'input:not([type=hidden],[aria-hidden=true]),select,textarea,button,[tabindex]';

/** The `ref` may have been replaced by the user's own, or been put on a UI kit's wrapper. */
function elementOf({ id, element }: Binding): HTMLElement | null | undefined {
  const given = element as HTMLElement | null | undefined;
  const byId = globalThis.document?.getElementById(id);
  if (given?.matches?.(FOCUSABLE) || given?.nodeType === undefined) return given ?? byId;
  return (
    (byId?.matches(FOCUSABLE) && given.contains(byId) ? byId : given.querySelector<HTMLElement>(FOCUSABLE)) ?? given
  );
}

/** The elements of the inputs at and under a field, else those of the nearest field above that has any. */
function elementsOf(field: FieldNode): HTMLElement[] {
  const elements: HTMLElement[] = [];
  const collect = (node: FieldNode) =>
    node.input.bindings?.forEach((input) => {
      const element = elementOf(input);
      if (element) elements.push(element);
    });
  walk(field, collect);
  for (let above = field.parent; above && !elements.length; above = above.parent) collect(above);
  return elements;
}

/** For `sort`. 2 is `Node.DOCUMENT_POSITION_PRECEDING`. */
const inPageOrder = (first: Element, second: Element): number =>
  first.compareDocumentPosition && second.nodeType && first.compareDocumentPosition(second) & 2 ? 1 : -1;

/** Focuses the first in page order that will take the focus, which a hidden or disabled one will not. */
function focusFirst(elements: HTMLElement[]): void {
  elements.sort(inPageOrder).some((element) => {
    element.focus?.();
    return element.matches?.(':focus') ?? true;
  });
}

export const focusField = (node: FieldNode): void => focusFirst(elementsOf(node));

/** The fields at and under `scope` that have an error. Those with no input on the page come last. */
export function failingInPageOrder(scope: FieldNode): FieldNode[] {
  const placed: [FieldNode, HTMLElement][] = [];
  const unplaced: FieldNode[] = [];
  if (!errorsByKeypath(scope.form).size) return unplaced;
  walk(scope, (node) => {
    if (!node.validation.error) return;
    const [element] = elementsOf(node);
    if (element) placed.push([node, element]);
    else unplaced.push(node);
  });
  placed.sort(([, first], [, second]) => (first === second ? 0 : inPageOrder(first, second)));
  return [...placed.map(([node]) => node), ...unplaced];
}

/** The form's owner says that it has drawn the current state. */
export const handleDrawn = (form: FormCore): void => form.input.afterRender?.();

/** Waits until the messages are drawn, so that a screen reader announces one with its input. */
export function focusFirstInvalid(form: FormCore): void {
  form.input.afterRender = () => {
    form.input.afterRender = undefined;
    const invalid: FieldNode[] = [];
    walk(form.root, (node) => node.validation.error && invalid.push(node));
    // An error of the whole form is in no one input, so it comes last.
    const fields = invalid.filter((node) => node.parent);
    const elements = fields.flatMap(elementsOf);
    focusFirst(elements.length ? elements : invalid.flatMap(elementsOf));
  };
  afterBatch(() => soon(() => form.input.afterRender?.()));
}
