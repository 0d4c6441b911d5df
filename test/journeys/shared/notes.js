// The data. Every word is there once, and a row is known by the first word of its name.
import { describeNote } from '../notes';

export const FIRST_NOTES = [
  {
    id: 1,
    title: 'Meeting',
    body: '',
    rows: [
      { id: 1, name: 'Ann', amount: '' },
      { id: 2, name: 'Bob', amount: '' },
    ],
  },
  { id: 2, title: 'Lunch', body: '', rows: [{ id: 1, name: 'Cy', amount: '' }] },
];

/** The version after so many writes. Numbers start just below 10, where their order as text goes wrong. */
export const VERSIONS = {
  numbers: (writes) => 8 + writes,
  digits: (writes) => String(8 + writes),
  stamps: (writes) => new Date(Date.UTC(2024, 0, 1) + writes * 500).toISOString().replace('.000', ''),
  etags: (writes) => `W/"${((writes * 7919 + 500) % 1009).toString(36)}"`,
};

export const wordsOf = (text = '') => text.split(' ').filter(Boolean);
export const append = (text, word) => (text ? `${text} ${word}` : word);
export const nameOf = (row) => wordsOf(row.name)[0];

export const textsOfRow = (row) =>
  ['name', 'amount'].map((key) => ({ key, row: nameOf(row), place: `the ${key} of ${nameOf(row)}`, text: row[key] }));

/** In the order of the page's inputs. */
export const textsOf = (note) => [
  ...['title', 'body'].map((key) => ({ key, place: `the ${key}`, text: note[key] })),
  ...note.rows.flatMap(textsOfRow),
];

export const wordsIn = (texts) => texts.flatMap(({ text }) => wordsOf(text));

export const describeVersion = (note) => `${describeNote(note)} @${note.version}`;
