// The reset of a `<form>`, which would put the markup's defaults into its elements and tell nobody.
import { isEvent } from '../../data/convert';
import { callOwn, type Listeners } from '../../runtime/page';
import { delay, soon } from '../../runtime/timing';
import type { FieldNode } from '../model';

const NO_FORM = 'keypath-form-resetting';

const bound = /* @__PURE__ */ new WeakMap<object, FieldNode>();
/** The forms that React will reset, once their actions have ended, and those whose reset button has been pressed. */
const inAction = /* @__PURE__ */ new WeakSet<object>();
const pressed = /* @__PURE__ */ new WeakMap<object, Event>();
let latestReset: Event | undefined;
let isByReact = false;

export const RESET_LISTENERS: Listeners = {
  click: noteButton,
  submit: noteAction,
  reset: detachDuringReset,
};

export const markBound = (element: unknown, node: FieldNode): void =>
  void (Object(element) === element && bound.set(element!, node));

export const wasBound = (element: object): boolean => bound.has(element);

export const isResetting = (): boolean => !!latestReset?.eventPhase;

/**
 * Whether a call comes from an event that is not meant for the form. React resets a `<form>` after its action, however
 * that has ended, and bubbles the `submit` and `reset` of a dialog's form through its portal to the form behind it.
 */
export function isStrayEvent(event: unknown): boolean {
  if (isResetting() && isByReact) return true;
  if (!isEvent(event) || (event.type !== 'submit' && event.type !== 'reset')) return false;
  return event.target !== event.currentTarget && String(event.currentTarget) === '[object HTMLFormElement]';
}

function noteButton(event: Event): void {
  const button = callOwn(event.target as Element, 'closest', '[type=reset]') as HTMLButtonElement | null;
  if (button?.form) pressed.set(button.form, event);
}

/** Only the element's props tell of a function, since with a permalink its attribute is an ordinary address. */
function noteAction(event: Event): void {
  const { target: form, submitter } = event as SubmitEvent;
  if (typeof (propsOf(submitter)?.formAction ?? propsOf(form)?.action) === 'function') inAction.add(form!);
}

function propsOf(element: object | null | undefined): Record<string, unknown> | undefined {
  return Object.entries(element ?? {}).find(([key]) => key.startsWith('__reactProps$'))?.[1];
}

/** Bound elements leave their `<form>` for the while, which also keeps a chosen file and half a date. */
function detachDuringReset(event: Event): void {
  const form = event.target as HTMLFormElement;
  const isByButton = pressed.get(form)?.defaultPrevented === false;
  pressed.delete(form);
  latestReset = event;
  isByReact = !isByButton && inAction.delete(form);

  const isBound = (node: Node | null): boolean =>
    !!node && node !== form && (bound.has(node) || isBound(node.parentNode));
  // A control that is called "elements" hides the form's own property.
  const controls: HTMLInputElement[] = [...(Reflect.get(Object.getPrototypeOf(form), 'elements', form) ?? [])];
  // A kit posts its value through a hidden control beside the bound one, under the field's name.
  const names = new Set(controls.map((control) => bound.get(control)?.keypath));
  const kept = controls.filter((control) => isBound(control) || names.has(control.name));
  const formIds = new Map(kept.map((control) => [control, control.getAttribute('form')]));
  formIds.forEach((_, control) => control.setAttribute('form', NO_FORM));

  function comeBack(): void {
    if (latestReset === event) latestReset = undefined;
    formIds.forEach((id, control) =>
      id === null ? control.removeAttribute('form') : control.setAttribute('form', id),
    );
  }
  // After a click, microtasks run between the listeners, while the reset is yet to come.
  soon(() => (event.eventPhase ? delay(comeBack, 0) : comeBack()));
}
