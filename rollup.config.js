import { rmSync } from 'node:fs';
import { isAbsolute, relative } from 'node:path';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';

rmSync('dist', { recursive: true, force: true });

const input = { index: 'src/index.ts', core: 'src/core/index.ts' };
const external = (id) => !id.startsWith('.') && !isAbsolute(id) && !id.startsWith('src/');

const CORE = /^(runtime|data|form|records)\/|^extras\/actions\/|^core\/createCore/;
const HOOKS = /^react\/(use\w+|with\w+|wrap|effects|ownership|subscription|ForeignField|ReactorProvider)$/;

// What every form needs is two files, with and without React, so a bundle has few imports of React and Immutable to
// repeat. Any other module is a file of its own, which a bundler drops with all that it imports.
function fileOf(id) {
  const name = relative('src', id)
    .replaceAll('\\', '/')
    .replace(/\.tsx?$/, '');
  if (name.endsWith('index')) return undefined;
  if (CORE.test(name)) return 'core/form';
  return HOOKS.test(name) ? 'react/hooks' : name;
}

const modules = (format, extension) => ({
  format,
  dir: 'dist',
  entryFileNames: `${format}/[name].${extension}`,
  chunkFileNames: `${format}/[name].${extension}`,
  manualChunks: fileOf,
  hoistTransitiveImports: false,
  minifyInternalExports: false,
  interop: 'auto',
  banner: (chunk) => (chunk.name === 'index' ? "'use client';" : ''),
});

const declarations = (extension) => ({
  dir: 'dist/types',
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `shared.${extension}`,
});

// A type that users' declarations may have to name must be exported. A predicate such as `IsUntyped` resolves to true
// or false before that.
const onwarn = (warning, warn) => /no public re-export: (Is\w+,? ?)+\./.test(warning.message) || warn(warning);

export default [
  {
    input: { index: input.index, 'core/index': input.core },
    external,
    plugins: [typescript({ noEmit: false, rootDir: 'src', outDir: 'dist' })],
    output: [modules('esm', 'js'), modules('cjs', 'cjs')],
  },
  { input, external, onwarn, plugins: [dts()], output: [declarations('d.ts'), declarations('d.cts')] },
];
