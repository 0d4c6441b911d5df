import { test as base, expect } from '@playwright/test';

export { expect };

/** Fails on an uncaught error, which is also how React reports markup that does not hydrate. */
export const test = base.extend({
  pageErrors: [
    async ({ context }, run) => {
      const errors = [];
      context.on('weberror', (event) => errors.push(event.error().message));
      await run(errors);
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],
});

export const input = (page, label) => page.getByLabel(label, { exact: true });
export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const link = (page, name) => page.getByRole('link', { name, exact: true });
// Next.js has an alert of its own outside `main`, which announces each page.
export const alerts = (page) => page.getByRole('main').getByRole('alert');
export const drafts = (page) => page.evaluate(() => Object.keys({ ...localStorage, ...sessionStorage }));

export async function choose(page, label, option) {
  await input(page, label).click();
  await page.getByRole('option', { name: option }).click();
}

export const hydrated = (page) =>
  page.waitForFunction(() =>
    Object.keys(document.querySelector('main') ?? {}).some((key) => key.startsWith('__react')),
  );

export async function open(page, path) {
  await page.goto(path);
  await hydrated(page);
}

/** Delays the requests that `matches` picks, until the function that it gives is called. */
async function hold(page, matches) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**', async (route) => {
    if (matches(route.request())) await released;
    await route.fallback();
  });
  return release;
}

const isPost = (request) => request.method() === 'POST';

export const holdActions = (page) => hold(page, isPost);

export const failNextAction = (page) =>
  page.route('**', async (route) => {
    if (!isPost(route.request())) return route.fallback();
    await route.abort();
    await page.unrouteAll();
  });

/** Shows the server's markup, and gives a function that lets it hydrate. */
export async function openUnhydrated(page, path) {
  const release = await hold(page, (request) => request.resourceType() === 'script');
  await page.goto(path, { waitUntil: 'commit' });
  return () => (release(), hydrated(page));
}

/** The server keeps its data from one test to the next. */
export const unique = (name) => `${name} ${Math.random().toString(36).slice(2, 8)}`;
