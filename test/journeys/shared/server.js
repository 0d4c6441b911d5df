// A server that gives each write a version, and refuses one that was made on another.
import { isFinalId } from '../notes';
import { FIRST_NOTES, VERSIONS, describeVersion } from './notes';

export function createServer({ versions, log }) {
  const histories = new Map(FIRST_NOTES.map((note) => [note.id, [{ ...note, version: VERSIONS[versions](0) }]]));
  let lastRowId = 2;

  const note = (id) => histories.get(id).at(-1);

  function write(sent) {
    const history = histories.get(sent.id);
    const rows = sent.rows.map((row) => (isFinalId(row.id) ? row : { ...row, id: ++lastRowId }));
    history.push({ ...sent, rows, version: VERSIONS[versions](history.length) });
    log(`  the server stores ${describeVersion(note(sent.id))}`);
    return note(sent.id);
  }

  return {
    note,
    notes: () => [...histories.keys()].map(note),
    historyOf: (id) => histories.get(id),
    writesBefore: ({ id, version }) => histories.get(id).findIndex((stored) => stored.version === version),
    write,

    put(sent) {
      if (sent.version === note(sent.id).version) return { status: 200, note: write(sent) };
      log(`  the server refuses @${sent.version}`);
      return { status: 412, note: note(sent.id) };
    },
  };
}
