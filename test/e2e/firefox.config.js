import { defineConfig } from '@playwright/test';
import chromium from './playwright.config.js';

// A config cannot replace a fixture, so support.js does it.
process.env.E2E_BROWSER = 'firefox';

export default defineConfig({
  ...chromium,
  testMatch: ['focus', 'inputs', 'multipart', 'pageAndForm', 'selects', 'served', 'tabs', 'unreadable'].map(
    (name) => `${name}.spec.js`,
  ),
  use: { baseURL: chromium.use.baseURL, viewport: chromium.use.viewport },
  webServer: { ...chromium.webServer, command: 'node server.js --no-gallery' },
});
