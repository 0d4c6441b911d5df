// A panel of bars for each figure. The chart has a background of its own, so it reads on any page.
import { ENTRANTS, FIGURES, TARGET_SIZE } from '../catalog.js';
import { formatFields, formatNumber } from './numbers.js';

const COLUMNS = 2;
const MARGIN = 20;
const HEADER = 62;
const LABEL = 200;
const BAR = 190;
const ROW = 19;
const PANEL = { width: LABEL + BAR + 68, height: (ENTRANTS.length + 2.2) * ROW };

/** A bar this many times its panel's median is cut short, or it would flatten all the others. */
const CUT = 4;

const STYLE = `
  svg { --paper: #fff; --ink: #1f2328; --ours: #0969da; --other: #8c959f }
  @media (prefers-color-scheme: dark) { svg { --paper: #0d1117; --ink: #e6edf3; --ours: #58a6ff; --other: #6e7681 } }
  text { font: 12px system-ui, sans-serif; fill: var(--ink) }
  .title { font-size: 14px; font-weight: 600 }
  .paper { fill: var(--paper) }
  .bar { fill: var(--other) }
  .ours .bar { fill: var(--ours) }
  .ours text { font-weight: 600 }`;

function bar({ entrant, value }, row, longest, unit) {
  const width = Math.max(1, Math.round(BAR * Math.min(1, value / longest)));
  const cut = value > longest ? `<path class="paper" d="M${LABEL + BAR - 16} -12h4l-5 15h-4z"/>` : '';
  return [
    `<g${entrant.ours ? ' class="ours"' : ''} transform="translate(0 ${((row + 1.2) * ROW) | 0})">`,
    `<text x="${LABEL - 8}" text-anchor="end">${entrant.label}</text>`,
    `<rect class="bar" x="${LABEL}" y="-11" width="${width}" height="13"/>${cut}`,
    `<text x="${LABEL + width + 6}">${formatNumber(value, unit)}</text></g>`,
  ].join('');
}

function panel({ figure, bars }, index) {
  const values = bars.map(({ value }) => value);
  const limit = CUT * values[values.length >> 1];
  const longest = 1.15 * Math.max(...values.filter((value) => value <= limit));
  const x = MARGIN + (index % COLUMNS) * PANEL.width;
  const y = Math.round(HEADER + Math.floor(index / COLUMNS) * PANEL.height);
  return [
    `<g transform="translate(${x} ${y})">`,
    `<text class="title">${figure.label} (${figure.unit})</text>`,
    ...bars.map((item, row) => bar(item, row, longest, figure.unit)),
    '</g>',
  ].join('\n');
}

export function drawChart(results) {
  const barsOf = (figure) =>
    ENTRANTS.map((entrant) => ({ entrant, value: results.get(entrant.id, figure.id, TARGET_SIZE)?.median }))
      .filter(({ value }) => value !== undefined)
      .sort((a, b) => a.value - b.value);
  const panels = FIGURES.filter((figure) => !figure.own)
    .map((figure) => ({ figure, bars: barsOf(figure) }))
    .filter(({ bars }) => bars.length > 0);

  const width = 2 * MARGIN + COLUMNS * PANEL.width;
  const height = Math.round(HEADER + Math.ceil(panels.length / COLUMNS) * PANEL.height - ROW);
  const title = `Medians at ${formatFields(TARGET_SIZE)}. Shorter is better; a broken bar is off the scale.`;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">
<title>${title}</title>
<style>${STYLE}
</style>
<rect class="paper" width="${width}" height="${height}" rx="6"/>
<text x="${MARGIN}" y="28">${title}</text>
${panels.map(panel).join('\n')}
</svg>
`;
}
