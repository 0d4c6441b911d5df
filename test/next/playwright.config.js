// Drives the production build of examples/next, which scripts/build-next.js makes.
import { defineConfig } from '@playwright/test';
import { launchOptions } from '../../scripts/chromium.js';

export default defineConfig({
  testMatch: '*.spec.js',
  outputDir: '../../test-results/next',
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  timeout: 60_000,
  expect: { timeout: 15_000 },
  use: { launchOptions, baseURL: process.env.SHOP_URL },
  webServer: {
    command: 'npm start -- --port 0',
    cwd: '../../examples/next',
    env: { NEXT_TELEMETRY_DISABLED: '1' },
    // Playwright hands a named group to the workers as an environment variable.
    wait: { stdout: /(?<SHOP_URL>http:\/\/127\.0\.0\.1:\d+)/ },
  },
});
