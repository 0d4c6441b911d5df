// The model test of test/model, at length: npm run test:model -- [sequences] [seed]
import { randomInt } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const BATCH = 10_000;

const [sequences = 100_000, seed = randomInt(2 ** 30)] = process.argv.slice(2).map(Number);
if (!Number.isInteger(sequences) || sequences < 1 || !Number.isInteger(seed)) {
  console.error('Usage: npm run test:model -- [sequences] [seed], both whole numbers.');
  process.exit(2);
}

/** Bundles the model with the sources, which needs no build and runs faster than under jest. */
async function loadModel() {
  const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
  const folder = mkdtempSync(join(tmpdir(), 'keypath-form-model-'));
  const outfile = join(folder, 'model.mjs');
  try {
    await build({
      entryPoints: [fromRoot('test/model/property.js')],
      alias: { 'keypath-form/core': fromRoot('src/core/index.ts') },
      bundle: true,
      platform: 'node',
      format: 'esm',
      outfile,
    });
    return await import(pathToFileURL(outfile));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const { checkModel } = await loadModel();
const start = Date.now();

// The form reports a listener or callback that throws as a warning, and no sequence should cause one.
console.warn = (...parts) => {
  console.error(...parts);
  process.exitCode = 1;
};

console.log(`Running ${sequences} sequences from seed ${seed}.`);
for (let done = 0; done < sequences; done += BATCH) {
  const batch = { sequences: Math.min(BATCH, sequences - done), seed: seed + done / BATCH };
  try {
    await checkModel(batch);
  } catch (error) {
    console.error(`${error.message}\n\nTo repeat: npm run test:model -- ${batch.sequences} ${batch.seed}`);
    process.exitCode = 1;
    continue;
  }
  console.log(`Seed ${batch.seed}: ${batch.sequences} passed, after ${Math.round((Date.now() - start) / 1000)} s.`);
}
