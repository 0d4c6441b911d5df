import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

export const BENCH = fileURLToPath(new URL('.', import.meta.url));

/** Bytes that `withForm` and `useField` should take at most, minified and gzipped, without React and Immutable. */
export const SIZE_TARGET = 38_000;

/** A folder of the library, or the name of a dependency. */
const folderOf = (path) => /node_modules\/([^/]+)/.exec(path)?.[1] ?? dirname(path).replace(/^(dist\/esm|src)\/?/, '');

/** A production bundle of `contents`, and the modules that left code in it. */
async function bundle(contents, { source, alias, ...options }) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: BENCH },
    absWorkingDir: join(BENCH, '..'),
    alias: { 'keypath-form': source ? './src/index.ts' : './dist/esm/index.js', ...alias },
    define: { 'process.env.NODE_ENV': '"production"' },
    // In place of the root tsconfig, whose `jsx` setting would reach the entrants.
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    jsx: 'automatic',
    format: 'esm',
    bundle: true,
    metafile: true,
    write: false,
    logLevel: 'error',
    ...options,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const modules = Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0);
  const folders = {};
  for (const path of modules) folders[folderOf(path)] = (folders[folderOf(path)] ?? 0) + inputs[path].bytesInOutput;
  return { code: outputFiles[0].text, modules, folders };
}

/** The minified and gzipped size of `contents`, without React. */
export async function weigh(contents, { source = false, withImmutable = false } = {}) {
  const external = ['react', 'react-dom', ...(withImmutable ? [] : ['immutable'])];
  const { code, modules, folders } = await bundle(contents, { source, external, minify: true });
  return { bytes: gzipSync(code, { level: 9 }).length, modules, folders };
}

/** The script of one entrant's page. Sharing a page would let one entrant's objects slow React down for the next. */
export async function bundlePage(entrant, { source, minify }) {
  const contents = `
    import './page/tasks.js';
    import * as components from './entrants/${entrant.file}';
    import * as figures from './page/figures.js';
    ${entrant.id === 'ours' ? "import * as ownFigures from './page/own-figures.jsx';" : 'const ownFigures = {};'}
    const entrant = { ...components, hasBuiltInRule: ${Boolean(entrant.hasBuiltInRule)} };
    window.measure = (figure, size) => ({ ...figures, ...ownFigures })[figure](entrant, size);`;
  // The library would otherwise find the React of the main install.
  const alias = { react: './bench/node_modules/react' };
  const { code, modules } = await bundle(contents, { source, minify, alias });

  const copies = modules.filter((path) => path.endsWith('/react/cjs/react.production.js'));
  if (copies.length !== 1) throw new Error(`${entrant.label} has ${copies.length} copies of production React.`);
  return code;
}
