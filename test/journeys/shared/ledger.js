// What the two writers have typed into one note, and what either has given up. It knows nothing of the form.
import { nameOf, textsOf, textsOfRow, wordsIn, wordsOf } from './notes';

/** A writer is `'me'` or `'them'`. What the note began with counts as theirs, and what both typed is by `'both'`. */
export function createLedger(first) {
  const words = new Map();
  const rows = new Map();
  const theirPlaces = new Set();

  const addWord = (word, writer, { place, row }) => words.set(word, { writer, place, row });
  const addRow = (name, writer) => rows.set(name, { writer });
  const mark = (list, marks) => list.forEach((word) => Object.assign(words.get(word), marks));
  const giveUp = (list) => mark(list, { isGivenUp: true });
  const without = (list, others) => list.filter((item) => !others.includes(item));
  const wordsOfRow = (row) => wordsIn(textsOfRow(row));
  const isTheirs = (word) => words.get(word).writer !== 'me';
  const missingRows = (from, list) => list.filter((row) => !from.map(nameOf).includes(nameOf(row)));

  first.rows.forEach((row) => addRow(nameOf(row), 'them'));
  for (const text of textsOf(first)) wordsOf(text.text).forEach((word) => addWord(word, 'them', text));

  function noteTheirEdit({ place, row }) {
    theirPlaces.add(place);
    if (row) rows.get(row).isEditedByThem = true;
  }

  function differencesInWords(note) {
    const found = textsOf(note).flatMap(({ place, text }) => wordsOf(text).map((word) => ({ word, place })));
    return [...words].flatMap(([word, { place, isGivenUp, isTakenBack, mustBeGone }]) => {
      const places = found.filter((each) => each.word === word).map((each) => each.place);
      if (places.length > 1) return [`"${word}" is there ${places.length} times.`];
      if (!places.length) return isGivenUp || isTakenBack ? [] : [`"${word}" is lost from ${place}.`];
      if (mustBeGone) return [`"${word}" is still in ${place}.`];
      return places[0] === place ? [] : [`"${word}" has moved to ${places[0]}.`];
    });
  }

  const returnedRows = (note) =>
    note.rows.map(nameOf).filter((name) => {
      const { isRemovedByMe, isRemovedByThem, mayReturn } = rows.get(name);
      return (isRemovedByMe || isRemovedByThem) && !mayReturn;
    });

  /** A row that is sent without the id it was given is stored as another row. */
  const renumberedRows = (history) =>
    history.slice(1).flatMap((note, index) =>
      note.rows
        .filter((row) => history[index].rows.some((old) => nameOf(old) === nameOf(row) && old.id !== row.id))
        .map(nameOf)
        .filter((name) => !rows.get(name).wasRemoved),
    );

  return {
    type(writer, word, text) {
      addWord(word, writer, text);
      if (writer === 'them') noteTheirEdit(text);
    },

    typeTheSame(list, text) {
      mark(list, { writer: 'both' });
      noteTheirEdit(text);
    },

    addRow(writer, row) {
      addRow(nameOf(row), writer);
      addWord(nameOf(row), writer, textsOfRow(row)[0]);
    },

    /** A removal covers only the words that its writer could see. */
    removeMine(row, shownInConflicts) {
      Object.assign(rows.get(nameOf(row)), { isRemovedByMe: true, wasRemoved: true });
      mark(wordsOfRow(row), { isTakenBack: true, wasRemovedByMe: true });
      giveUp(without(shownInConflicts, wordsOfRow(row)));
    },

    removeTheirs(row) {
      Object.assign(rows.get(nameOf(row)), { isRemovedByThem: true, wasRemoved: true });
      mark(wordsOfRow(row), { isGivenUp: true, wasRemovedByThem: true });
    },

    removalsIn: (sent) =>
      [...rows.keys()].filter((name) => rows.get(name).isRemovedByMe && !sent.rows.map(nameOf).includes(name)),

    /** Nothing tells their removal of a row from my own, if mine was in a request that may have been stored. */
    noteTimeout(removals) {
      for (const row of removals.map((name) => rows.get(name))) {
        row.mayBeUndone = true;
        row.mayReturn ||= !row.isRemovedByMe;
      }
    },

    isMine: (row) => rows.get(nameOf(row)).writer === 'me',
    letReturn: (row) => Object.assign(rows.get(nameOf(row)), { mayReturn: true }),

    /** Without this, a form could excuse any loss by calling it a conflict. */
    hasCause({ mine, theirs }) {
      if (Array.isArray(mine)) return missingRows(mine, theirs).some((row) => rows.get(nameOf(row)).isEditedByThem);
      if (typeof mine === 'object') return !theirs && !!rows.get(nameOf(mine)).isRemovedByThem;
      return wordsOf(theirs).some(isTheirs) && theirPlaces.has(words.get(wordsOf(theirs)[0]).place);
    },

    resolve({ mine, theirs }, side) {
      if (Array.isArray(mine)) {
        for (const row of missingRows(mine, theirs).filter((row) => rows.get(nameOf(row)).isRemovedByMe)) {
          if (side === 'mine') giveUp(wordsOfRow(row));
          else this.letReturn(row);
        }
      } else if (typeof mine === 'object') {
        if (side === 'mine') this.letReturn(mine);
        else giveUp(wordsOfRow(mine));
      } else {
        const [kept, lost] = side === 'mine' ? [mine, theirs] : [theirs, mine];
        giveUp(without(wordsOf(lost), wordsOf(kept)));
      }
    },

    /** Takes in what an undo or a redo did to the page. Returns the words that it had no right to take. */
    travel(direction, before, after) {
      const [had, has] = [before, after].map((note) => wordsIn(textsOf(note)));
      const mayGo = (word) => {
        const { writer, wasRemovedByMe, wasRemovedByThem } = words.get(word);
        return writer !== 'them' || wasRemovedByThem || (direction === 'redo' && wasRemovedByMe);
      };
      const gone = without(had, has);
      mark(gone.filter(mayGo), { isTakenBack: true });
      mark(without(has, had), { isTakenBack: false });
      for (const row of missingRows(after.rows, before.rows)) {
        Object.assign(rows.get(nameOf(row)), { isRemovedByMe: true, wasRemoved: true });
      }
      for (const row of missingRows(before.rows, after.rows).map((row) => rows.get(nameOf(row)))) {
        row.isRemovedByMe = false;
        row.mayReturn ||= row.mayBeUndone;
      }
      return gone.filter((word) => !mayGo(word));
    },

    /** The rows that I removed are due back, and my words are due to be gone wherever they have not written too. */
    expectAllUndone() {
      for (const word of words.values()) {
        const row = rows.get(word.row);
        const isOvertaken = theirPlaces.has(word.place) || row?.isEditedByThem || row?.isRemovedByThem;
        if (word.writer === 'me') word.mustBeGone = !isOvertaken;
        if (word.writer === 'them' && !row?.isRemovedByThem) word.isTakenBack = false;
      }
    },

    /** `history` is all that the server has stored of this note. */
    differencesFrom: (history) =>
      [
        ...differencesInWords(history.at(-1)),
        ...returnedRows(history.at(-1)).map((name) => `Row ${name} was removed, and is there.`),
        ...renumberedRows(history).map((name) => `Row ${name} has lost its id.`),
      ].map((line) => `Note ${first.id}: ${line}`),
  };
}
