// Playwright's `test` and `expect`, for a page that Puppeteer drives.
import { test as base } from '@playwright/test';
import { launch } from 'puppeteer-core';
import { launchOptions } from '../../../scripts/firefox.js';
import { adaptPage } from '../adapter/page.js';

export { expect } from '../adapter/expect.js';

export const test = base.extend({
  firefox: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, provide) => {
      const browser = await launch(launchOptions);
      await provide(browser);
      await browser.close();
    },
    { scope: 'worker', timeout: 60_000 },
  ],

  tab: async ({ firefox, viewport, timezoneId }, provide) => {
    const context = await firefox.createBrowserContext();
    const tab = await context.newPage();
    await tab.setViewport(viewport);
    if (timezoneId) await tab.emulateTimezone(timezoneId);
    await provide(tab);
    await context.close();
  },

  page: ({ tab, baseURL }, provide) => provide(adaptPage(tab, baseURL)),

  context: ({ tab, baseURL }, provide) =>
    provide({
      newPage: async () => adaptPage(await tab.browserContext().newPage(), baseURL),
      setExtraHTTPHeaders: (headers) => tab.setExtraHTTPHeaders(headers),
      on(event, listener) {
        if (event === 'weberror') tab.on('pageerror', (error) => listener({ error: () => error }));
        // Firefox reports React's marks for the profiler as if they were console output.
        else tab.on('console', (message) => message.type() === 'timeStamp' || listener(message));
      },
    }),
});
