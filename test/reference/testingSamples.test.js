// The samples of docs/testing.md are tests themselves.
import { sampleOf } from './support';

const modules = { '@jest/globals': { expect, test } };

sampleOf('testing.md', 'options.test.ts', { modules });
sampleOf('testing.md', 'NameInput.test.tsx', { modules });
