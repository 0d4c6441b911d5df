// Listening to the page as a whole. React Native has none.

/** `hidden` is a `visibilitychange` that hides the page. */
export type PageListeners = Partial<
  Record<
    'pagehide' | 'pageshow' | 'storage' | 'beforeunload' | 'online' | 'hidden' | 'focusout',
    (event: Event) => void
  >
>;

/** Gives a function that turns the listeners on and off. */
export function pageSwitch(listeners: PageListeners): (isOn: boolean) => void {
  const page: Document | undefined = globalThis.document;
  const bindings = Object.entries(listeners).map(([name, listener]) => ({
    target: name === 'hidden' || name === 'focusout' ? page : page?.defaultView,
    type: name === 'hidden' ? 'visibilitychange' : name,
    call: (event: Event) => (name !== 'hidden' || page?.visibilityState === 'hidden') && listener(event),
  }));
  let wasOn = false;

  return (isOn) => {
    if (isOn === wasOn) return;
    wasOn = isOn;
    for (const { target, type, call } of bindings)
      target?.[isOn ? 'addEventListener' : 'removeEventListener'](type, call);
  };
}

/** For `beforeunload`. A listener may keep the page out of the back-forward cache, so add it only while it is needed. */
export function askBeforeLeaving(event: Event): void {
  event.preventDefault();
  event.returnValue = true;
}

export type Listeners = Record<string, (event: Event) => void>;

/** Returns a function that stops. */
export function addListeners(target: EventTarget, listeners: Listeners, isCapturing?: boolean): () => void {
  const entries = Object.entries(listeners);
  for (const [type, listener] of entries) target.addEventListener(type, listener, isCapturing);
  return () => {
    for (const [type, listener] of entries) target.removeEventListener(type, listener, isCapturing);
  };
}

type OwnMethod = 'closest' | 'getAttribute' | 'contains' | 'querySelectorAll' | 'reset';

/** For an element that may be a `<form>`, where a control hides the method that has its name. */
export const callOwn = <Name extends OwnMethod>(
  element: Element,
  name: Name,
  argument?: unknown,
): ReturnType<HTMLFormElement[Name]> => Object.getPrototypeOf(element)[name]?.call(element, argument);
