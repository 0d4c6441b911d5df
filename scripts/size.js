// Keeps what a typical form imports from growing, and checks that the optional components stay out of it.
import { existsSync } from 'node:fs';
import { SIZE_TARGET, weigh } from '../bench/bundle.js';
import { OUR_IMPORTS } from '../bench/catalog.js';

/** The library is over its target. Until it is not, this is the size that fails the check. */
const CEILING = 50_000;

const OPTIONAL = [
  'AutoSave',
  'decimal',
  'instant',
  'withoutBlanks',
  'readSubmission',
  'setServerErrors',
  'moveRow',
  'getChanges',
  'fromStore',
  'FormProvider',
  'LeaveGuard',
  'Draft',
  'findDrafts',
  'FormInspector',
];

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

const bytes = (count) => `${count.toLocaleString('en-US')} bytes`;

const belongsTo = (name, path) =>
  path.startsWith('dist/') && path.replaceAll('-', '').toLowerCase().includes(name.toLowerCase());

if (!existsSync(new URL('../dist/esm/index.js', import.meta.url))) {
  fail('There is no build to measure. Run "npm run build" first.');
  process.exit();
}

const typical = await weigh(OUR_IMPORTS);
console.log(`withForm and useField: ${bytes(typical.bytes)} minified and gzipped, without React and Immutable.`);
if (typical.bytes > SIZE_TARGET) {
  console.log(`The target of ${bytes(SIZE_TARGET)} is missed by ${bytes(typical.bytes - SIZE_TARGET)}.`);
}
if (typical.bytes > CEILING) fail(`That is over the ceiling of ${bytes(CEILING)}.`);

// The build joins the modules that every form needs, so only the source can tell them apart.
const fromSource = await weigh(OUR_IMPORTS, { source: true });
console.log('By folder, minified, and as a share of the gzipped size:');
const minified = Object.values(fromSource.folders).reduce((sum, count) => sum + count);
for (const [folder, count] of Object.entries(fromSource.folders).sort(([, first], [, second]) => second - first)) {
  const share = Math.round((count / minified) * typical.bytes);
  console.log(`  ${folder.padEnd(26)}${bytes(count).padStart(14)}${bytes(share).padStart(14)}`);
}

const advice = fromSource.modules.filter((path) => /advice|mistakes|unseenErrors/.test(path));
if (advice.length > 0) fail(`Advice for developers is in the production bundle: ${advice.join(', ')}.`);

for (const name of OPTIONAL) {
  // Without this, renaming a component's file would make the check below pass for good.
  const { modules } = await weigh(`export { ${name} } from 'keypath-form';`);
  if (!modules.some((path) => belongsTo(name, path))) fail(`Cannot tell which module holds ${name}.`);

  const leaked = typical.modules.filter((path) => belongsTo(name, path));
  if (leaked.length > 0) fail(`${name} is in the bundle although nothing imports it: ${leaked.join(', ')}.`);
}
