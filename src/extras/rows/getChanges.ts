import { isKeyed, isList, keysOfBoth, present } from '../../data/containers';
import { hasSameOrder, isBlank, isSame } from '../../data/equality';
import { groupBy } from '../../data/groups';
import { appendSegment, formatKeypath } from '../../data/keypath';
import { areInOneList, placesIn, rowsByKey, type Placed } from '../../data/places';
import { toPlain } from '../../data/plain';
import { childAt, rowKeysOf, type Tracked } from '../../data/tracked';
import { internalsOf } from '../../form/handles/handles';
import * as probes from '../../form/handles/probes';
import { read } from '../../form/handles/view';
import type { FormCore } from '../../form/model';
import { cleanOf, editingOf } from '../../form/tree/values';
import type { Change, FormInterface } from '../../types/form';

/**
 * What differs from `clean`, as plain data: changed leaves, and added, removed and moved rows, with the fewest moves.
 *
 * @example
 * getChanges(form); // [{ type: 'changed', keypath: 'name', before: 'Ink', after: 'Paper' }]
 */
export function getChanges(form: Pick<FormInterface, 'isFormValid'>): Change[] {
  const view = internalsOf(form);
  if (!view || view.node.parent)
    throw new Error('keypath-form: getChanges needs the form itself, not a field or a copy.');
  read(view, probes.base);
  return changesIn(read(view, probes.value).form);
}

function changesIn(form: FormCore): Change[] {
  const [clean, editing] = [cleanOf(form), editingOf(form)];
  const [before, after] = [placesIn(clean, form.idKeys), placesIn(editing, form.idKeys)];
  const origins = originsOf(form);
  const survivors = new Set(origins.values());
  const changes: Change[] = [];
  const plain = ({ value }: Tracked) => toPlain(present(value));
  const rowsIn = (list: Tracked, { byKey }: typeof before) =>
    rowKeysOf(list)
      .toArray()
      .map((key) => byKey.get(key)!);

  function compare(stored: Tracked, edited: Tracked, keypath: string): void {
    if (stored.value === edited.value && stored.keys === edited.keys) return;
    const areAll = (isKind: (value: unknown) => boolean) =>
      [stored, edited].some(({ value }) => isKind(value)) &&
      [stored, edited].every(({ value }) => isKind(value) || isBlank(value));
    if (areAll(isList)) return compareRows(stored, edited);
    if (areAll(isKeyed) && hasSameOrder(stored.value, edited.value)) {
      for (const key of keysOfBoth(edited.value, stored.value)) {
        compare(childAt(stored, key), childAt(edited, key), appendSegment(keypath, key));
      }
    } else if (!isSame(present(stored.value), present(edited.value))) {
      changes.push({ type: 'changed', keypath, before: plain(stored), after: plain(edited) });
    }
  }

  function compareRows(stored: Tracked, edited: Tracked): void {
    // Equal rows that have changed places leave the List clean.
    const rows = rowsIn(edited, after);
    const staying = rows.filter((row) => origins.has(row) && areInOneList(origins.get(row)!, row));
    if (staying.length === rows.length && isSame(present(stored.value), present(edited.value))) return;
    const unmoved = longestRisingRun(staying, (row) => Number(origins.get(row)!.path.slice(-1)));

    for (const row of rowsIn(stored, before)) {
      if (!survivors.has(row)) changes.push({ type: 'removed', keypath: formatKeypath(row.path), before: plain(row) });
    }
    for (const row of rows) {
      const keypath = formatKeypath(row.path);
      const origin = origins.get(row);
      if (!origin) changes.push({ type: 'added', keypath, after: plain(row) });
      else if (!unmoved.has(row)) changes.push({ type: 'moved', keypath, from: formatKeypath(origin.path) });
      if (origin) compare(origin, row, keypath);
      else findMovedInto(row);
    }
  }

  /** An added row is one change, but for the stored rows that have moved into it. */
  function findMovedInto(added: Placed): void {
    for (const row of childrenOf.get(added) ?? []) {
      const origin = origins.get(row);
      if (!origin) {
        findMovedInto(row);
        continue;
      }
      changes.push({ type: 'moved', keypath: formatKeypath(row.path), from: formatKeypath(origin.path) });
      compare(origin, row, formatKeypath(row.path));
    }
  }

  const childrenOf = groupBy(after.byKey.values(), (row) => [row.parent]);
  compare(clean, editing, '');
  return changes;
}

/** The clean row that each row stands for: by its key, or by its id if it was taken out and put in again. */
function originsOf(form: FormCore): Map<Placed, Placed> {
  const before = placesIn(cleanOf(form), form.idKeys);
  const rows = [...rowsByKey(editingOf(form), form.idKeys).values()];
  const origins = new Map<Placed, Placed>();
  const taken = new Set<Placed>();
  function pair(row: Placed, origin: Placed | undefined): void {
    if (!origin || origins.has(row) || taken.has(origin) || (origin.id ?? row.id) !== row.id) return;
    origins.set(row, origin);
    taken.add(origin);
  }

  const nameOf = ({ family, id }: Placed, parent?: Placed) => `${parent?.key} ${family} ${id}`;
  const siblings = new Map([...before.byKey.values()].map((row) => [nameOf(row, row.parent), row]));
  for (const row of rows) pair(row, before.byKey.get(row.key));
  for (const row of rows.filter(({ id }) => id !== undefined)) {
    pair(row, siblings.get(nameOf(row, row.parent && origins.get(row.parent))) ?? before.withId(row.family, row.id));
  }
  return origins;
}

/** The most rows that are still in their old order, by patience sorting. All others have moved. */
function longestRisingRun<Row>(rows: Row[], rankOf: (row: Row) => number): Set<Row> {
  interface Link {
    readonly row: Row;
    readonly rank: number;
    readonly previous: Link | undefined;
  }
  const ends: Link[] = [];
  for (const row of rows) {
    const rank = rankOf(row);
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if (ends[middle]!.rank < rank) low = middle + 1;
      else high = middle;
    }
    ends[low] = { row, rank, previous: ends[low - 1] };
  }
  const run = new Set<Row>();
  for (let link = ends[ends.length - 1]; link; link = link.previous) run.add(link.row);
  return run;
}
