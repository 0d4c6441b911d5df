// Serves the gallery and the fixture page as bundles, since every test loads a page with an empty cache.
// They are development builds, so that StrictMode runs and every warning reaches the console.
import { fileURLToPath } from 'node:url';
import { build, preview } from 'vite';
import examples from '../../examples/vite.config.js';

process.env.NODE_ENV = 'development';

const fromHere = (path) => fileURLToPath(new URL(path, import.meta.url));

const configFor = (outDir) => ({
  ...examples,
  configFile: false,
  mode: 'development',
  logLevel: 'error',
  build: { outDir: fromHere(outDir), emptyOutDir: true, minify: false, cssMinify: false },
});

if (!process.argv.includes('--no-gallery')) await build(configFor('dist'));
await build({ ...configFor('dist/fixture'), root: fromHere('fixture'), base: './' });

await build({ ...configFor('dist/page'), root: fromHere('page'), base: './' });

const server = await preview({ ...configFor('dist'), preview: { host: '127.0.0.1', port: 0 } });
console.log(server.resolvedUrls.local[0]);
