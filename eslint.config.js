import js from '@eslint/js';
import importX from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** From the bottom up. A folder of the core imports only from those before it, and the types in model.ts. */
const FOLDERS = [
  'runtime',
  'data',
  'tree',
  'events',
  'validation',
  'actions',
  'record',
  'editing',
  'input',
  'saving',
  'responses',
  'handles',
  'autosave',
  'rows',
  'posted',
];

/** The files at the top of the core that put the folders together. Only the last three are built on some of them. */
const ASSEMBLY = ['createForm', 'formState', 'index', 'lifecycle', 'reactions', 'surface'];

/** Each part of a form or a node, and the folder that may write it. */
const PARTS = {
  tree: 'tree',
  events: 'events',
  validation: 'validation',
  records: 'record',
  watches: 'editing',
  input: 'input',
  saving: 'saving',
  handles: 'handles',
};
const TREE_MEMBERS =
  'value|keys|base|baseKeys|segment|keypath|rowKey|children|isRemoved|differing|patterns|version|listeners';

const ABOVE_THE_CORE = ['react', 'react-dom', '**/react/*', '**/components/*', '**/drafts/*'];

function importsOf(folder) {
  const higher = FOLDERS.slice(FOLDERS.indexOf(folder) + 1).map((name) => `../${name}/*`);
  const assembly = ['handles', 'autosave', 'posted'].includes(folder) ? [] : ASSEMBLY.map((name) => `../${name}`);
  const model = folder === 'data' ? ['../model'] : [];
  return mayNotImport(
    `src/core/${folder}/**`,
    [...ABOVE_THE_CORE, ...higher, ...assembly, ...model],
    'Imports point only downwards.',
  );
}

function writesOf(files, folder) {
  const foreign = Object.keys(PARTS).filter((part) => PARTS[part] !== folder);
  const part = `MemberExpression[property.name=/^(${foreign.join('|')})$/]`;
  const selectors = [
    `AssignmentExpression > MemberExpression.left ${part}`,
    `AssignmentExpression[left.object.name=/^(${foreign.join('|')})$/]`,
    `UpdateExpression ${part}`,
    `CallExpression > MemberExpression.callee[property.name=/^(add|set|delete|clear|push|relist)$/] ${part}`,
  ];
  if (folder !== 'tree') {
    selectors.push(
      `AssignmentExpression[left.object.name=/^(node|root|parent)$/][left.property.name=/^(${TREE_MEMBERS})$/]`,
    );
  }
  const message = 'Only the folder that declares this state writes it. Call a function of that folder.';
  return {
    files: [files],
    rules: { 'no-restricted-syntax': ['error', ...selectors.map((selector) => ({ selector, message }))] },
  };
}

const SURFACE_ONLY = ['**/core/*', '!**/core/index', '!**/core/surface'];

const mayNotImport = (files, group, message) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns: [{ group, message }] }] },
});

export default tseslint.config(
  { ignores: ['**/dist', 'coverage', 'reports', '.stryker-tmp', 'test-results'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  { files: ['test/**'], languageOptions: { globals: { ...globals.jest, takeWarnings: 'readonly' } } },

  // Imports point one way: components, drafts and react, the core's folders.
  {
    files: ['src/**'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
      'import-x/resolver-next': [importX.createNodeResolver({ extensions: ['.ts', '.tsx', '.js'] })],
    },
    rules: { 'import-x/no-cycle': ['error', { ignoreExternal: true }] },
  },
  mayNotImport('src/components/**', SURFACE_ONLY, 'Use core/surface.ts.'),
  mayNotImport(
    'src/drafts/**',
    [...SURFACE_ONLY, 'react', '**/react/*', '**/components/*'],
    'Use core/surface.ts, and no React.',
  ),
  mayNotImport('src/react/**', [...SURFACE_ONLY, '**/components/*', '**/drafts/*'], 'Use core/surface.ts.'),
  mayNotImport('src/core/**', ABOVE_THE_CORE, 'The core runs without React.'),
  ...FOLDERS.map(importsOf),
  writesOf('src/**'),
  ...FOLDERS.map((folder) => writesOf(`src/core/${folder}/**`, folder)),
);
