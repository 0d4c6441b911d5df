// Rewrites the generated parts of docs/performance.md and bench/README.md, and the chart.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { BENCH } from '../bundle.js';
import { ENTRANTS } from '../catalog.js';
import { drawChart } from './chart.js';

const PAGE = join(BENCH, '../docs/performance.md');
const DETAILS = join(BENCH, 'README.md');
const IMAGES = join(BENCH, '../docs/images');

async function nameAndVersion(folder) {
  const { name, version } = JSON.parse(await readFile(join(BENCH, folder, 'package.json'), 'utf8'));
  return `${name} ${version}`;
}

export async function describeMachine(chromiumVersion, rounds) {
  const peers = new Set(ENTRANTS.flatMap((entrant) => entrant.peer ?? []));
  const folders = ['../node_modules/immutable', ...['react', ...peers].map((name) => `node_modules/${name}`)];
  const versions = await Promise.all(folders.map(nameAndVersion));
  const hardware = `${availableParallelism()} cores of ${cpus()[0].model.trim()}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  return (
    `Measured on ${hardware}, ${type()}, in headless Chromium ${chromiumVersion}, ` +
    `over ${rounds} ${rounds === 1 ? 'round' : 'rounds'}, with ${versions.join(', ')}.`
  );
}

export const formatMarkdown = async (text) => format(text, { ...(await resolveConfig(PAGE)), filepath: PAGE });

/** Puts each of `parts` between the page's `<!-- bench:name -->` and `<!-- /bench:name -->`. */
async function fillIn(path, parts) {
  let page = await readFile(path, 'utf8');
  for (const [name, text] of Object.entries(parts)) {
    const markers = new RegExp(`(<!-- bench:${name} -->).*?(<!-- /bench:${name} -->)`, 's');
    if (!markers.test(page)) throw new Error(`${path} has lost its "bench:${name}" markers.`);
    page = page.replace(markers, (_, start, end) => `${start}\n\n${text}\n\n${end}`);
  }
  await writeFile(path, await formatMarkdown(page));
}

export async function writeManual({ machine, headline, figures, verdicts }, results) {
  await fillIn(PAGE, { machine, headline });
  await fillIn(DETAILS, { verdicts, figures });
  await mkdir(IMAGES, { recursive: true });
  await writeFile(join(IMAGES, 'benchmark.svg'), drawChart(results));
}
