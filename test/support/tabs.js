// What tells one tab from another, for forms that share one jsdom: Web Locks, and a sessionStorage for each tab.

/** Gives `navigator` the part of Web Locks that a browser has. `crash()` ends all locks and tells nobody. */
export function installLocks() {
  const held = new Set();
  async function request(name, ...rest) {
    const [callback, { ifAvailable } = {}] = rest.reverse();
    if (ifAvailable) return Promise.resolve().then(() => callback(held.has(name) ? null : { name }));
    held.add(name);
    try {
      return await callback({ name });
    } finally {
      held.delete(name);
    }
  }
  Object.defineProperty(navigator, 'locks', { value: { request }, configurable: true });
  return { held, crash: () => held.clear(), uninstall: () => delete navigator.locks };
}

/** Gives a function that runs its work with that tab's own sessionStorage. */
export function createTab() {
  let items = {};
  return async (work) => {
    sessionStorage.clear();
    for (const [key, value] of Object.entries(items)) sessionStorage.setItem(key, value);
    try {
      return await work();
    } finally {
      items = { ...sessionStorage };
      sessionStorage.clear();
    }
  };
}
