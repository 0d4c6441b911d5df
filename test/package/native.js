// An app on React Native's own Jest preset. Its inputs are bound by the manual's recipe.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromHere, run } from './shell.js';

const RECIPE = /^```ts\n(?<code>\/\/ (?<file>useTextInput\.ts)\n[^]*?)^```$/m;

// The tests are a `.spec`, which the checkout's own Jest does not look for.
const JEST = {
  preset: 'react-native',
  testMatch: ['<rootDir>/src/*.spec.jsx'],
  // Metro compiles the packages too, so the library runs as React Native's Babel preset has rewritten it.
  transform: { '\\.(jsx|cjs)$': 'babel-jest' },
  transformIgnorePatterns: ['node_modules/(?!(react-native|@react-native|keypath-form)/)'],
  cacheDirectory: '<rootDir>/cache',
  // The first render compiles much of React Native.
  testTimeout: 120_000,
};
const BABEL = { presets: ['module:@react-native/babel-preset'] };

/** Reads the recipe where it is installed, so the package has to carry it. */
export function writeNativeApp(folder) {
  cpSync(fromHere('native'), join(folder, 'src'), { recursive: true });
  const page = readFileSync(join(folder, 'node_modules/keypath-form/docs/guides/ui-kits.md'), 'utf8');
  const recipe = RECIPE.exec(page.replaceAll('\r\n', '\n'))?.groups;
  assert(recipe, 'docs/guides/ui-kits.md has no sample whose first line names useTextInput.ts.');
  writeFileSync(join(folder, 'src', recipe.file), recipe.code);
  writeFileSync(join(folder, 'jest.config.json'), JSON.stringify(JEST));
  writeFileSync(join(folder, 'babel.config.json'), JSON.stringify(BABEL));
}

export const testNativeApp = (folder) =>
  run(folder, process.execPath, 'node_modules/jest/bin/jest.js', '--runInBand', '--no-watchman');
