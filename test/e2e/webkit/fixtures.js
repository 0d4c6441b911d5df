// Playwright's `test` and `expect`, for a page that WebKit's own driver drives.
import { EventEmitter } from 'node:events';
import { test as base } from '@playwright/test';
import { adaptPage } from '../adapter/page.js';
import { launch } from './driver.js';
import { noteEvents } from './inPage.js';
import { BLANK_PATH, startProxy } from './proxy.js';
import { createTab } from './tab.js';

export { expect } from '../adapter/expect.js';

export const test = base.extend({
  /** To start the browser takes longer than most tests do, so they share it while their options are the same. */
  webkit: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, provide) => {
      const proxy = await startProxy();
      let session, launchedWith;
      async function sessionFor(options) {
        if (launchedWith === JSON.stringify(options)) return session;
        await session?.close();
        session = await launch({ ...options, proxy: proxy.address });
        launchedWith = JSON.stringify(options);
        return session;
      }
      await provide({ proxy, sessionFor });
      await session?.close();
      proxy.close();
    },
    { scope: 'worker', timeout: 60_000 },
  ],

  /** The tabs of one test. The first stays for the next test, and nothing that is stored does. */
  tabs: async ({ webkit: { proxy, sessionFor }, viewport, timezoneId }, provide) => {
    const { send } = await sessionFor({ viewport, timezoneId });
    const { scripts, origins } = proxy;
    const events = new EventEmitter();
    const tabs = new Map();
    const firstHandle = await send('GET', '/window');
    let current = firstHandle;

    function add(handle) {
      async function sendToTab(...command) {
        if (current !== handle) await send('POST', '/window', { handle });
        current = handle;
        return send(...command);
      }
      tabs.set(handle, createTab({ send: sendToTab, events, scripts }));
      return tabs.get(handle);
    }

    const first = add(firstHandle);
    async function open() {
      await first.bringToFront();
      // The driver never ends a click in a second tab of one window.
      return add((await send('POST', '/window/new', { type: 'window' })).handle);
    }
    async function hearEvents() {
      for (const handle of await send('GET', '/window/handles')) await tabs.get(handle).hearEvents();
    }

    scripts.splice(0, Infinity, noteEvents);
    await provide({ first, open, events, hearEvents });

    for (const handle of await send('GET', '/window/handles')) {
      if (handle !== firstHandle) await tabs.get(handle).close();
    }
    for (const origin of origins) {
      await first.goto(origin + BLANK_PATH);
      await first.evaluate(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));
    }
    origins.clear();
    await send('DELETE', '/actions');
  },

  page: ({ tabs, baseURL }, provide) => provide(adaptPage(tabs.first, baseURL)),

  context: ({ tabs, baseURL }, provide) =>
    provide({
      newPage: async () => adaptPage(await tabs.open(), baseURL),
      // The header is for the gallery's API, which these specs do not call.
      setExtraHTTPHeaders: async () => {},
      hearEvents: tabs.hearEvents,
      on(event, listener) {
        if (event === 'weberror') tabs.events.on('pageerror', (error) => listener({ error: () => error }));
        else tabs.events.on(event, listener);
      },
    }),
});
