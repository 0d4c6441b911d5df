// A store may show a save before the server has answered. Such an echo is no change, unless the save succeeds.
// An echo has `isIn(data)`, and `takeOut(data, applied)`, which puts back what the source had before.
import { FIELDS, PAYEE_FIELDS, ROW_FIELDS, clone, getIn, isSame, orderOf, rowOf, setIn } from './reference.js';

const valueEcho = (keypath, sent) => ({
  isIn: (data) => isSame(getIn(data, keypath), getIn(sent, keypath)),
  takeOut: (data, applied) => setIn(data, keypath, getIn(applied, keypath)),
});

function payeeEchoes(sent, clean) {
  const hasSentId = (data) => data.payee.id === sent.payee.id;
  // Whatever else the store knows of the payee that I chose, it may have that payee only from my save.
  if (!hasSentId(clean)) return [{ ...valueEcho('payee', sent), isIn: hasSentId }];
  return PAYEE_FIELDS.map((keypath) => ({
    isIn: (data) => hasSentId(data) && valueEcho(keypath, sent).isIn(data),
    takeOut: (data, applied) => setIn(data, keypath, getIn(hasSentId(applied) ? applied : clean, keypath)),
  }));
}

const rowFieldEcho = (row, key, clean) => ({
  isIn: (data) => !!rowOf(data, row) && isSame(rowOf(data, row)[key], row[key]),
  takeOut: (data, applied) => (rowOf(data, row)[key] = (rowOf(applied, row) ?? rowOf(clean, row))[key]),
});

/** The store may have given the row any id. */
const addedRowEcho = (row) => ({
  isIn: (data) => !!rowOf(data, row) && ROW_FIELDS.every((key) => isSame(rowOf(data, row)[key], row[key])),
  takeOut(data, applied) {
    const before = rowOf(applied, row);
    data.rows.splice(data.rows.indexOf(rowOf(data, row)), 1, ...(before ? [clone(before)] : []));
  },
});

const removedRowEcho = (row) => ({
  movesRows: true,
  isIn: (data) => !rowOf(data, row),
  takeOut(data, applied) {
    const index = applied.rows.indexOf(rowOf(applied, row));
    if (index < 0) return;
    const above = applied.rows.slice(0, index).findLast((other) => rowOf(data, other));
    data.rows.splice(above ? data.rows.indexOf(rowOf(data, above)) + 1 : 0, 0, clone(applied.rows[index]));
  },
});

const orderEcho = (sent, clean) => ({
  movesRows: true,
  // Where only part of the List is as it was sent, the order may as well be somebody else's.
  isDoubtful: (data) => clean.rows.some((row) => !rowOf(sent, row) && rowOf(data, row)),
  isIn: (data) =>
    isSame(orderOf(data, sent), orderOf(sent, data)) && !isSame(orderOf(data, sent, clean), orderOf(clean, data, sent)),
  takeOut(data, applied) {
    const shared = applied.rows.flatMap((row) => rowOf(data, row) ?? []);
    data.rows = data.rows.map((row) => (rowOf(applied, row) ? shared.shift() : row));
  },
});

/** One echo for each change from `clean` to `sent`. */
export function echoesOf(sent, clean) {
  const candidates = [
    ...[...FIELDS, 'words'].map((keypath) => valueEcho(keypath, sent)),
    ...payeeEchoes(sent, clean),
    ...sent.rows.flatMap((row) =>
      rowOf(clean, row) ? ROW_FIELDS.map((key) => rowFieldEcho(row, key, clean)) : addedRowEcho(row),
    ),
    orderEcho(sent, clean),
    ...clean.rows.filter((row) => !rowOf(sent, row)).map(removedRowEcho),
  ];
  return candidates.filter((echo) => !echo.isIn(clean));
}

/** What the source says now, apart from the echoes that it still repeats. */
export function withoutEchoes({ echoes, published, applied }) {
  if (!echoes.length) return published;
  const rest = clone(published);
  for (const echo of echoes) if (echo.isIn(published) && echo.isIn(rest)) echo.takeOut(rest, applied);
  return rest;
}

/** The rows whose place in `clean` the data cannot tell, because others have rearranged a List with an echo in it. */
export function noteUnplaced({ applied, published, seen = applied, echoes, unplaced }, latest) {
  if (!echoes.some((echo) => echo.movesRows)) return;
  const differInOrder = (first, second) => !isSame(orderOf(first, second), orderOf(second, first));
  const keepsEcho = echoes.some((echo) => echo.movesRows && echo.isIn(seen) && echo.isIn(published));
  const isReordered = differInOrder(latest, applied) || (keepsEcho && differInOrder(published, seen));
  const isDoubtful = echoes.some((echo) => echo.isDoubtful?.(published) && echo.isIn(published));
  for (const row of latest.rows) if (isReordered || isDoubtful || !rowOf(applied, row)) unplaced.add(row.tag);
}
