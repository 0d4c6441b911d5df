// Who runs, and what is measured.

export const SIZES = [100, 1000, 10_000];

/** The size at which the targets are set. Only entrants marked `scales` run above it. */
export const TARGET_SIZE = 1000;

export const OUR_IMPORTS = "export { withForm, useField } from 'keypath-form';";

/** `imports` is what a form without lists takes from the library, for the bundle size. */
export const ENTRANTS = [
  { id: 'react', label: 'Bare React', file: 'react.jsx', scales: true, skips: ['validate', 'validateFailing'] },
  { id: 'ours', label: 'keypath-form, hooks', file: 'ours.js', ours: true, scales: true },
  { id: 'ours-classes', label: 'keypath-form, classes', file: 'ours-classes.jsx', ours: true, scales: true },
  { id: 'ours-memo', label: 'keypath-form, default and memo', file: 'ours-memo.js', ours: true },
  {
    id: 'hook-form-register',
    label: 'react-hook-form, register',
    file: 'hook-form-register.jsx',
    peer: 'react-hook-form',
    uncontrolled: true,
    hasBuiltInRule: true,
    imports: "export { useForm } from 'react-hook-form';",
  },
  {
    id: 'hook-form-controlled',
    label: 'react-hook-form, controlled',
    file: 'hook-form-controlled.jsx',
    peer: 'react-hook-form',
    hasBuiltInRule: true,
    imports: "export { useForm, useController } from 'react-hook-form';",
  },
  {
    id: 'formik',
    label: 'Formik',
    file: 'formik.jsx',
    peer: 'formik',
    imports: "export { Formik, FastField } from 'formik';",
  },
  {
    id: 'final-form',
    label: 'React Final Form',
    file: 'final-form.jsx',
    peer: 'react-final-form',
    slow: true,
    // It validates as it mounts, so a blank form has no errors left to find.
    skips: ['validateFailing'],
    imports: "export { Form, useField } from 'react-final-form';",
  },
  {
    id: 'tanstack',
    label: 'TanStack Form',
    file: 'tanstack.jsx',
    peer: '@tanstack/react-form',
    slow: true,
    imports: "export { useForm } from '@tanstack/react-form';",
  },
];

/**
 * In the order they run, which lets them share a mounted form. An `own` figure is measured for the entrant `ours`
 * alone, and a `fixed` one has a size of its own. So has a `survey` one: 30 pages of 30 questions.
 */
export const FIGURES = [
  { id: 'heap', label: 'Heap per field', unit: 'kB' },
  { id: 'mount', label: 'Mount', unit: 'ms' },
  { id: 'keystroke', label: 'Keystroke', unit: 'ms' },
  { id: 'flip', label: 'Error flip', unit: 'ms' },
  { id: 'validate', label: 'Validate all', unit: 'ms' },
  { id: 'validateFailing', label: 'Validate all, failing', unit: 'ms' },
  { id: 'rowKeystroke', label: 'Keystroke in a row', unit: 'ms' },
  { id: 'moveNear', label: 'Move one place', unit: 'ms' },
  { id: 'moveFar', label: 'Move first to last', unit: 'ms' },
  { id: 'write', label: 'Write in the core', unit: 'µs', own: true },
  { id: 'getterKeystroke', label: 'Keystroke with a getter that copies', unit: 'µs', own: true },
  { id: 'getterRender', label: 'The same, where the owner renders', unit: 'µs', own: true },
  { id: 'refuseDigits', label: '`number()` refusing ten digits per field', unit: 'µs', own: true },
  { id: 'countAccents', label: '`string({ min })` on ten accented letters per field', unit: 'µs', own: true },
  { id: 'checkboxGroup', label: 'Props for a group of checkboxes', unit: 'ms', own: true },
  { id: 'rowErrors', label: '`setErrors` on every row', unit: 'ms', own: true },
  { id: 'uniqueRows', label: '`unique()` on every row', unit: 'ms', own: true },
  { id: 'postedRows', label: '`readSubmission` of rows', unit: 'ms', own: true },
  { id: 'watchedWrite', label: 'Write with a `watch` on every field', unit: 'µs', own: true },
  { id: 'schemaForRows', label: 'A schema, for `only` a column', unit: 'ms', own: true },
  { id: 'asyncRules', label: 'An async rule on every field', unit: 'ms', own: true },
  { id: 'tidiedRows', label: "A save's answer with tidied new rows", unit: 'ms', own: true },
  { id: 'focusFirst', label: 'Finding the first input to focus', unit: 'ms', own: true },
  { id: 'listChanges', label: '`getChanges`, with moved rows', unit: 'ms', own: true },
  { id: 'mergeMoves', label: 'A merge, with moved rows', unit: 'ms', own: true },
  { id: 'surveyKeystroke', label: 'A keystroke', unit: 'ms', own: true, survey: true },
  { id: 'surveyMoveLast', label: "A move from one page's end to another's", unit: 'ms', own: true, survey: true },
  { id: 'surveyMoveFirst', label: "A move from one page's start to another's", unit: 'ms', own: true, survey: true },
  { id: 'leftByMountsOnStore', label: '1,000 mounts that follow one store', unit: 'kB', own: true, fixed: true },
  { id: 'leftByMountsOnForm', label: '1,000 mounts of one `createForm`', unit: 'kB', own: true, fixed: true },
  { id: 'leftByRows', label: '10,000 rows added and removed', unit: 'kB', own: true, fixed: true },
];

export function isMeasured(entrant, figure, size) {
  if (figure.own) return entrant.id === 'ours' && (!(figure.fixed || figure.survey) || size === TARGET_SIZE);
  return !entrant.skips?.includes(figure.id) && (entrant.scales || size <= TARGET_SIZE);
}

/** What keeps a full run short: only the closely fought figures are measured in every round. */
export function isSpared(entrant, figure, size, round) {
  if (figure.fixed) return round > 0;
  if (figure.id === 'validateFailing' && size > TARGET_SIZE) return true;
  return round % 2 === 1 && (entrant.slow || size !== TARGET_SIZE);
}
