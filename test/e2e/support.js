import { randomUUID } from 'node:crypto';
import * as playwright from '@playwright/test';

const browser = process.env.E2E_BROWSER;

export const isChromium = !browser;
export const isFirefox = browser === 'firefox';
export const isWebKit = browser === 'webkit';

const driver = isChromium ? playwright : await import(`./${browser}/fixtures.js`);

export const { expect } = driver;

export const test = driver.test.extend({
  /** The API keeps separate data for each value of this header, so no test sees another's saves. */
  sandbox: [
    ({ context }, provide) => context.setExtraHTTPHeaders({ 'X-Sandbox': randomUUID() }).then(provide),
    { auto: true },
  ],

  /** Every test fails on any console output or uncaught error. */
  silentConsole: [
    async ({ context }, provide) => {
      const allowed = [/^debug: \[vite\] connect/];
      const heard = [];
      context.on('console', (message) => heard.push(`${message.type()}: ${message.text()}`));
      context.on('weberror', (failure) => heard.push(`uncaught: ${failure.error().stack}`));

      // Chromium itself logs each HTTP error, so a test that provokes one names its status.
      await provide({
        allow: (pattern) => allowed.push(pattern),
        allowStatus: (status) => allowed.push(new RegExp(`^error: Failed to load .* status of ${status}`)),
      });

      // WebKit tells only when it is asked.
      if (isWebKit) await context.hearEvents();
      expect(heard.filter((line) => !allowed.some((pattern) => pattern.test(line)))).toEqual([]);
    },
    { auto: true },
  ],
});

/** Opens an example of the gallery, and gives its form. */
export async function openExample(page, id) {
  await page.goto(`/#${id}`);
  const form = page.locator('form');
  await form.first().waitFor();
  return form;
}

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const input = (scope, label) => scope.getByLabel(label, { exact: true });
export const setApi = (page, condition) => page.getByRole('radio', { name: condition }).check();

/** The JSON bodies of the API requests with this method, from now on. */
export function recordBodies(page, method) {
  const bodies = [];
  page.on('request', (request) => request.method() === method && bodies.push(request.postDataJSON()));
  return bodies;
}

/** Keeps matching requests waiting until the returned function is called. */
export async function holdRequests(page, url) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(url, (route) => released.then(() => route.continue()));
  return release;
}

/** Lets the server store the next matching request, whose answer never comes. The returned function waits for that. */
export async function loseNextAnswer(page, url) {
  let resolve;
  const stored = new Promise((settle) => (resolve = settle));
  await page.route(url, (route) => route.fetch().then(resolve), { times: 1 });
  return () => stored;
}

export const readStored = async (page, path) => (await page.request.get(`/api${path}`)).json();

/** Saves as someone else would, after `change` has edited a copy of the stored record. */
export async function saveElsewhere(page, path, change) {
  const record = await readStored(page, path);
  change(record);
  await page.request.patch(`/api${path}`, { data: record });
}

/** Whether the middle of the element is on screen, with nothing on top of it. */
export const isUncovered = (locator) =>
  locator.evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  });
