// Runs the samples of the guide to UI kits as they are printed, but for the editor's choice of a kit.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { bundle } from '../served/support.js';

const fromHere = (path) => fileURLToPath(new URL(path, import.meta.url));

const guide = readFileSync(fromHere('../../../docs/guides/ui-kits.md'), 'utf8').replaceAll('\r\n', '\n');
const samples = Object.fromEntries(
  Array.from(guide.matchAll(/^```jsx?\n\/\/ ([\w-]+)\.jsx?\n([^]*?)^```$/gm), ([, name, code]) => [name, code]),
);

const PROVIDERS = {
  antd: `export { ConfigProvider as Provider } from 'antd';`,
  aria: `export { I18nProvider as Provider } from 'react-aria-components';`,
  mantine: `import '@mantine/core/styles.css';
    import '@mantine/dates/styles.css';
    export { MantineProvider as Provider } from '@mantine/core';`,
};

async function build(kit) {
  const modules = {
    ...samples,
    'antd-fields': samples[`${kit}-fields`],
    provider: PROVIDERS[kit],
  };
  function setup({ onResolve, onLoad }) {
    onResolve({ filter: /^guide:/ }, ({ path }) => ({ path: path.slice('guide:'.length), namespace: 'guide' }));
    onResolve({ filter: /^\.\//, namespace: 'guide' }, ({ path }) => ({ path: path.slice(2), namespace: 'guide' }));
    onLoad({ filter: /./, namespace: 'guide' }, ({ path }) => ({
      contents: modules[path],
      loader: 'jsx',
      resolveDir: fromHere('.'),
    }));
  }
  // A development build, so that every warning reaches the console.
  const { outputFiles } = await bundle(fromHere('main.jsx'), {
    alias: { 'keypath-form': fromHere('library.js') },
    plugins: [{ name: 'guide', setup }],
    outdir: 'unwritten',
    write: false,
  });
  const textOf = (extension) => outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? '';
  return { script: textOf('.js'), styles: textOf('.css') };
}

const builds = {};

/** Shows the guide's editor with one kit's bindings. `locale` is for React Aria, and the rest for the form. */
export async function openEditor(page, kit, job, { locale, ...options } = {}) {
  const { script, styles } = await (builds[kit] ??= build(kit));
  await page.setContent(`<!doctype html><title>Kits</title><style>${styles}</style>
    <script>window.__REACT_DEVTOOLS_GLOBAL_HOOK__ ??= { isDisabled: true };</script>
    <div id="root" style="width: 600px; margin: 20px"></div>`);
  await page.addScriptTag({ content: script });
  await page.evaluate(
    ([job, locale, options]) => {
      window.options = options;
      window.show(job, locale);
    },
    [job, locale, options],
  );
  await page.locator('form').waitFor();
}
