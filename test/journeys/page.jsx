// One life of the page, from its load to its end, and what a user can see and do on it.
import { idle } from './tasks';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App, SOURCES } from './App';
import { createStore } from './store';

// React overrides `value` on each input, and takes no notice of a change that goes through its override.
const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set;

/** Returns a function that removes every listener that has been added to `target` since. */
function trackListeners(target) {
  const { addEventListener } = target;
  const added = [];
  target.addEventListener = (...args) => {
    added.push(args);
    addEventListener.apply(target, args);
  };
  return () => {
    target.addEventListener = addEventListener;
    added.forEach((args) => target.removeEventListener(...args));
  };
}

export function loadPage({ settings, server, clock, drafts, send, complain }, openId, Root = App) {
  const untrack = [window, document].map(trackListeners);
  window.addEventListener('error', (event) => complain(event.error.stack));

  const store = createStore({ notes: server.notes(), openId, isOptimistic: settings.isOptimistic });
  const storage = {
    getItem: (key) => drafts.get(key) ?? null,
    setItem: (key, text) => drafts.set(key, text),
    removeItem: (key) => drafts.delete(key),
  };
  const onError = (error) => complain(error.message);
  const app = <Root app={{ settings, store, storage, send, onError, source: SOURCES[settings.source](store) }} />;
  const container = document.body.appendChild(document.createElement('div'));
  createRoot(container).render(settings.isStrict ? <StrictMode>{app}</StrictMode> : app);

  const all = (tag, within = container) => [...within.getElementsByTagName(tag)];

  async function focus(element) {
    element.focus();
    await idle();
  }

  return {
    store,
    openId: () => store.getState().selection.id,
    inputs: () => all('input'),
    buttons: (name) => all('button').filter((button) => button.name === name && !button.disabled),
    unsaved: () => all('output').map((output) => output.textContent),

    read() {
      const [title, body] = all('input').map((input) => input.value);
      const rows = all('fieldset').map((row) => all('input', row).map((input) => input.value));
      return { title, body, rows: rows.map(([name, amount]) => ({ id: '', name, amount })) };
    },

    async edit(input, change) {
      await focus(input);
      setValue.call(input, change(input.value));
      input.dispatchEvent(new Event('input', { bubbles: true }));
      await idle();
    },

    async click(button) {
      await focus(button);
      button.click();
      await idle();
    },

    async fire(type) {
      window.dispatchEvent(new Event(type));
      await idle();
    },

    /** Nothing unmounts when a page closes. Its code is just never called again. */
    close() {
      untrack.forEach((removeListeners) => removeListeners());
      clock.dropTimers();
      container.remove();
    },
  };
}
