// Starts WebKitGTK's MiniBrowser through its driver, and talks plain WebDriver to it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { expect } from '@playwright/test';
import { findBrowser } from '../../../scripts/chromium.js';

/** Debian keeps the browser off the `PATH`, in a folder that is named after the processor. */
const installed = readdirSync('/usr/lib')
  .map((folder) => `/usr/lib/${folder}/webkit2gtk-4.1/MiniBrowser`)
  .find(existsSync);

const DRIVER = findBrowser("WebKit's driver", 'WEBKIT_DRIVER', 'WebKitWebDriver', 'webkit2gtk-driver');
const BROWSER = findBrowser('WebKit', 'WEBKIT', installed ?? 'MiniBrowser', 'webkit2gtk-driver');

const ENVIRONMENT = {
  // The window goes to Xvfb even on a Wayland desktop.
  GDK_BACKEND: 'x11',
  // The specs type a date's month first.
  LC_ALL: 'C.UTF-8',
  NO_AT_BRIDGE: '1',
  // Xvfb has no GPU, and to emulate one is slow.
  WEBKIT_DISABLE_COMPOSITING_MODE: '1',
  WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1',
};

/** The driver cannot pick a port and say which. */
async function findFreePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function request(method, url, body = method === 'POST' ? {} : undefined) {
  const response = await fetch(url, { method, body: JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebDriver: ${value.error}. ${value.message}`);
  return value;
}

/** `proxy` is a host and port. `send(method, path, body)` gives the value of a command of the session. */
export async function launch({ proxy, viewport, timezoneId }) {
  const port = await findFreePort();
  const origin = `http://127.0.0.1:${port}`;
  const driver = spawn(DRIVER, ['--host=127.0.0.1', `--port=${port}`], {
    env: { ...process.env, ...ENVIRONMENT },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  // A worker whose last command hangs never gets to `close`.
  process.once('exit', () => driver.kill());
  let output = '';
  driver.stderr.on('data', (text) => (output += text));

  // No back-forward cache, as in Playwright's Chromium, so that Back loads the page again.
  const args = ['--automation', '--enable-page-cache=false', ...(timezoneId ? [`--time-zone=${timezoneId}`] : [])];
  const alwaysMatch = {
    proxy: { proxyType: 'manual', httpProxy: proxy },
    'webkitgtk:browserOptions': { binary: BROWSER, args },
  };

  try {
    await expect(() => request('GET', `${origin}/status`)).toPass({ intervals: [50], timeout: 15_000 });
    const { sessionId } = await request('POST', `${origin}/session`, { capabilities: { alwaysMatch } });
    const send = (method, path, body) => request(method, `${origin}/session/${sessionId}${path}`, body);
    await send('POST', '/window/rect', viewport);
    return { send, close: () => send('DELETE', '').finally(() => driver.kill()) };
  } catch (cause) {
    driver.kill();
    throw new Error(`Cannot start WebKit.\n${output}`, { cause });
  }
}
