// A survey as a flat array of rows, each of which names its parent. This shares no code with the library.
// A row is `{ name, kind, id, parent, text, image }`, and siblings are in the order of the array.

export const ROOT = 'survey';
export const PARENT_KIND = { questions: 'pages', options: 'questions' };
const CHILD_KIND = { pages: 'questions', questions: 'options' };

export const find = (rows, name) => rows.find((row) => row.name === name);

export const childrenOf = (rows, parent) => rows.filter((row) => row.parent === parent);

export const namesWithin = (rows, name) => [
  name,
  ...childrenOf(rows, name).flatMap((row) => namesWithin(rows, row.name)),
];

export function keypathOf(rows, name) {
  const row = find(rows, name);
  return `${listKeypathOf(rows, row.parent, row.kind)}.${childrenOf(rows, row.parent).indexOf(row)}`;
}

export const listKeypathOf = (rows, parent, kind) => (parent === ROOT ? kind : `${keypathOf(rows, parent)}.${kind}`);

export function toData(rows, { name, kind, id, text, image }) {
  const data = { id, name, text, image };
  if (CHILD_KIND[kind]) data[CHILD_KIND[kind]] = childrenOf(rows, name).map((row) => toData(rows, row));
  return data;
}

export const toPages = (rows) => childrenOf(rows, ROOT).map((page) => toData(rows, page));

export function toRows(list, kind = 'pages', parent = ROOT) {
  return list.flatMap(({ [CHILD_KIND[kind]]: children = [], ...values }) => [
    { ...values, kind, parent },
    ...toRows(children, CHILD_KIND[kind], values.name),
  ]);
}

export const areEqual = (first, second) => JSON.stringify(toPages(first)) === JSON.stringify(toPages(second));

export const isValid = (rows) => rows.every(({ text, image }) => text !== '' && !image.endsWith('.exe'));

export const set = (rows, name, values) => rows.map((row) => (row.name === name ? { ...row, ...values } : row));

export function remove(rows, name) {
  const gone = namesWithin(rows, name);
  return rows.filter((row) => !gone.includes(row.name));
}

/** Inserts the row, or moves it if it is there already. */
export function place(rows, row, parent, index) {
  const others = rows.filter(({ name }) => name !== row.name);
  const next = childrenOf(others, parent)[index];
  others.splice(next ? others.indexOf(next) : others.length, 0, { ...row, parent });
  return others;
}

function withoutOrphans(rows) {
  const reachable = namesWithin(rows, ROOT);
  return rows.filter(({ name }) => reachable.includes(name));
}

/** The row, the rows that are in it, and those that are stored in it; and the same for each of those. */
export function reachOfRevert(clean, editing, name) {
  const names = new Set([name]);
  for (const parent of names) childrenOf([...clean, ...editing], parent).forEach((row) => names.add(row.name));
  return names;
}

/** The row itself stays where it is. All others in reach go back to where they are stored. */
export function revertRow(clean, editing, name) {
  const reach = reachOfRevert(clean, editing, name);
  const restored = clean.filter((row) => reach.has(row.name));
  const rows = [...editing.filter((row) => !reach.has(row.name)), ...restored];
  return withoutOrphans(set(rows, name, { parent: find(editing, name).parent }));
}

/** The rows that they have taken out of a row that I removed, with what is in them. */
function rescuedRows(base, mine, theirs) {
  const isRemoved = (name) => find(base, name) && !find(mine, name);
  const isTakenOut = ({ name, parent }) =>
    isRemoved(name) && isRemoved(find(base, name).parent) && parent !== find(base, name).parent;
  const names = theirs.filter(isTakenOut).flatMap(({ name }) => namesWithin(theirs, name));
  return theirs.filter(({ name }) => names.includes(name) && isRemoved(name));
}

/** A row's parent merges as its values do: mine if I have changed it, and else theirs. They remove no rows. */
export function merge(base, mine, theirs) {
  const added = theirs.filter(({ name }) => !find(base, name) && !find(mine, name));
  const arrived = [...added, ...rescuedRows(base, mine, theirs)];
  const places = namesWithin([...mine, ...arrived], ROOT);
  const merged = mine.map((myRow) => {
    const [baseRow, theirRow] = [find(base, myRow.name), find(theirs, myRow.name)];
    if (!baseRow) return myRow;
    const choose = (key) => (myRow[key] === baseRow[key] ? theirRow : myRow)[key];
    const parent = choose('parent');
    const hasPlace = places.includes(parent);
    return { ...myRow, text: choose('text'), image: choose('image'), parent: hasPlace ? parent : myRow.parent };
  });
  return withoutOrphans([...merged, ...arrived]);
}
