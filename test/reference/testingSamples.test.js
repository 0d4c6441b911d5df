// The samples of docs/guides/testing.md are tests themselves.
import { sampleOf } from './support';

const modules = { '@jest/globals': { expect, test } };

sampleOf('guides/testing.md', 'options.test.ts', { modules });
sampleOf('guides/testing.md', 'NameInput.test.tsx', { modules });
