import { fileURLToPath } from 'node:url';

// Jest's workers inherit these flags. A test file is over before the optimizing compiler has paid for itself.
process.execArgv.push('--require', fileURLToPath(new URL('test/support/compileOnce.cjs', import.meta.url)));
if (!process.env.JOURNEYS) process.execArgv.push('--no-opt');

const presets = [
  ['@babel/preset-env', { targets: { node: 'current' } }],
  ['@babel/preset-react', { runtime: 'automatic' }],
  ['@babel/preset-typescript', { allowDeclareFields: true }],
];

// `TEST_BUILD=1 npx jest` runs the same tests against the built files.
const entry = (name) => (process.env.TEST_BUILD ? `<rootDir>/dist/cjs/${name}.cjs` : `<rootDir>/src/${name}.ts`);

/** The seeded models, which `.ci/run` leaves out when it runs the tests again on another React and on the build. */
const MODELS = ['<rootDir>/test/model/', '<rootDir>/test/journeys/'];

export default {
  roots: ['<rootDir>/src', '<rootDir>/test'],
  testMatch: ['**/*.test.js?(x)'],
  testPathIgnorePatterns: ['/node_modules/', ...(process.env.SKIP_MODELS ? MODELS : [])],
  // Jest would leave one core idle.
  maxWorkers: '100%',
  testEnvironment: 'jsdom',
  // No test is about speed, so this only ends one that hangs.
  testTimeout: (process.env.JOURNEYS ? 24 * 60 : 5) * 60_000,
  testSequencer: '<rootDir>/test/support/sequencer.js',
  // A global is slow to reach from inside Jest's sandbox.
  sandboxInjectedGlobals: ['Array', 'Boolean', 'Map', 'Math', 'Number', 'Object', 'Set', 'String', 'Symbol', 'process'],
  setupFilesAfterEnv: ['<rootDir>/test/support/setup.js'],
  moduleNameMapper: { '^keypath-form$': entry('index'), '^keypath-form/core$': entry('core/index') },
  transform: { '\\.[jt]sx?$': ['babel-jest', { presets }] },
  // ArkType ships only ES modules.
  transformIgnorePatterns: ['/node_modules/(?!(arktype|arkregex|@ark)/)'],
  collectCoverageFrom: ['src/**'],
};
