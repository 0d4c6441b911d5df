// The data. It repeats itself on purpose: only ids tell these notes, and their rows, apart.
export const TITLES = ['Meeting', 'Meeting with Bob'];
export const NAMES = ['Ann', 'Bob'];
export const AMOUNT = '10';

const row = (id, name) => ({ id, name, amount: AMOUNT });

export const FIRST_NOTES = [
  { id: 1, title: 'Meeting', body: '', rows: [row(1, 'Ann'), row(2, 'Bob')] },
  { id: 2, title: 'Meeting with Bob', body: '', rows: [row(1, 'Ann'), row(2, 'Ann')] },
  { id: 3, title: 'Meeting', body: '', rows: [] },
];

export const BLANK_NOTE = { title: '', body: '', rows: [] };

/** The inputs' rule refuses a text with this in it. */
export const MISTAKE = ' !';

export const temporaryId = (number) => `temp-${number}`;
export const isTemporaryId = (id) => String(id).startsWith('temp-');
export const isFinalId = (id) => id !== undefined && !isTemporaryId(id);

export function describeNote({ id = 'new', title, body, rows }) {
  const described = rows.map(({ id = 'new', name, amount }) => `${id}: "${name}" "${amount}"`);
  return `{${id}: "${title}" "${body}" [${described.join(', ')}]}`;
}
