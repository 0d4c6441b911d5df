// Playwright's `test` and `expect`, for a page that Puppeteer drives.
import { test as base, expect as baseExpect } from '@playwright/test';
import { launch } from 'puppeteer-core';
import { launchOptions } from '../../../scripts/firefox.js';
import { adaptPage } from './page.js';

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

/** A matcher that waits until what `read` finds at a locator is as expected. */
const waiting = (read, compare = 'toBe') =>
  async function (locator, expected = true) {
    const poll = baseExpect.poll(() => read(locator));
    await (this.isNot ? poll.not : poll)[compare](expected);
    return { pass: !this.isNot, message: () => '' };
  };

const ofElement = (read, compare) => waiting((locator) => locator.evaluate(read), compare);

export const expect = baseExpect.extend({
  toHaveCount: waiting((locator) => locator.count()),
  toHaveValue: ofElement((element) => element.value),
  toHaveText: ofElement((element) => element.textContent),
  toContainText: ofElement((element) => element.textContent, 'toContain'),
  toBeChecked: ofElement((element) => element.checked),
  toBeFocused: ofElement((element) => element === document.activeElement),
  toHaveAccessibleDescription: ofElement(
    (element) => document.getElementById(element.getAttribute('aria-describedby'))?.textContent ?? '',
  ),
  toHaveAttribute(locator, name, value) {
    const read = () => locator.evaluate((element, name) => element.getAttribute(name), name);
    return waiting(read).call(this, locator, value);
  },
});
