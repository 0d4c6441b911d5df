// The app of the guide to NuclearJS. Its store, its editors and its webpack configuration are their own samples.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { fromHere, run } from './shell.js';

const CONFIG = 'webpack.config.js';
const PAGES = ['guides/nuclear.md', 'setup.md'];
const SAMPLE = /^```jsx?\n(?<code>(?:\/\/ (?<file>[\w.]+)\n)?[^]*?)^```$/gm;

/** Reads the pages where they are installed, so the package has to carry them. */
export function writeApp(folder) {
  cpSync(fromHere('nuclear/src'), join(folder, 'src'), { recursive: true });
  const read = (name) => readFileSync(join(folder, 'node_modules/keypath-form/docs', name), 'utf8');
  for (const { groups } of PAGES.map(read).join('\n').replaceAll('\r\n', '\n').matchAll(SAMPLE)) {
    assert(groups.file, `Start this sample with its file name, so that it can be run:\n${groups.code}`);
    writeFileSync(join(folder, groups.file === CONFIG ? '' : 'src', groups.file), groups.code);
  }
}

export async function bundleAndUse(folder, mode) {
  const require = createRequire(join(folder, CONFIG));
  const config = require(`./${CONFIG}`);
  // Babel looks for its plugins from the working directory, which is the checkout's.
  for (const { options } of config.module.rules) options.cwd = folder;

  const path = join(folder, mode);
  const settings = { ...config, mode, context: folder, output: { path }, performance: false };
  const stats = await promisify(require('webpack'))(settings);
  assert(!stats.hasErrors() && !stats.hasWarnings(), stats.toString('errors-warnings'));
  await run(folder, process.execPath, '--test-reporter=spec', fromHere('nuclear/use.js'), join(path, 'main.js'));
}
