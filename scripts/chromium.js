// Finds the Chromium that is already installed, so that Playwright never has to download a browser.
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';

function isExecutable(file) {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** `program` is the command that Debian's package installs. */
export function findBrowser(name, variable, program, debianPackage = program) {
  const command = process.env[variable] || program;
  const folders = /[\\/]/.test(command) ? ['.'] : (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const found = folders.map((folder) => resolve(folder, command)).find(isExecutable);
  if (found) return found;

  throw new Error(
    `Cannot find ${name} as "${command}". Install it (on Debian: apt-get install ${debianPackage}), ` +
      `or set the ${variable} environment variable to the path of its executable.`,
  );
}

/** For Playwright's `chromium.launch`, or `use.launchOptions` in its config. */
export const launchOptions = {
  executablePath: findBrowser('Chromium', 'CHROMIUM', 'chromium'),
  args: [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-quic',
    '--disable-gpu',
    '--no-first-run',
  ],
};
