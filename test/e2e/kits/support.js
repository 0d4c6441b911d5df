// Runs the editor in examples/kits with each kit's bindings.
import { fileURLToPath } from 'node:url';
import { bundle } from '../served/support.js';

const fromHere = (path) => fileURLToPath(new URL(path, import.meta.url));

const PROVIDERS = {
  antd: `export { ConfigProvider as Provider } from 'antd';`,
  aria: `export { I18nProvider as Provider } from 'react-aria-components';`,
  mantine: `import '@mantine/core/styles.css';
    import '@mantine/dates/styles.css';
    export { MantineProvider as Provider } from '@mantine/core';`,
};

async function build(kit) {
  function setup({ onResolve, onLoad }) {
    onResolve({ filter: /^\.\/antd-fields$/ }, () => ({ path: fromHere(`../../../examples/kits/${kit}-fields.jsx`) }));
    onResolve({ filter: /^kit:provider$/ }, ({ path }) => ({ path, namespace: 'kit' }));
    onLoad({ filter: /./, namespace: 'kit' }, () => ({ contents: PROVIDERS[kit], resolveDir: fromHere('.') }));
  }
  // A development build, so that every warning reaches the console.
  const { outputFiles } = await bundle(fromHere('main.jsx'), {
    alias: { 'keypath-form': fromHere('library.js') },
    plugins: [{ name: 'kit', setup }],
    outdir: 'unwritten',
    write: false,
  });
  const textOf = (extension) => outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? '';
  return { script: textOf('.js'), styles: textOf('.css') };
}

const builds = {};

/** Shows the editor with one kit's bindings. `locale` is for React Aria, and the rest for the form. */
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
