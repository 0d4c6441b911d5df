// Runs the manual's samples as they are printed. A sample is known by the file name in its first line: `// Editor.jsx`.
import { transformSync } from '@babel/core';
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';

const NAMED_SAMPLE = /^```[jt]sx?\n(?<code>\/\/ (?<file>[\w./-]+\.[jt]sx?)\n[^]*?)^```$/gm;
const EXTENSIONS = ['', '.js', '.jsx', '.ts', '.tsx'];
/** The other guides may import these pages' samples. scripts/check-docs.js has the same list. */
const SHARED_GUIDES = ['docs/guides/first-form.md', 'docs/guides/nuclear.md'];

function readSamples(page) {
  const text = readFileSync(join(__dirname, '../..', page), 'utf8').replaceAll('\r\n', '\n');
  return Array.from(text.matchAll(NAMED_SAMPLE), ({ groups }) => groups);
}

const compiled = new Map();

function compile({ file, code }) {
  if (compiled.has(code)) return compiled.get(code);
  const output = transformSync(code, {
    filename: file,
    babelrc: false,
    configFile: false,
    // Presets run last to first, so the types are gone before the decorators are compiled.
    presets: [
      ['@babel/preset-env', { targets: { node: 'current' }, modules: 'commonjs' }],
      ['@babel/preset-react', { runtime: 'automatic' }],
      {
        plugins: [
          ['@babel/plugin-proposal-decorators', { version: 'legacy' }],
          '@babel/plugin-transform-class-properties',
        ],
      },
      ['@babel/preset-typescript', { allowDeclareFields: true }],
    ],
  }).code;
  compiled.set(code, output);
  return output;
}

/**
 * Gives a function that imports a sample of `page`, with the test's own copies of React and the library.
 *
 *     const sample = samplesOf('docs/guides/saving.md', { modules: { './api': { save } } });
 *     const { Editor } = sample('Editor.jsx');
 *
 * `modules` stands in for imports, by their specifier. `globals` supplies names that the samples use without importing
 * them, such as `fetch` or a `declare const`. Each call of `samplesOf` runs the samples afresh.
 */
export function samplesOf(page, { modules = {}, globals = {} } = {}) {
  const loaded = new Map();

  function find(path) {
    const pages = page.includes('/guides/') ? [page, ...SHARED_GUIDES] : [page];
    for (const name of pages) {
      const sample = readSamples(name).find(({ file }) => EXTENSIONS.some((extension) => file === path + extension));
      if (sample) return sample;
    }
    throw new Error(`${page} has no sample whose first line names ${path}.`);
  }

  function importSample(path) {
    const sample = find(path);
    if (!loaded.has(sample.file)) {
      const module = { exports: {} };
      loaded.set(sample.file, module);
      const require = (specifier) => {
        if (Object.hasOwn(modules, specifier)) return modules[specifier];
        if (!specifier.startsWith('.')) return jest.requireActual(specifier);
        return importSample(posix.join(posix.dirname(sample.file), specifier));
      };
      const scope = { ...globals, module, exports: module.exports, require };
      // The block lets a sample declare a name that `scope` has too.
      new Function(...Object.keys(scope), `'use strict'; {${compile(sample)}\n}`)(...Object.values(scope));
    }
    return loaded.get(sample.file).exports;
  }

  return importSample;
}
