// The behavioural tests again, on the React and Immutable that this folder installs.
import base from '../../jest.config.js';
import { NEEDS_REACT_19 } from './needsReact19.js';

const installed = '<rootDir>/test/react18/node_modules';
const skipped = NEEDS_REACT_19.map(({ name }) => name.source).join('|');

export default {
  ...base,
  rootDir: '../..',
  moduleNameMapper: {
    ...base.moduleNameMapper,
    '^react/compiler-runtime$': `${installed}/react-compiler-runtime`,
    '^(react|react-dom|immutable)(/.*)?$': `${installed}/$1$2`,
  },
  setupFilesAfterEnv: [...base.setupFilesAfterEnv, '<rootDir>/test/react18/setup.js'],
  // These look at the types, the package and the heap, and not at behaviour.
  testPathIgnorePatterns: [
    ...base.testPathIgnorePatterns,
    '<rootDir>/test/types/',
    '<rootDir>/test/package/(exports|sideEffects)',
    'readSubmissionHeap',
  ],
  testNamePattern: `^(?!.*(${skipped}))`,
};
