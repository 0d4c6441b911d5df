import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './shell.js';

function project({ react, immutable, typescript, isFromGit = false }) {
  const packages = [`immutable@${immutable}`, `typescript@${typescript}`];
  if (react) packages.push(`react@${react}`, `react-dom@${react}`, `@types/react@${react}`);
  const versions = `${react ? `React ${react}` : 'core alone'}, Immutable ${immutable}, TypeScript ${typescript}`;
  const name = isFromGit ? `${versions}, from git` : versions;
  return { name, packages, immutable, hasReact: Boolean(react), isFromGit };
}

const NUCLEAR_APP = {
  name: 'NuclearJS on Immutable 3, React 17, webpack',
  packages: [
    'immutable@3',
    'nuclear-js@1',
    'react@17',
    'react-dom@17',
    // The minifier of 5.114.1 drops an assignment from React DOM 17, which then cannot render at all.
    'webpack@5.105',
    'babel-loader@10',
    '@babel/core@7',
    '@babel/preset-env@7',
    '@babel/preset-react@7',
    '@babel/plugin-proposal-decorators@7',
    '@babel/plugin-transform-class-properties@7',
  ],
  immutable: '3',
  hasReact: true,
  isBundled: true,
};

const NATIVE_APP = {
  name: 'React Native 0.81, Jest',
  packages: [
    'immutable@5',
    'react-native@0.81.6',
    // Its peer is any React Native. Unless it is named, npm tries a later one for it, which needs a later React.
    '@react-native/virtualized-lists@0.81.6',
    '@react-native/babel-preset@0.81.6',
    // React Native has a renderer built in, which is for just this release.
    'react@19.1.4',
    'react-test-renderer@19.1.4',
    'jest@29',
    '@testing-library/react-native@13',
  ],
  immutable: '5',
  hasReact: true,
  isNative: true,
};

/** Each supported major version appears at least once, and so does the oldest release of each peer range. */
export const PROJECTS = [
  { react: '16.14', immutable: '4.3.9', typescript: '5' },
  { react: '17', immutable: '5.1.8', typescript: '7' },
  { react: '18', immutable: '4', typescript: '6' },
  { react: '19', immutable: '5', typescript: '5' },
  { react: '19', immutable: '5', typescript: '7', isFromGit: true },
  { immutable: '5', typescript: '7' },
]
  .map(project)
  .concat(NUCLEAR_APP, NATIVE_APP);

/** `source` is the package, as `npm install` takes it. A conflict of peer or engine ranges fails the install. */
export async function install({ packages, isBundled, isNative }, source, folder) {
  mkdirSync(folder);
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ private: true, type: isBundled || isNative ? undefined : 'module' }),
  );
  const flags = ['--strict-peer-deps', '--engine-strict', '--prefer-offline', '--no-audit', '--no-fund'];
  await run(folder, 'npm', 'install', ...flags, source, ...packages);
}
