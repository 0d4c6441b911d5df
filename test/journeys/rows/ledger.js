// What the two writers have put into which row, and what either has given up. It knows nothing of the form.
import { describeRow, placesOf, tokensOf } from './board';

/** A writer is `'me'` or `'them'`. Each row has an account, which any of its values leads to. */
export function createLedger() {
  const entries = new Map();
  const accounts = [];

  const accountOf = (row) => entries.get(tokensOf(row)[0])?.account;
  const placesIn = (board, account) => placesOf(board).filter(({ row }) => accountOf(row) === account);
  const giveUp = (values) => tokensOf(values).forEach((token) => (entries.get(token).isGivenUp = true));

  function enter(writer, account, values) {
    for (const token of tokensOf(values)) entries.set(token, { writer, account });
    account.editedBy.add(writer);
  }

  function differencesInRow(board, account) {
    const { name, lists, removedBy, mayBeTwice, mayReturn } = account;
    const places = placesIn(board, account);
    if (!places.length) return removedBy.size ? [] : [`A row is lost: ${name}.`];
    if (mayBeTwice) return [];
    if (places.length > 1) return [`A row is there twice: ${name}.`];
    // A row that one writer has put into another List is a new row there to the other, who may have removed it.
    if (removedBy.size) return mayReturn || lists.size ? [] : [`A row that was removed is back: ${name}.`];
    const isInPlace = !lists.size ? places[0].list === account.firstList : [...lists.values()].includes(places[0].list);
    return isInPlace ? [] : [`A row is in the wrong List: ${name}.`];
  }

  return {
    accountOf,
    placesIn,
    giveUp,
    accounts,

    add(writer, row, firstList) {
      const name = describeRow(row);
      // `lists` has the List that each writer last moved the row to.
      accounts.push({ name, firstList, lists: new Map(), editedBy: new Set(), removedBy: new Set() });
      enter(writer, accounts.at(-1), row);
    },

    /** To type over a value, or to remove a row, gives up only what that writer could see. */
    type(writer, row, key, value) {
      enter(writer, accountOf(row), { [key]: value });
      giveUp({ [key]: row[key] });
    },
    remove(writer, row) {
      accountOf(row).removedBy.add(writer);
      giveUp(row);
    },
    move: (writer, row, list) => accountOf(row).lists.set(writer, list),

    isTheirs: (values) => tokensOf(values).some((token) => entries.get(token)?.writer === 'them'),

    /** Must hold of any board at any time: a row has only values that were put into that row. */
    mixUpsIn: (board) =>
      placesOf(board)
        .filter(({ row }) => !accountOf(row) || tokensOf(row).some((it) => entries.get(it)?.account !== accountOf(row)))
        .map(({ row }) => `A row has the values of another: ${describeRow(row)}.`),

    /** Must hold when all has settled: each value that nobody gave up is there, and each row is there once. */
    differencesFrom(board) {
      const found = placesOf(board).flatMap(({ row }) => tokensOf(row));
      const lost = [...entries].filter(([token, { isGivenUp }]) => !isGivenUp && !found.includes(token));
      return [
        ...lost.map(([token, { writer }]) => `${writer === 'me' ? 'My' : 'Their'} value is lost: ${token}.`),
        ...accounts.flatMap((account) => differencesInRow(board, account)),
      ];
    },
  };
}
