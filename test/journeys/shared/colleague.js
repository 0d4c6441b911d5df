// The second writer, who always works on the server's newest version.
import { append, nameOf, textsOf, wordsOf } from './notes';

function setText({ server }, note, { key, row }, text) {
  const rows = note.rows.map((each) => (nameOf(each) === row ? { ...each, [key]: text } : each));
  server.write(row ? { ...note, rows } : { ...note, [key]: text });
}

const isIn = (notes, note, row) => notes.some(({ id, rows }) => id === note.id && rows.some(({ id }) => id === row.id));

export function type(world, note, text) {
  // Until the form has a new row's id, only what I typed into that row can tell it from a row of theirs.
  const row = note.rows.find((each) => nameOf(each) === text.row);
  if (row && text.text && world.ledgers.get(note.id).isMine(row) && !isIn(world.exchanged, note, row)) return;
  const word = world.newWord('them');
  world.log(`They type "${word}" in ${text.place} of note ${note.id}`);
  world.ledgers.get(note.id).type('them', word, text);
  setText(world, note, text, append(text.text, word));
}

/** They happen to type just what I have typed and not yet saved. */
export function typeTheSame(world, note) {
  const shown = textsOf(world.page.read());
  const stored = world.server.historyOf(note.id).flatMap(textsOf);
  for (const text of textsOf(note)) {
    const mine = wordsOf(shown.find(({ place }) => place === text.place)?.text);
    const added = mine.slice(wordsOf(text.text).length);
    const isNew = (word) => !stored.some((each) => wordsOf(each.text).includes(word));
    if (!added.length || !added.every(isNew) || append(text.text, added.join(' ')) !== mine.join(' ')) continue;
    world.log(`They too type "${added.join(' ')}" in ${text.place} of note ${note.id}`);
    world.ledgers.get(note.id).typeTheSame(added, text);
    return setText(world, note, text, mine.join(' '));
  }
}

export function addRow(world, note, index) {
  const row = { name: world.newWord('them'), amount: '' };
  world.log(`They add row ${row.name} to note ${note.id}`);
  world.ledgers.get(note.id).addRow('them', row);
  world.server.write({ ...note, rows: [...note.rows.slice(0, index), row, ...note.rows.slice(index)] });
}

export function removeRow(world, note, row) {
  const ledger = world.ledgers.get(note.id);
  world.log(`They remove row ${nameOf(row)} of note ${note.id}`);
  ledger.removeTheirs(row);
  // To a form that has not learnt that my row was stored, it is still to be sent.
  if (ledger.isMine(row) && !isIn(world.exchanged, note, row)) ledger.letReturn(row);
  world.server.write({ ...note, rows: note.rows.filter((each) => each !== row) });
}
