// Keeping an element and its field together where React does not: hidden text, chosen files, radios and selects.
import { isList } from '../../data/containers';
import { isBlank } from '../../data/equality';
import { addListeners } from '../../runtime/page';
import type { FieldNode, FormCore } from '../model';
import { subscribe } from '../tree/operations';
import { warnOfBrowserCheck, warnOfMisfit } from './advice';
import { elementOf, takeAwaitedFocus } from './focus';
import { isInServerMarkup, takeEarlyInput, takeRestoredInput } from './hydration';
import { canHideText, isDateType, type Target } from './kinds';
import { watchRoot } from './page';
import { freezeDefaultWhileHiding, hidesText } from './readElement';
import { markBound, wasBound } from './resets';
import { tendSelect } from './selects';
import { bindingsOf, type Binding } from './state';

/** Its `ref` keeps its identity, so that React does not call it at each render. */
export function createBinding(node: FieldNode, id: string, type: string | undefined): Binding {
  let release: (() => void) | undefined;
  let mayHaveEarlyInput = isInServerMarkup(node.form, id);
  const binding: Binding = {
    node,
    id,
    type,
    element: undefined,
    shown: undefined,
    onChange: undefined,
    ref(given) {
      const element = withoutProxy(given);
      release?.();
      release = undefined;
      binding.element = element;
      if (!element && node.form.input.leaving.has(node)) node.form.on.inputLeft(node, false);
      if (!element) return;
      // A kit's instance has no such method, and nor has a node of React Native.
      if ((element as Partial<Element>).matches) {
        if (mayHaveEarlyInput) {
          takeEarlyInput(binding);
          takeRestoredInput(binding);
        }
        release = attach(binding, element as HTMLInputElement, mayHaveEarlyInput);
        mayHaveEarlyInput = false;
      }
      if (wasBound(element)) return;
      markBound(element, node);
      node.form.on.inputArrived(node);
      takeAwaitedFocus(node);
    },
  };
  if (canHideText(type)) node.form.input.silent.add(binding);
  return binding;
}

/** Ant Design gives a proxy of its input, which the browser's own methods refuse. */
function withoutProxy(given: unknown): unknown {
  const element = given as (Node & { nativeElement?: Node }) | null;
  return (element?.nodeType && element.nativeElement) || given;
}

function attach(binding: Binding, element: HTMLInputElement, isHydrated: boolean): () => void {
  const { type, shown } = binding;
  if (process.env.NODE_ENV !== 'production') warnOfMisfit(binding);
  // React 18 renames the radios of moved rows one by one, and the browser unticks those whose names meet meanwhile.
  if (type === 'radio' && element.type === type && !isHydrated) element.checked = !!shown?.checked;

  if (process.env.NODE_ENV !== 'production' && !wasBound(element)) warnOfBrowserCheck(binding, element);
  const unwatch = watchRoot(element.getRootNode());
  const control = (canHideText(type) ? elementOf(binding) : element) as HTMLInputElement;
  const stopTending = tend(binding, control);
  // Most inputs need no function of their own for this.
  if (!stopTending) return unwatch;
  return () => {
    unwatch();
    stopTending();
  };
}

function tend(binding: Binding, control: HTMLInputElement): (() => void) | undefined {
  if (control.type === 'file' && binding.type === 'file') return tendFile(binding, control);
  if (canHideText(control.type)) return tendHiddenText(binding, control);
  return control.localName === 'select' && binding.shown ? tendSelect(binding, control as never) : undefined;
}

/** React does not control a file input, so it is emptied here once the field has something else. */
function tendFile(binding: Binding, element: HTMLInputElement): () => void {
  function dropStaleFile(): void {
    const { value, input } = binding.node;
    const file = element.files?.[0];
    const isOwnFile = value === binding.picked?.value || value === file || (isList(value) && value.includes(file));
    if (!input.typed?.error && (isBlank(value) || !isOwnFile)) element.value = '';
  }
  dropStaleFile();
  return subscribe(binding.node, dropStaleFile);
}

/** While the value stays empty, React reports no change, and Chromium sends no `input` event for a date. */
function tendHiddenText(binding: Binding, element: HTMLInputElement): () => void {
  const { node } = binding;
  const ask = () => askElement(binding, true);
  let { typed } = node.input;
  const unsubscribe = subscribe(node, () => {
    if (typed && !node.input.typed && hidesText(element)) {
      // WebKit keeps half a date when it is given the empty value that it reports already.
      element.valueAsNumber = 0;
      // It may also send a `focusin` at that, in which React renders.
      element.value = (binding.shown?.value ?? '') as string;
    }
    typed = node.input.typed;
  });
  node.form.input.silent.add(binding);
  freezeDefaultWhileHiding(element);
  const stopAsking = addListeners(element, { input: ask, keyup: ask });
  const stopSettling = isDateType(element.type) ? settleOnEnter(element) : undefined;
  return () => {
    stopSettling?.();
    unsubscribe();
    stopAsking();
  };
}

/** Firefox shows a digit that another may follow, but takes it in only at a blur, and Enter submits without it. */
function settleOnEnter(element: HTMLInputElement): () => void {
  let isPending = false;
  function hear(event: Event): void {
    const { key = '' } = event as KeyboardEvent;
    if (key === 'Enter' && isPending) {
      element.blur();
      element.focus();
    }
    isPending = /^\d$/.test(key);
  }
  return addListeners(element, { keydown: hear, input: hear });
}

/**
 * Brings the field up to date with an empty-looking element. One that has been mounted anew has lost the hidden text,
 * and counts as emptied only once the user has been in it.
 */
export function askElement(binding: Binding, isUserInIt?: boolean): void {
  const { node, shown } = binding;
  if (!node.form.input.silent.has(binding)) return;
  const element = elementOf(binding) as Target | undefined;
  if (element?.value !== '' || shown?.value !== '') return;
  const { typed } = node.input;
  const hiddenIn = typed?.type === binding.type && typed?.hiddenIn;
  const isOutOfSync = hidesText(element) ? !hiddenIn : hiddenIn && (isUserInIt || hiddenIn === element);
  if (isOutOfSync) binding.onChange?.({ target: element });
}

export const askElements = (form: FormCore): void => form.input.silent.forEach((binding) => askElement(binding));

export function forgetBindings(node: FieldNode): void {
  bindingsOf(node).forEach((binding) => node.form.input.silent.delete(binding));
}
