// The targets, as ratios within one run. One that the run has too few figures for is left out.
import { SIZE_TARGET } from './bundle.js';
import { ENTRANTS, FIGURES, TARGET_SIZE } from './catalog.js';

/** Bytes by which two readings of the heap may differ with nothing leaked: a byte per row, or ten per mount. */
const HEAP_NOISE = 10_000;

const where = (test) => ENTRANTS.filter(test);
const only = (id) => where((entrant) => entrant.id === id);
const AUTO = [...only('ours'), ...only('ours-classes')];
const DEFAULT = only('ours-memo');
const PEERS = where((entrant) => entrant.peer);
const CONTROLLED = where((entrant) => entrant.peer && !entrant.uncontrolled);
const HOOK_FORM = where((entrant) => entrant.peer === 'react-hook-form');

const COMPARISONS = [
  ['Keystroke, to bare React', 'keystroke', AUTO, only('react'), 1.4],
  ['Keystroke, to the best controlled peer', 'keystroke', AUTO, CONTROLLED, 1 / 3],
  ['Keystroke at 100 fields, to the best controlled peer', 'keystroke', AUTO, CONTROLLED, 1, 100],
  ['Error flip, to the best peer', 'flip', AUTO, PEERS, 0.4],
  ['Keystroke by default with `memo`, to the best controlled peer', 'keystroke', DEFAULT, CONTROLLED, 1],
  ['Mount with hooks, to the best peer', 'mount', only('ours'), PEERS, 1.15],
  ['Mount with classes, to the best peer', 'mount', only('ours-classes'), PEERS, 1.25],
  ['Validate all, to the best peer', 'validate', AUTO, PEERS, 1 / 4],
  ['Move one place, to `useFieldArray`', 'moveNear', AUTO, HOOK_FORM, 1],
  ['Move first to last, to `useFieldArray`', 'moveFar', AUTO, HOOK_FORM, 1],
  ['Heap per field, to controlled react-hook-form', 'heap', AUTO, only('hook-form-controlled'), 1],
];

const HEAPS = [
  ['Heap per field, with hooks', 'ours', 3400],
  ['Heap per field, with classes', 'ours-classes', 3700],
];

const SCALINGS = [
  ['Ten times the fields: a write in the core', 'write', 2],
  ['Ten times the fields: mount', 'mount', 12],
  ['Ten times the fields: validate all', 'validate', 12],
  ['Ten times the fields: heap', 'heap', 12],
  ['Ten times the fields: a keystroke with a getter that copies', 'getterKeystroke', 2],
  ['Ten times the fields: the same, where the owner renders', 'getterRender', 2],
  ['Ten times the digits: `number()`', 'refuseDigits', 12],
  ['Ten times the letters: `string({ min })`', 'countAccents', 12],
  ['Ten times the checkboxes', 'checkboxGroup', 12],
  ['Ten times the rows: `setErrors`', 'rowErrors', 12],
  ['Ten times the rows: `unique()`', 'uniqueRows', 12],
  ['Ten times the rows: `readSubmission`', 'postedRows', 12],
  ['Ten times the fields: a write with a `watch` on each', 'watchedWrite', 2],
  ['Ten times the rows: a schema for `only` a column', 'schemaForRows', 12],
  ['Ten times the fields: an async rule on each', 'asyncRules', 12],
  ["Ten times the rows: a save's tidied answer", 'tidiedRows', 12],
  ['Ten times the inputs: finding the first to focus', 'focusFirst', 12],
  // These two may grow by a logarithm besides.
  ['Ten times the rows: `getChanges`', 'listChanges', 14],
  ['Ten times the rows: a merge with moves', 'mergeMoves', 14],
];

/** Gives `{ label, value, limit, unit, against?, isMet }` for each target. Of hooks and classes, the worse counts. */
export function judge(results) {
  const read = (entrants, figure, size = TARGET_SIZE) =>
    entrants
      .map((entrant) => ({ entrant, value: results.get(entrant.id, figure, size)?.median }))
      .filter(({ value }) => value !== undefined)
      .sort((a, b) => a.value - b.value);

  const comparisons = COMPARISONS.map(([label, figure, ours, others, limit, size]) => {
    const [best] = read(others, figure, size);
    const value = read(ours, figure, size).at(-1)?.value / best?.value;
    return { label, value, limit, unit: '×', against: best?.entrant.label };
  });

  const inRow = read(AUTO, 'rowKeystroke').map(({ entrant, value }) => value / read([entrant], 'keystroke')[0]?.value);
  const row = { label: 'Keystroke in a row, to the flat form', value: Math.max(...inRow), limit: 1.5, unit: '×' };

  const scalings = SCALINGS.map(([label, figure, limit]) => {
    // The heap is recorded per field.
    const factor = figure === 'heap' ? 10 : 1;
    const ratios = read(AUTO, figure, 10 * TARGET_SIZE).map(
      ({ entrant, value }) => (factor * value) / read([entrant], figure)[0]?.value,
    );
    return { label, value: Math.max(...ratios), limit, unit: '×' };
  });

  const heaps = HEAPS.map(([label, id, limit]) => ({
    label,
    value: read(only(id), 'heap')[0]?.value,
    limit,
    unit: 'kB',
  }));

  const size = { label: '`withForm` and `useField`', value: results.bundleSizes.ours, limit: SIZE_TARGET, unit: 'kB' };

  const leaks = FIGURES.filter((figure) => figure.fixed).map(({ id, label }) => ({
    label: `Heap left by ${label}`,
    value: read(AUTO, id)[0]?.value,
    limit: HEAP_NOISE,
    unit: 'kB',
  }));

  return [...comparisons, row, ...heaps, size, ...scalings, ...leaks]
    .filter(({ value }) => Number.isFinite(value))
    .map((target) => ({ ...target, isMet: target.value <= target.limit }));
}
