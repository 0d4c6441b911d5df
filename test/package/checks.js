import assert from 'node:assert/strict';
import { cpSync, existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, normalize } from 'node:path';
import { build } from 'esbuild';
import { CHECKOUT, fromHere, run } from './shell.js';

const tool = (folder, name) => join(folder, 'node_modules/.bin', name);

export async function lintTarball(tarball) {
  await run(CHECKOUT, tool(CHECKOUT, 'publint'), 'run', tarball, '--strict');
  await run(CHECKOUT, tool(CHECKOUT, 'attw'), tarball, '--no-definitely-typed');
}

export function checkNoReact(folder) {
  assert(
    !existsSync(join(folder, 'node_modules/react')),
    'React is installed, so this project cannot show that the core runs without it.',
  );
}

/** An app on Immutable 4 or 5 shares its copy with the library. One on 3 keeps it, and the library gets another. */
export async function checkImmutable({ immutable }, folder) {
  const versionFor = (path) => createRequire(join(folder, path, 'package.json'))('immutable/package.json').version;
  const [app, library] = ['.', 'node_modules/keypath-form'].map(versionFor);
  assert(`${app}.`.startsWith(`${immutable}.`), `The app asked for Immutable ${immutable}, and has ${app}.`);
  assert.match(library, /^[45]\./);

  const copies = JSON.parse(await run(folder, 'npm', 'query', '#immutable')).map(({ version }) => version);
  assert.deepEqual(copies.sort(), immutable === '3' ? [app, library] : [app]);
}

export function checkReadmeLinks(folder) {
  const root = join(folder, 'node_modules/keypath-form');
  const links = readFileSync(join(root, 'README.md'), 'utf8').matchAll(/\]\((?!\w+:)([^)#]+)/g);
  const missing = Array.from(links, ([, path]) => path).filter((path) => !existsSync(join(root, path)));
  assert.deepEqual(missing, []);
}

export function checkDirectives(folder) {
  const root = join(folder, 'node_modules/keypath-form');
  const read = (file) => readFileSync(join(root, file), 'utf8');
  const mainEntries = Object.values(JSON.parse(read('package.json')).exports['.']).map((entry) => entry.default);
  const marked = readdirSync(root, { recursive: true }).filter(
    (file) => /\.c?js$/.test(file) && /^('use strict';\s*)?'use client';/.test(read(file)),
  );
  assert.deepEqual(marked.sort(), mainEntries.map(normalize).sort());
}

/** Compiles the scripts in `app/` to one module format, leaving every package to Node, and runs them in the project. */
export async function runInNode({ hasReact }, folder, loader) {
  const [format, extension] = loader === 'import' ? ['esm', '.mjs'] : ['cjs', '.cjs'];
  // In this order: the browser hydrates what the server has rendered.
  const scripts = hasReact ? ['core', 'server', 'browser'] : ['core'];
  await build({
    entryPoints: scripts.map((script) => fromHere(`app/${script}`)),
    outdir: folder,
    outExtension: { '.js': extension },
    format,
    platform: 'node',
    bundle: true,
    packages: 'external',
    tsconfigRaw: {},
  });
  for (const script of scripts) {
    const flags = script === 'browser' ? ['--import', new URL('dom.js', import.meta.url).href] : [];
    await run(folder, process.execPath, '--test-reporter=spec', ...flags, script + extension);
  }
}

const RESOLUTIONS = {
  bundler: { types: ['module'], options: { module: 'esnext', experimentalDecorators: true } },
  nodenext: { types: ['module', 'commonjs'], options: { module: 'nodenext' } },
};

/** Compiles the files in `typed/`, and with them the package's declarations, by the project's own TypeScript. */
export async function checkTypes({ hasReact }, folder, moduleResolution) {
  const { types, options } = RESOLUTIONS[moduleResolution];
  for (const type of types) {
    cpSync(fromHere('typed'), join(folder, type), { recursive: true });
    writeFileSync(join(folder, type, 'package.json'), JSON.stringify({ type }));
  }

  const compilerOptions = {
    ...options,
    moduleResolution,
    target: 'es2020',
    jsx: 'react',
    types: [],
    strict: true,
    skipLibCheck: false,
    // Spares only TypeScript's own `lib.*.d.ts`.
    skipDefaultLibCheck: true,
    // A library of inputs emits declarations, for which every inferred type must have a name that it can import.
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: '.',
    outDir: 'declarations',
  };
  const files = types.map((type) => `${type}/${hasReact ? 'editor.tsx' : 'rules.ts'}`);
  const config = `tsconfig.${moduleResolution}.json`;
  writeFileSync(join(folder, config), JSON.stringify({ compilerOptions, files }, null, 2));
  await run(folder, tool(folder, 'tsc'), '--project', config);
}
