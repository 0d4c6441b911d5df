// What the user has typed, and into which note. It knows nothing of the form.
import { FIRST_NOTES, MISTAKE } from './notes';

const wordsOf = (text) => text.split(' ').filter(Boolean);

const entriesOfText = (text, place) => wordsOf(text).map((word) => `"${word}" in ${place}`);

/** Texts only grow at their end, so a row is known by the first word of its name. */
const entriesOfRow = ({ name, amount }) => {
  const row = `row ${wordsOf(name)[0]}`;
  return [...entriesOfText(name, `the name of ${row}`), ...entriesOfText(amount, `the amount of ${row}`)];
};

const entriesOf = ({ title, body, rows }) => [
  ...entriesOfText(title, 'the title'),
  ...entriesOfText(body, 'the body'),
  ...rows.flatMap(entriesOfRow),
];

/** A mistake is to be mended, so it never belongs on the server. */
const mended = ({ name, amount }) => ({ name: name.replaceAll(MISTAKE, ''), amount: amount.replaceAll(MISTAKE, '') });

function count(counts, entries, amount) {
  for (const entry of entries) counts.set(entry, (counts.get(entry) ?? 0) + amount);
  return counts;
}

/** An account holds one note's words, each with its place and with how often it belongs there. */
export function createLedger() {
  const accounts = FIRST_NOTES.map((note) => ({
    id: note.id,
    name: `note ${note.id}`,
    counts: count(new Map(), entriesOf(note), 1),
  }));
  const owners = new Map();

  /** A note that the user made is known by the tokens in its title and body. */
  const accountOf = ({ id, title, body }) =>
    accounts.find((account) => id !== undefined && account.id === id) ??
    wordsOf(`${title} ${body}`)
      .map((word) => owners.get(word))
      .find(Boolean);

  return {
    accountOf,

    openAccount() {
      const account = { name: `new note ${accounts.length - FIRST_NOTES.length + 1}`, counts: new Map() };
      accounts.push(account);
      return account;
    },

    /** A word that is typed only once in a journey. */
    newToken(account) {
      const token = `t${owners.size + 1}`;
      owners.set(token, account);
      return token;
    },

    addText: ({ counts }, label, text) => count(counts, entriesOfText(text, `the ${label}`), 1),
    addRow: ({ counts }, row) => count(counts, entriesOfRow(mended(row)), 1),
    removeRow: ({ counts }, row) => count(counts, entriesOfRow(mended(row)), -1),

    /** The one rule: each thing typed, and not removed, is in its own note exactly once, and nowhere else. */
    differencesFrom(notes) {
      const strays = notes.filter((note) => !accountOf(note)).map(({ id }) => `Nobody made note ${id}.`);
      const differences = accounts.flatMap((account) => {
        const stored = notes.filter((note) => accountOf(note) === account);
        if (stored.length !== 1) return [`The server has ${account.name} ${stored.length} times.`];
        const found = count(new Map(), entriesOf(stored[0]), 1);
        return [...new Set([...account.counts.keys(), ...found.keys()])]
          .map((entry) => [entry, found.get(entry) ?? 0, account.counts.get(entry) ?? 0])
          .filter(([, actual, expected]) => actual !== expected)
          .map(([entry, actual, expected]) => `In ${account.name}, ${entry}: ${actual} times, not ${expected}.`);
      });
      return [...strays, ...differences];
    },
  };
}
