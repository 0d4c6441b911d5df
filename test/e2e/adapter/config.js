import { defineConfig } from '@playwright/test';
import chromium from '../playwright.config.js';

/** The specs that read elements or post forms. */
const SPECS = ['focus', 'inputs', 'multipart', 'names', 'pageAndForm', 'selects', 'served', 'tabs', 'unreadable'];

export function configFor(browser) {
  // A config cannot replace a fixture, so support.js does it.
  process.env.E2E_BROWSER = browser;

  return defineConfig({
    ...chromium,
    testMatch: SPECS.map((name) => `${name}.spec.js`),
    use: { baseURL: chromium.use.baseURL, viewport: chromium.use.viewport },
    webServer: { ...chromium.webServer, command: 'node server.js --no-gallery' },
  });
}
