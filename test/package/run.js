// Installs the package into empty projects, as its users would, and checks it there.
// `npm run test:package -- 17 git` checks only the projects with one of those words in their name.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  checkDirectives,
  checkImmutable,
  checkNoReact,
  checkReadmeLinks,
  checkTypes,
  lintTarball,
  runInNode,
} from './checks.js';
import { testNativeApp, writeNativeApp } from './native.js';
import { PROJECTS, install } from './projects.js';
import { commitSnapshot, pack } from './release.js';
import { bundleAndUse, writeApp } from './webpack.js';

const words = process.argv.slice(2);
const chosen = PROJECTS.filter(({ name }) => !words.length || words.some((word) => name.includes(word)));
if (!chosen.length) throw new Error(`No such project. There are: ${PROJECTS.map(({ name }) => name).join('; ')}.`);

const workspace = mkdtempSync(join(tmpdir(), 'keypath-form-'));
const tally = { passed: 0, failed: 0 };

async function check(name, action) {
  const start = Date.now();
  try {
    await action();
    tally.passed++;
    console.log(`ok    ${name} (${Math.round((Date.now() - start) / 1000)} s)`);
    return true;
  } catch (error) {
    tally.failed++;
    console.error(`FAIL  ${name}\n${error.message}\n`);
    return false;
  }
}

async function checkProject(project, source) {
  const folder = join(workspace, project.name.replace(/\W+/g, '-'));
  const step = (name, action) => check(`${project.name}: ${name}`, action);
  if (!(await step('installs', () => install(project, source, folder)))) return;

  await step('has no needless copy of Immutable', () => checkImmutable(project, folder));
  await step("the README's links lead to files", () => checkReadmeLinks(folder));
  if (project.isNative) {
    if (!(await step("takes the manual's recipe", () => writeNativeApp(folder)))) return;
    await step('edits, checks and saves', () => testNativeApp(folder));
    return;
  }
  if (project.isBundled) {
    if (!(await step("takes the guide's samples", () => writeApp(folder)))) return;
    for (const mode of ['development', 'production']) {
      await step(`is bundled for ${mode}, and saves`, () => bundleAndUse(folder, mode));
    }
    return;
  }

  await step("'use client' is on the main entry only", () => checkDirectives(folder));
  if (!project.hasReact) await step('React is not installed', () => checkNoReact(folder));
  for (const loader of ['import', 'require']) {
    await step(`runs by ${loader}`, () => runInNode(project, folder, loader));
  }
  for (const resolution of ['bundler', 'nodenext']) {
    await step(`types under ${resolution}`, () => checkTypes(project, folder, resolution));
  }
}

async function checkTarball(repository, projects) {
  const tarball = await pack(repository, workspace);
  await check('publint and arethetypeswrong', () => lintTarball(tarball));
  for (const project of projects) await checkProject(project, tarball);
}

async function checkGitUrl(repository, projects) {
  for (const project of projects) await checkProject(project, `git+${pathToFileURL(repository)}`);
}

const repository = await commitSnapshot(join(workspace, 'repository'));
// An install from git fetches the development tools and builds, which takes about as long as all the rest.
await Promise.all([
  checkGitUrl(
    repository,
    chosen.filter(({ isFromGit }) => isFromGit),
  ),
  checkTarball(
    repository,
    chosen.filter(({ isFromGit }) => !isFromGit),
  ),
]);

if (tally.failed) {
  console.error(`The projects are kept in ${workspace}`);
  process.exitCode = 1;
} else {
  rmSync(workspace, { recursive: true });
}
console.log(`${tally.passed} passed, ${tally.failed} failed`);
