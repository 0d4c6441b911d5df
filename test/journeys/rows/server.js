// A server that numbers its revisions, and refuses a save that was made on an old one.
import { DEFAULTS, describeBoard, isTemporaryId, mapLists, tidy } from './board';

const sortKeyOf = ({ name, amount, note }) => `${name} ${amount} ${note}`;
const inOrder = (first, second) => (sortKeyOf(first) < sortKeyOf(second) ? -1 : 1);

export function createServer({ isVersioned, tidies, sorts, keepsNewRows }, log) {
  const revisions = [];
  let lastId = 0;

  function tidied(row) {
    const values = Object.keys(DEFAULTS).map((key) => [key, tidy(row[key])]);
    return { ...row, ...Object.fromEntries(values), total: row.amount * 100 };
  }

  /** `addsTo` names the List, if the write does nothing but add a row to it. */
  function write(sent, addsTo) {
    const board = mapLists(sent, (rows) => {
      const ids = new Set();
      const stored = rows.map(({ id, ...row }) => {
        if (id === undefined || isTemporaryId(id) || ids.has(id)) id = ++lastId;
        ids.add(id);
        return { id, ...(tidies ? tidied(row) : row) };
      });
      return sorts ? stored.sort(inOrder) : stored;
    });
    const number = revisions.length;
    if (isVersioned) board.version = number;
    revisions.push({ number, board, addsTo, added: addsTo && board[addsTo].find(({ id }) => id === lastId) });
    log(`  the server stores @${number} ${describeBoard(board)}`);
    return revisions.at(-1);
  }

  return {
    revisions,
    latest: () => revisions.at(-1),
    write,

    /** Under `keepsNewRows`, a save that has missed only new rows is stored together with them. */
    put(sent, number) {
      const missed = revisions.slice(number + 1);
      if (missed.some(({ added }) => !added || !keepsNewRows)) return { isStored: false, revision: revisions.at(-1) };
      const addedTo = (list) => missed.filter(({ addsTo }) => addsTo === list).map(({ added }) => added);
      return { isStored: true, revision: write(mapLists(sent, (rows, list) => [...addedTo(list), ...rows])) };
    },
  };
}
