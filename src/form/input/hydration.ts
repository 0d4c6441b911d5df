// What the user has entered into a server's markup before React took it over.
import { keepForLateWatches } from '../editing/watch';
import { callOwn } from '../../runtime/page';
import type { FormCore } from '../model';
import { operation } from '../tree/operations';
import { elementOf } from './focus';
import { freezeDefaultWhileHiding, hidesText } from './readElement';
import type { Binding } from './state';

const earlyText = /* @__PURE__ */ new WeakMap<Element, string>();

/** Called while React renders, since it wipes two kinds of input before it hands their elements to a `ref`. */
function protect(element: Element): void {
  const control = element as HTMLInputElement;
  // It puts the server's text back into a `<textarea>`.
  if (control.localName === 'textarea' && control.value !== control.defaultValue) earlyText.set(control, control.value);
  // It assigns the default that the input already has, at which Chromium drops half a date.
  if (hidesText(control)) freezeDefaultWhileHiding(control);
}

/** Covers the inputs that have an `id` of the app's own, which cannot be looked up. */
export function beginHydration({ input }: FormCore): void {
  if (input.markup === 'hydrating' || !globalThis.document) return;
  input.markup = 'hydrating';
  document.querySelectorAll('textarea,input').forEach(protect);
}

/** For a form that its owner has just created. Only the owner's hydration can bring it markup. */
export function expectNoMarkup({ input }: FormCore): void {
  input.markup ??= 'none';
}

/** Asked in an input's first render, when its element can be on the page only if a server has put it there. */
export function isInServerMarkup(form: FormCore, id: string): boolean {
  if (form.input.markup === 'none') return false;
  const element = globalThis.document?.getElementById(id);
  if (element) protect(element);
  return !!element || form.input.markup === 'hydrating';
}

export function takeEarlyInput(binding: Binding): void {
  const element = elementOf(binding) as HTMLInputElement;
  if (!element.matches('input,select,textarea')) return;
  if (earlyText.has(element)) element.value = earlyText.get(element)!;
  earlyText.delete(element);
  if (contentOf(element) !== contentOf(untouchedCopyOf(element))) {
    keepForLateWatches(binding.node, () => takeFromElement(binding));
  }
}

/** On Back, Chromium puts back what was entered between `load` and `pageshow`, and tells nobody. */
export function takeRestoredInput(binding: Binding): void {
  if (document.readyState === 'complete') return;
  if (!awaitingShow.size) window.addEventListener('load', awaitShow, { once: true });
  awaitingShow.add(binding);
}

/** The hydrated inputs of a page that has not been shown yet. */
const awaitingShow = /* @__PURE__ */ new Set<Binding>();

function awaitShow(): void {
  const bindings = [...awaitingShow];
  const read = (binding: Binding) => binding.element && contentOf(elementOf(binding) as HTMLInputElement);
  const before = bindings.map(read);
  awaitingShow.clear();
  // All are read first, since taking one in may render the others as they were.
  function takeChanged(): void {
    const changed = bindings.filter((binding, index) => read(binding) !== before[index]);
    operation(() => changed.forEach(takeFromElement));
  }
  window.addEventListener('pageshow', takeChanged, { once: true });
}

function takeFromElement(binding: Binding): void {
  const element = elementOf(binding) as HTMLInputElement | undefined;
  if (element && (element.type !== 'radio' || element.checked)) binding.onChange?.({ target: element });
}

/** The browser has its own ideas of some markup: a range without a value is at 50, and a select at its first option. */
function untouchedCopyOf(element: HTMLInputElement): HTMLInputElement {
  const form = element.ownerDocument.createElement('form');
  const copy = element.cloneNode(true) as HTMLInputElement;
  copy.removeAttribute('form');
  form.append(copy);
  callOwn(form, 'reset');
  return copy;
}

function contentOf(element: HTMLInputElement & Partial<Pick<HTMLSelectElement, 'selectedOptions'>>): string {
  const selected = Array.from(element.selectedOptions ?? [], (option) => option.value);
  return JSON.stringify([element.value, element.checked, selected, element.files?.length, hidesText(element)]);
}
