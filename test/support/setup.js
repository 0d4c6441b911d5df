import { format } from 'node:util';

/* eslint-disable @typescript-eslint/no-require-imports -- a test without a page need not wait for these to load */
if (globalThis.document) {
  require('@testing-library/jest-dom');
  require('@testing-library/dom').configure({ asyncUtilTimeout: 120_000 });
}
/* eslint-enable @typescript-eslint/no-require-imports */

// React takes a stack trace for each element, and `expect` for each call.
Error.stackTraceLimit = 20;

let printed;

/** Takes what has been printed so far. Whatever a test leaves untaken fails it, so React's warnings cannot hide. */
globalThis.takeWarnings = () => printed.splice(0);

beforeEach(() => {
  printed = [];
  for (const level of ['warn', 'error']) {
    jest.spyOn(console, level).mockImplementation((...parts) => printed.push(format(...parts)));
  }
});

afterEach(() => {
  jest.restoreAllMocks();
  jest.useRealTimers();
  expect(printed).toEqual([]);
});
