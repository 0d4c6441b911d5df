// Runs the same form in each library, in one Chromium. README.md gives the method; --help, the flags.
import { availableParallelism, loadavg } from 'node:os';
import { startBrowser } from './browser.js';
import { bundlePage, weigh } from './bundle.js';
import { OUR_IMPORTS, isMeasured, isSpared } from './catalog.js';
import { USAGE, readFlags } from './flags.js';
import { printProfile } from './profile.js';
import { describeMachine, formatMarkdown, writeManual } from './report/manual.js';
import { headlineTables, otherTables, verdictTable } from './report/tables.js';
import { Results } from './results.js';

function readFlagsOrExit() {
  try {
    const flags = readFlags(process.argv.slice(2));
    if (!flags.help) return flags;
    console.log(USAGE);
    process.exit(0);
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`);
    process.exit(1);
  }
}

async function weighEntrants({ entrants, source }) {
  const sizes = {};
  for (const { id, imports } of entrants) if (imports) sizes[id] = (await weigh(imports)).bytes;
  if (entrants.some((entrant) => entrant.ours)) {
    sizes.ours = (await weigh(OUR_IMPORTS, { source })).bytes;
    sizes.withImmutable = (await weigh(OUR_IMPORTS, { source, withImmutable: true })).bytes;
  }
  return sizes;
}

async function runRound(browser, results, { entrants, figures, sizes, spares }, round) {
  // Each round starts one entrant later, so that none always runs after the same load.
  const order = entrants.map((_, index) => entrants[(index + round) % entrants.length]);
  for (const size of sizes) {
    for (const entrant of order) {
      const wanted = figures.filter(
        (figure) => isMeasured(entrant, figure, size) && !(spares && isSpared(entrant, figure, size, round)),
      );
      if (wanted.length === 0) continue;
      const start = Date.now();
      const tab = await browser.open(entrant);
      for (const { id } of wanted) results.add(entrant.id, id, size, await tab.measure(id, size));
      await tab.close();
      console.error(
        `Round ${round + 1}, ${size} fields, ${entrant.label}: ${((Date.now() - start) / 1000).toFixed(1)} s`,
      );
    }
  }
}

async function compare(browser, flags) {
  const results = new Results();
  results.bundleSizes = await weighEntrants(flags);
  for (let round = 0; round < flags.rounds; round++) await runRound(browser, results, flags, round);

  const parts = {
    machine: await describeMachine(browser.version, flags.rounds),
    headline: headlineTables(results),
    figures: otherTables(results, flags.sizes),
    verdicts: verdictTable(results),
  };
  console.log(`\n${await formatMarkdown(Object.values(parts).join('\n\n'))}`);
  if (flags.write) await writeManual(parts, results);
}

const flags = readFlagsOrExit();
if (loadavg()[0] > availableParallelism()) console.error('This machine is busy, so the times will not be reliable.');

const scripts = new Map();
for (const entrant of flags.entrants) {
  scripts.set(entrant.id, await bundlePage(entrant, { source: flags.source, minify: !flags.profile }));
}

const browser = await startBrowser(scripts);
try {
  if (flags.profile) {
    const [entrant] = flags.entrants;
    await printProfile(await browser.open(entrant), scripts.get(entrant.id), flags.figures[0], flags.sizes[0]);
  } else {
    await compare(browser, flags);
  }
} finally {
  await browser.close();
}
