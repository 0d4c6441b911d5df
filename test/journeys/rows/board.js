// The data: two Lists of rows. A row holds defaults, and a value or two that occur only once in a journey. These look
// as much alike as different values can, and nothing else tells the rows apart.
export const LISTS = ['todo', 'done'];
export const DEFAULTS = { name: '', amount: 1, unit: 'l', note: '' };

const FRUIT = ['pears', 'apples', 'figs'];

/** Each key's values come in families, whose members differ by a sign or a symbol. Some ask to be tidied. */
const FAMILIES = {
  name(count) {
    const stem = 'c'.repeat(count + 1);
    return [`${stem}++`, `${stem}#`, ` ${stem}`, ...FRUIT.map((fruit) => `${fruit} ${count || ''}`)];
  },
  amount(count) {
    const number = 15 + count * 10;
    return [number, -number, number / 10, -number / 10];
  },
  note(count) {
    const stem = 'a'.repeat(count + 1);
    return [`${stem}+`, `${stem}-`, `555-010${count}`, `${count + 1}.2`, `${count + 1}2`, `-${count + 1}2`];
  },
};

export const KEYS = Object.keys(FAMILIES);

/** Returns `newValue(key, at)`, which takes one of the next few, so that a family's members meet. */
export function createValues() {
  const stocks = Object.fromEntries(KEYS.map((key) => [key, { families: 0, unused: [] }]));
  return (key, at) => {
    const stock = stocks[key];
    if (stock.unused.length < 4) stock.unused.push(...FAMILIES[key](stock.families++));
    return stock.unused.splice(at % 4, 1)[0];
  };
}

export function tidy(value) {
  if (typeof value !== 'string') return value;
  const text = value.trim().replace(/(?<=\d)-(?=\d)/g, '');
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A value under its key, the same before and after the server's tidying. A default has no token. */
export const tokensOf = (row) =>
  KEYS.filter((key) => key in row && row[key] !== DEFAULTS[key]).map((key) => `${key} ${tidy(row[key])}`);

export const placesOf = (board) => LISTS.flatMap((list) => board[list].map((row, index) => ({ list, index, row })));

export const mapLists = (board, change) => ({
  ...board,
  ...Object.fromEntries(LISTS.map((list) => [list, change(board[list], list)])),
});

export const isTemporaryId = (id) => String(id).startsWith('temp-');

export function describeRow({ id = 'new', ...row }) {
  const keys = KEYS.filter((key) => row[key] !== DEFAULTS[key]);
  return `(${id}: ${keys.map((key) => `${key} ${JSON.stringify(row[key])}`).join(', ')})`;
}

export const describeBoard = (board) => LISTS.map((list) => `[${board[list].map(describeRow).join(' ')}]`).join(' ');
