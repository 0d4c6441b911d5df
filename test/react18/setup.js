import * as Immutable from 'immutable';
import { format } from 'node:util';
import * as React from 'react';

// Without this, a mapping that no longer applied would quietly repeat the main run.
if (!React.version.startsWith('18.') || !Immutable.version.startsWith('4.')) {
  throw new Error(`Expected React 18 and Immutable 4, but got ${React.version} and ${Immutable.version}.`);
}

/** What React 18 prints, and React 19 does not, about things that the tests do on purpose. */
const EXPECTED = [
  // An error in a render is logged even if a boundary or the test catches it. One that nothing catches still throws.
  /^Error: Uncaught \[[^]*\bat (Object\.)?invokeGuardedCallbackDev\b/,
  /^The above error occurred in /,
  // One of the limits in docs/setup.md.
  /^Warning: \S+ Support for defaultProps will be removed from function components/,
];

// Tests of hydration run the server's renderer beside a window. In the node environment this warning still counts.
if (typeof window !== 'undefined') EXPECTED.push(/^Warning: useLayoutEffect does nothing on the server/);

beforeEach(() => {
  const record = console.error.getMockImplementation();
  console.error.mockImplementation((...parts) => {
    if (!EXPECTED.some((pattern) => pattern.test(format(...parts)))) record(...parts);
  });
});
