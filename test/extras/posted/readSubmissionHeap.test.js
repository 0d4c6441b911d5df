/** @jest-environment node */
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

const core = process.env.TEST_BUILD ? '../../../dist/cjs/core/index.cjs' : '../../../src/core/index.ts';
const [{ text: program }] = buildSync({
  entryPoints: [join(__dirname, 'readSubmissionHeap.child.js')],
  alias: { 'keypath-form/core': join(__dirname, core) },
  bundle: true,
  format: 'esm',
  platform: 'node',
  write: false,
}).outputFiles;

const REFUSED = { status: 'invalid', rows: 1, errors: 1 };

test.each([
  ['deepUnknown', { status: 'succeeded', rows: 0 }],
  ['deepInRows', { status: 'succeeded', rows: 0 }],
  ['deepInUntypedRows', { status: 'invalid', rows: 5171 }],
  ['manyUnknown', { status: 'succeeded', rows: 0 }],
  ['malformed', { status: 'succeeded', rows: 0 }],
  ['mostBlanks', { status: 'succeeded', rows: 50_000 }],
  ['mostFailingRows', { status: 'invalid', errors: 50_000 }],
  ['mostFailingFields', { status: 'invalid', errors: 95_000 }],
  ['failingSchema', { status: 'invalid', errors: 50_000 }],
  ['unreadableNested', REFUSED],
  ['mostGroups', { status: 'succeeded', rows: 50_000 }],
  ['unreadableRows', { status: 'invalid', errors: 50_000 }],
  ['wideRowsWithGaps', REFUSED],
  ['failingRows', REFUSED],
])('a heap of 256 MB is enough for the post %s', (name, outcome) => {
  const flags = ['--max-old-space-size=256', '--input-type=module', '-', name];
  expect(JSON.parse(execFileSync(process.execPath, flags, { input: program, encoding: 'utf8' }))).toMatchObject(
    outcome,
  );
});
