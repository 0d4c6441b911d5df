import { once } from 'node:events';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { test as base } from '../support.js';

const fromHere = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Playwright compiles JSX for its own component tests, and not for React. */
export const bundle = (entry, options) =>
  build({
    entryPoints: [entry],
    bundle: true,
    jsx: 'automatic',
    tsconfigRaw: {},
    alias: { 'keypath-form': fromHere('../../../src/index.ts') },
    ...options,
  });

const HEAD = `<!doctype html><meta charset="utf-8"><title>Served</title><link rel="icon" href="data:,">
<script>window.__REACT_DEVTOOLS_GLOBAL_HOOK__ ??= { isDisabled: true };</script>`;

/** When a page is hydrated, as against the browser's own work on it. */
export const TIMINGS = {
  'while it is parsed': '<script src="/client.js"></script><script src="/held.js"></script>',
  'before it has loaded': '<script src="/client.js" defer></script><img src="/held.svg" alt="">',
  'after it has loaded': `<script>onload = () => setTimeout(() => import('/client.js'))</script>`,
};

/** In place of a timing: the page is hydrated when the test calls `window.hydrate`. */
export const ON_REQUEST = 'on request';

const SCRIPTS = { ...TIMINGS, [ON_REQUEST]: `<script>window.hydrate = () => void import('/client.js')</script>` };

// WebKit rejects a fetch that is still under way when a test leaves the page.
const RELEASE = `<script>(function wait() {
  window.form ? fetch('/hydrated').catch(() => {}) : setTimeout(wait, 10);
})()</script>`;

export const test = base.extend({
  bundles: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, provide, { project, workerIndex }) => {
      const outfile = join(project.outputDir, `served-${workerIndex}.cjs`);
      await bundle(fromHere('server.jsx'), { outfile, platform: 'node' });
      const { outputFiles } = await bundle(fromHere('client.jsx'), { write: false });
      await provide({ ...createRequire(import.meta.url)(outfile), client: outputFiles[0].text });
    },
    { scope: 'worker' },
  ],

  /**
   * Starts a server and gives its address. `answer({ path, body, formData })` gives `{ redirect }`, or the `page` to
   * render with its props.
   */
  serve: async ({ bundles }, provide) => {
    const server = createServer();
    await once(server.listen(0, '127.0.0.1'), 'listening');

    await provide((answer, timing = 'before it has loaded') => {
      let hydrated;
      server.on('request', async (request, response) => {
        const { url: path, method, headers } = request;
        const send = (type, text) =>
          response.writeHead(200, { 'Content-Type': type, 'Cache-Control': 'no-cache' }).end(text);
        if (path === '/client.js') return send('text/javascript', bundles.client);
        if (path === '/elsewhere') return send('text/html', `${HEAD}<script>window.isElsewhere = true</script>`);
        if (path === '/hydrated') return send('text/plain', server.emit('hydrated') ? 'Released' : '');
        if (path === '/held.js') return hydrated.then(() => send('text/javascript', ''));
        if (path === '/held.svg')
          return hydrated.then(() => send('image/svg+xml', '<svg xmlns="http://www.w3.org/2000/svg"/>'));

        const body = method === 'POST' ? await buffer(request) : undefined;
        const formData = body && (await new Response(body, { headers }).formData());
        const { redirect, ...served } = await answer({ path, body, formData });
        if (redirect) return response.writeHead(303, { Location: redirect }).end();

        hydrated = once(server, 'hydrated');
        const data = `<script>window.served = ${JSON.stringify(served)}</script>`;
        send('text/html', `${HEAD}<div id="root">${bundles.render(served)}</div>${data}${RELEASE}${SCRIPTS[timing]}`);
      });
      return `http://127.0.0.1:${server.address().port}`;
    });

    server.close();
    server.closeAllConnections();
  },
});

/** Waits until `action` has led to another document, and that is loaded and hydrated. */
export async function navigate(page, action) {
  await page.evaluate(() => (window.isLeft = true));
  await action();
  await page.waitForFunction(
    () => !window.isLeft && document.readyState === 'complete' && Boolean(window.form || window.isElsewhere),
  );
}

export const visit = (page, url) => navigate(page, () => page.goto(url));
