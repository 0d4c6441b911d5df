// The results as Markdown, for the terminal and the manual alike.
import { ENTRANTS, FIGURES, TARGET_SIZE } from '../catalog.js';
import { judge } from '../targets.js';
import { formatFields, formatNumber, formatWithUnit } from './numbers.js';

function table(header, rows, alignments) {
  if (rows.length === 0) return '';
  const rule = header.map((_, column) => alignments?.[column] ?? (column === 0 ? '---' : '---:'));
  return [header, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

const section = (title, body) => (body ? `### ${title}\n\n${body}` : '');

function cell(result, unit) {
  if (!result) return '–';
  const spread = result.spread === undefined ? '' : ` ±${Math.round(100 * result.spread)}%`;
  return formatNumber(result.median, unit) + spread;
}

function comparison(results, size) {
  const has = (entrant, figure) => !figure.own && results.get(entrant.id, figure.id, size);
  const figures = FIGURES.filter((figure) => ENTRANTS.some((entrant) => has(entrant, figure)));
  const entrants = ENTRANTS.filter((entrant) => figures.some((figure) => has(entrant, figure)));
  return table(
    ['Entrant', ...figures.map(({ label, unit }) => `${label} (${unit})`)],
    entrants.map(({ id, label }) => [
      label,
      ...figures.map((figure) => cell(results.get(id, figure.id, size), figure.unit)),
    ]),
  );
}

function ownFigures(results, sizes) {
  const figures = FIGURES.filter(
    ({ id, own, fixed, survey }) => own && !fixed && !survey && sizes.some((size) => results.get('ours', id, size)),
  );
  return table(
    ['Work', ...sizes.map(formatFields)],
    figures.map(({ id, label, unit }) => [
      `${label} (${unit})`,
      ...sizes.map((size) => cell(results.get('ours', id, size), unit)),
    ]),
  );
}

function surveyFigures(results) {
  const resultOf = ({ id }) => results.get('ours', id, TARGET_SIZE);
  const figures = FIGURES.filter((figure) => figure.survey && resultOf(figure));
  return table(
    ['Work', 'Time (ms)'],
    figures.map((figure) => [figure.label, cell(resultOf(figure), figure.unit)]),
  );
}

function bundleSizes({ bundleSizes }) {
  const rows = [
    ['keypath-form, without Immutable', bundleSizes.ours],
    ['keypath-form, with Immutable', bundleSizes.withImmutable],
    ...ENTRANTS.filter((entrant) => entrant.peer).map(({ id, label }) => [label, bundleSizes[id]]),
  ];
  return table(
    ['Library', 'Minified and gzipped (kB)'],
    rows.filter(([, bytes]) => bytes).map(([label, bytes]) => [label, formatNumber(bytes, 'kB')]),
  );
}

const sections = (...all) => all.filter(Boolean).join('\n\n');

export const headlineTables = (results) =>
  sections(
    section(formatFields(TARGET_SIZE), comparison(results, TARGET_SIZE)),
    section('Bundle size', bundleSizes(results)),
  );

export function otherTables(results, sizes) {
  return sections(
    ...sizes
      .filter((size) => size !== TARGET_SIZE)
      .map((size) => section(formatFields(size), comparison(results, size))),
    section('Growth', ownFigures(results, sizes)),
    section('30 pages of 30 questions', surveyFigures(results)),
  );
}

export function verdictTable(results) {
  const rows = judge(results).map(({ label, value, limit, unit, against, isMet }) => [
    label,
    against ?? '',
    formatWithUnit(limit, unit),
    formatWithUnit(value, unit),
    isMet ? 'met' : '**missed**',
  ]);
  return table(['Target', 'Against', 'At most', 'Measured', 'Verdict'], rows, ['---', '---', '---:', '---:', '---']);
}
