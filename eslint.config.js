import js from '@eslint/js';
import importX from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** From the bottom up. Each imports only from those before it, and from the public types. */
const LAYERS = ['runtime', 'data', 'form', 'records', 'core', 'react', 'extras'];

/** The same for the folders of the form, which may also import the files at its top. */
const FORM_FOLDERS = ['tree', 'validation', 'editing', 'input', 'submit', 'handles'];

/** Each part of a form or a node, and the folder that may write it. */
const PARTS = {
  tree: 'tree',
  validation: 'validation',
  watches: 'editing',
  input: 'input',
  saving: 'submit',
  handles: 'handles',
};
const TREE_MEMBERS =
  'value|keys|base|baseKeys|segment|keypath|rowKey|children|isRemoved|differing|patterns|changeCount|listeners';

/** The entry lists the extras, and `dispatcher` is an option of every form. */
const EXCEPTIONS = { core: ['extras'] };

const after = (names, name) => names.slice(names.indexOf(name) + 1);

const ZONES = [
  ...LAYERS.flatMap((layer) => {
    const higher = after(LAYERS, layer).filter((name) => !EXCEPTIONS[layer]?.includes(name));
    return higher.map((name) => ({ target: `src/${layer}`, from: `src/${name}` }));
  }),
  ...FORM_FOLDERS.flatMap((folder) =>
    after(FORM_FOLDERS, folder).map((name) => ({ target: `src/form/${folder}`, from: `src/form/${name}` })),
  ),
];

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

export default tseslint.config(
  { ignores: ['**/dist', 'coverage', 'reports', '.stryker-tmp', 'test-results', '**/.next', '**/next-env.d.ts'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  { files: ['test/**'], languageOptions: { globals: { ...globals.jest, takeWarnings: 'readonly' } } },

  {
    files: ['src/**'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
      'import-x/resolver-next': [importX.createNodeResolver({ extensions: ['.ts', '.tsx', '.js'] })],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones: ZONES }],
    },
  },
  {
    files: ['src/{runtime,data,form,records,core}/**'],
    rules: { 'no-restricted-imports': ['error', { paths: ['react', 'react-dom'] }] },
  },
  {
    files: ['src/form/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['versionKey', 'isTemporaryId', 'history', 'initialStateGetter'].map((property) => {
          return { property, message: 'This option is about stored data. Ask form/records.ts.' };
        }),
      ],
    },
  },
  writesOf('src/**'),
  ...FORM_FOLDERS.map((folder) => writesOf(`src/form/${folder}/**`, folder)),
);
