import type { FieldNode, FormCore } from '../model';
import type { Binding } from './state';
import { soon } from '../runtime/timing';
import { afterBatch } from '../tree/batch';
import { walk } from '../tree/walk';
import { errorsByKeypath } from '../validation/errors';

const FOCUSABLE = 'input:not([type=hidden],[aria-hidden=true]),select,textarea,button,[tabindex]';

/** What can take the focus. The `ref` may have been replaced by the user's own, or been put on a UI kit's wrapper. */
export function elementOf({ id, element }: Binding): HTMLElement | null | undefined {
  const given = element as HTMLElement | null | undefined;
  if (given && (!given.nodeType || given.matches?.(FOCUSABLE))) return given;
  const byId = globalThis.document?.getElementById(id);
  if (!given) return byId;
  if (byId?.matches(FOCUSABLE) && given.contains(byId)) return byId;
  return given.querySelector?.<HTMLElement>(FOCUSABLE) ?? given;
}

/** An input, and where it is on the page. The two differ where a kit's `ref` is no element, as react-select's is not. */
interface Stop {
  readonly target: HTMLElement;
  readonly place: Element | undefined;
}

const isElement = (value: unknown): value is Element => !!(value as Element | undefined)?.compareDocumentPosition;

function stopOf(binding: Binding): Stop | undefined {
  const target = elementOf(binding);
  if (!target) return undefined;
  if (isElement(target)) return { target, place: target };
  return { target, place: globalThis.document?.getElementById(binding.id) ?? Object.values(target).find(isElement) };
}

/** The inputs at and under a field, else those of the nearest field above that has any. */
function stopsOf(field: FieldNode): Stop[] {
  const stops: Stop[] = [];
  const collect = (node: FieldNode) =>
    node.input.bindings?.forEach((binding) => {
      const stop = stopOf(binding);
      if (stop) stops.push(stop);
    });
  walk(field, collect);
  for (let above = field.parent; above && !stops.length; above = above.parent) collect(above);
  return stops;
}

/** For `sort`. What has no place keeps its order, after the rest. */
function inPageOrder({ place: first }: Stop, { place: second }: Stop): number {
  if (!first || !second || first === second) return Number(!first) - Number(!second);
  // `sort` passes the later of two neighbours first, and Chromium searches backwards from the argument. Asked the
  // other way round, it would pass all the earlier siblings at each comparison.
  return second.compareDocumentPosition(first) & first.DOCUMENT_POSITION_FOLLOWING ? 1 : -1;
}

/** Focuses the first in page order that will take the focus, which a hidden or disabled one will not. */
function focusFirst(stops: Stop[]): void {
  stops.sort(inPageOrder).some(({ target, place }) => {
    // Unlike `:focus`, this also tells in a window that is in the background.
    const focused = () => (place?.getRootNode() as Document | undefined)?.activeElement ?? null;
    const before = focused();
    target.focus?.();
    return !place || focused() !== before || place.contains(before);
  });
}

export const isOnPage = (node: FieldNode): boolean => stopsOf(node).length > 0;

export const focusField = (node: FieldNode): void => focusFirst(stopsOf(node));

/** The fields at and under `scope` that have an error. Those with no input on the page come last. */
export function failingInPageOrder(scope: FieldNode): FieldNode[] {
  const placed: [FieldNode, Stop][] = [];
  const unplaced: FieldNode[] = [];
  if (!errorsByKeypath(scope.form).size) return unplaced;
  walk(scope, (node) => {
    if (!node.validation.error) return;
    const [stop] = stopsOf(node);
    if (stop) placed.push([node, stop]);
    else unplaced.push(node);
  });
  placed.sort(([, first], [, second]) => inPageOrder(first, second));
  return [...placed.map(([node]) => node), ...unplaced];
}

/** The form's owner says that it has drawn the current state. */
export function handleDrawn({ input }: FormCore): void {
  if (input.markup === 'hydrating') input.markup = 'hydrated';
  input.afterRender?.();
}

/** Waits until the messages are drawn, so that a screen reader announces one with its input. */
export function focusFirstInvalid(form: FormCore, scopes: readonly FieldNode[]): void {
  const checked = form.root.value;
  function focus(): void {
    const invalid: FieldNode[] = [];
    for (const scope of scopes) walk(scope, (node) => node.validation.error && invalid.push(node));
    // An error of the whole form is in no one input, so it comes last.
    const stops = invalid.filter((node) => node.parent).flatMap(stopsOf);
    // `onSubmitInvalid` may be opening the step that has the input, which React 18 draws in a render of its own.
    const mayYetShow =
      !stops.length && invalid.length && invalid.every((node) => node.parent) && form.options.onSubmitInvalid;
    form.input.afterRender = mayYetShow ? retry : undefined;
    focusFirst(stops.length ? stops : invalid.flatMap(stopsOf));
  }
  function retry(): void {
    if (form.root.value === checked) focus();
    else form.input.afterRender = undefined;
  }
  form.input.afterRender = focus;
  afterBatch(() => soon(() => form.input.afterRender?.()));
}
