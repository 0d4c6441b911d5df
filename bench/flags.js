import { parseArgs } from 'node:util';
import { ENTRANTS, FIGURES, SIZES, TARGET_SIZE } from './catalog.js';

const ROUNDS = 5;
const ids = (items) => items.map((item) => item.id).join(', ');

export const USAGE = `Usage: npm run bench -- [flags]

  --entrants a,b  ${ids(ENTRANTS)}
  --figures a,b   ${ids(FIGURES)}
  --sizes a,b     numbers of fields (default: ${SIZES.join(',')})
  --rounds n      measure everything n times (default: ${ROUNDS} rounds, of which the costliest figures skip some)
  --source        bundle the library from src/ instead of dist/
  --profile       print a CPU profile of one entrant and one timed figure (default size: ${TARGET_SIZE})
  --write         rewrite the manual's figures and chart, as a run with no flags does`;

function choose(flag, items, list) {
  const chosen = list?.split(',');
  const unknown = chosen?.find((id) => !items.some((item) => item.id === id));
  if (unknown !== undefined) throw new Error(`--${flag} has no "${unknown}".`);
  return items.filter((item) => chosen?.includes(item.id) ?? true);
}

function count(flag, text, least) {
  if (!/^\d+$/.test(text) || Number(text) < least) throw new Error(`--${flag} takes whole numbers from ${least}.`);
  return Number(text);
}

export function readFlags(args) {
  const text = { type: 'string' };
  const on = { type: 'boolean' };
  const { values } = parseArgs({
    args,
    options: { entrants: text, figures: text, sizes: text, rounds: text, source: on, profile: on, write: on, help: on },
  });
  const flags = {
    ...values,
    entrants: choose('entrants', ENTRANTS, values.entrants),
    figures: choose('figures', FIGURES, values.figures),
    sizes: values.sizes?.split(',').map((size) => count('sizes', size, 3)) ?? (values.profile ? [TARGET_SIZE] : SIZES),
    rounds: values.rounds === undefined ? ROUNDS : count('rounds', values.rounds, 1),
    spares: values.rounds === undefined,
    write: values.write ?? args.length === 0,
  };
  const { profile, entrants, figures, sizes } = flags;
  if (profile && (entrants.length * figures.length * sizes.length > 1 || figures[0].unit === 'kB')) {
    throw new Error('--profile needs one entrant, one timed figure and one size.');
  }
  return flags;
}
