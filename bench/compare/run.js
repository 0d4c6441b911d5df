// Prints the cells of the README's comparison, from trials that run each library in jsdom.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { JSDOM } from 'jsdom';

const root = fileURLToPath(new URL('../..', import.meta.url));

const { outputFiles } = await build({
  entryPoints: ['bench/compare/trials.js'],
  absWorkingDir: root,
  // The library would otherwise find the React of the main install.
  alias: { 'keypath-form': './src/index.ts', react: './bench/node_modules/react' },
  define: { 'process.env.NODE_ENV': '"production"' },
  globalName: 'trials',
  bundle: true,
  write: false,
});
const { window } = new JSDOM('', { runScripts: 'outside-only' });
const rows = await window.eval(`${outputFiles[0].text}; trials.runTrials()`);
window.close();

const withVersion = (name) =>
  `${name} ${JSON.parse(readFileSync(`${root}bench/node_modules/${name}/package.json`, 'utf8')).version}`;
const heading = ['When', 'keypath-form', withVersion('react-hook-form'), withVersion('@tanstack/react-form')];
for (const cells of [heading, heading.map(() => '---'), ...rows]) console.log(`| ${cells.join(' | ')} |`);
