// Builds examples/next against the packed library, which is what an application would install.
import { execSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const app = join(root, 'examples/next');
const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1' };
const run = (cwd, command) => execSync(command, { cwd, env, stdio: 'inherit' });

run(root, 'node scripts/setup.js examples/next');

const packed = mkdtempSync(join(tmpdir(), 'keypath-form-'));
try {
  run(root, `npm pack --loglevel=warn --pack-destination "${packed}"`);
  // The tarball stays out of the lockfile, where its checksum would change with every edit of the library.
  const tarball = join(packed, readdirSync(packed)[0]);
  run(app, `npm install --no-save --include=dev --ignore-scripts --prefer-offline --no-audit --no-fund "${tarball}"`);
} finally {
  rmSync(packed, { recursive: true });
}

run(app, 'npm run build');
