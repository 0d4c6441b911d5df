// A stand-in for React Native 0.82 and later, whose refs look like DOM nodes and have only some of their members.
// React DOM draws into a page that nothing else can reach, which plays the native tree. For `@jest-environment node`.
import { act, forwardRef, useImperativeHandle, useLayoutEffect, useRef, useState } from 'react';

// It borrows Jest's jsdom.
const { JSDOM } = jest.requireActual(require.resolve('jsdom', { paths: [require.resolve('jest-environment-jsdom')] }));

/** In all of them, an element has no `addEventListener`. */
export const RELEASES = [
  { name: '0.82 to 0.87', hasEventTarget: false },
  { name: '0.88 and 0.89', hasEventTarget: true },
];

const CONTAINED_BY = 16;

/** The native side of each node, and the way back. */
const views = new WeakMap();
const nodes = new WeakMap();

function link(node, view) {
  views.set(node, view);
  nodes.set(view, node);
  return node;
}

/** These exist, and the stand-in does not know their answers. A test that comes to need one fails, and says so. */
function addUnplayed({ prototype }, { properties, methods = '' }) {
  const refuse = (name) => () => {
    throw new Error(`React Native has "${name}", but its stand-in does not play it yet.`);
  };
  for (const name of properties.match(/\w+/g)) Object.defineProperty(prototype, name, { get: refuse(name) });
  for (const name of methods.match(/\w+/g) ?? []) Object.defineProperty(prototype, name, { value: refuse(name) });
}

/** The constants, such as `DOCUMENT_POSITION_FOLLOWING`, are not on the nodes. */
function defineNodes({ hasEventTarget }, keyboard) {
  class NativeNode {
    get isConnected() {
      return views.get(this).isConnected;
    }
    get ownerDocument() {
      return nodes.get(views.get(this).ownerDocument) ?? null;
    }
    getRootNode() {
      return (this.isConnected && this.ownerDocument) || this;
    }
    compareDocumentPosition(other) {
      if (other == null) throw new TypeError(`Cannot read properties of ${other}`);
      return views.has(other) ? views.get(this).compareDocumentPosition(views.get(other)) : 1;
    }
    contains(other) {
      return other === this || !!(this.compareDocumentPosition(other) & CONTAINED_BY);
    }
  }
  addUnplayed(NativeNode, {
    properties: `childNodes children childElementCount firstChild lastChild firstElementChild lastElementChild
      nextSibling previousSibling parentNode nodeName nodeValue textContent`,
    methods: 'hasChildNodes',
  });

  class NativeDocument extends NativeNode {
    get nodeType() {
      return 9;
    }
    get parentElement() {
      return null;
    }
  }
  addUnplayed(NativeDocument, { properties: 'documentElement', methods: 'getElementById' });

  class NativeElement extends NativeNode {
    get nodeType() {
      return 1;
    }
    get parentElement() {
      const parent = views.get(this).parentElement;
      return parent && (nodes.get(parent) ?? link(new NativeElement(), parent));
    }
    /** Only a TextInput takes the focus. */
    focus() {
      if (this.isFocused) keyboard.moveTo(this);
    }
    blur() {
      if (keyboard.owner === this) keyboard.moveTo(null);
    }
  }
  addUnplayed(NativeElement, {
    properties: `id tagName nextElementSibling previousElementSibling clientHeight clientLeft clientTop clientWidth
      scrollHeight scrollLeft scrollTop scrollWidth offsetHeight offsetLeft offsetParent offsetTop offsetWidth`,
    methods: `getBoundingClientRect hasPointerCapture setPointerCapture releasePointerCapture measure measureInWindow
      measureLayout setNativeProps`,
  });

  if (hasEventTarget) {
    for (const name of ['addEventListener', 'removeEventListener', 'dispatchEvent']) {
      NativeDocument.prototype[name] = () => {};
      NativeElement.prototype[name] = undefined;
    }
  }
  return {
    createDocument: (view) => link(new NativeDocument(), view),
    elementFor: (view) => nodes.get(view) ?? link(new NativeElement(), view),
  };
}

/** An empty screen, its components, and what a user can do there. Inputs are known by their `aria-label`. */
export function createScreen(release) {
  const page = new JSDOM().window.document;
  const hosts = new Map();
  const hostOf = (label) => [...hosts.values()].find(({ props }) => props['aria-label'] === label);

  const keyboard = {
    owner: null,
    moveTo(element) {
      const previous = keyboard.owner;
      if (element === previous) return;
      keyboard.owner = element;
      // The events come back from the native side, after the call.
      queueMicrotask(() => {
        hosts.get(previous)?.props.onBlur?.(eventAt(previous));
        hosts.get(element)?.props.onFocus?.(eventAt(element));
      });
    },
  };
  const { createDocument, elementFor } = defineNodes(release, keyboard);
  createDocument(page);

  function useHost(props, ref, members) {
    const view = useRef();
    const [changeCount, setChangeCount] = useState(0);
    // As a TextInput does, it takes its element from the `ref` and gives it again after each change of the text.
    // eslint-disable-next-line react-hooks/exhaustive-deps
    useImperativeHandle(ref, () => Object.assign(elementFor(view.current), members), [changeCount]);
    useLayoutEffect(() => {
      const element = elementFor(view.current);
      hosts.set(element, { element, props, countChange: () => setChangeCount(changeCount + 1) });
      return () => void hosts.delete(element);
    });
    useLayoutEffect(() => {
      const element = elementFor(view.current);
      return () => element.blur();
    }, []);
    return <div ref={view} />;
  }

  const textMembers = {
    isFocused() {
      return keyboard.owner === this;
    },
    getNativeRef() {
      return this;
    },
    clear() {},
    setSelection() {},
  };

  // React DOM reads `window.event`, and 18 this class too. It must not see a `window` as it loads.
  const { createRoot } = jest.requireActual('react-dom/client');
  Object.assign(globalThis, { window: globalThis, HTMLIFrameElement: class {}, IS_REACT_ACT_ENVIRONMENT: true });
  const root = createRoot(page.body.appendChild(page.createElement('div')));

  return {
    TextInput: forwardRef(function TextInput(props, ref) {
      return useHost(props, ref, textMembers);
    }),
    Switch: forwardRef(function Switch(props, ref) {
      return useHost(props, ref);
    }),
    render: (children) => act(async () => root.render(children)),
    unmount: () => act(async () => root.unmount()),
    propsOf: (label) => hostOf(label).props,
    focused: () => hosts.get(keyboard.owner)?.props['aria-label'],
    tap: (label) => act(async () => hostOf(label).element.focus()),
    dismissKeyboard: () => act(async () => keyboard.moveTo(null)),
    type: (text) =>
      act(async () => {
        const { props, countChange } = hosts.get(keyboard.owner);
        props.onChangeText(text);
        countChange();
      }),
  };
}

const eventAt = (target) => ({ target, currentTarget: target, nativeEvent: {}, preventDefault() {} });
