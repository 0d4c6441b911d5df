// The door through which data enters a form. Behind it, every row has a key.
import { isContainer, isKeyed, isList } from './containers';
import { isEquivalent } from './equality';
import { idOf, type IdKeys } from './ids';
import { formatKeypath, type Path, type Segment } from './keypath';
import { movedRowFinder } from './movedRows';
import { pairRows, type Known } from './pairing';
import { familyOf, placesIn, rowIn, type Placed } from './places';
import { childAt, listOf, rowWithKey, withChildren, type RowKey, type Tracked } from './tracked';

export interface Tracker {
  readonly idKeys: IdKeys;
  newKey(path: Path): RowKey;
  defaultRow(listPath: Path): unknown;
  /** For each row that `moveRow` has moved, the families of the Lists that it has been in. */
  readonly movedBetween?: ReadonlyMap<RowKey, readonly string[]>;
}

/** The rows that a form starts with go by their keypaths, on which a server and a browser agree. */
export const firstRowKey = (path: Path): RowKey => `/${formatKeypath(path)}`;

/** Gives each row in `value` the key of the known row that it continues, or else a new one. */
export function track<Value>(value: Value, known: readonly Known[], tracker: Tracker): Tracked<Value> {
  const { idKeys } = tracker;
  let finder: ReturnType<typeof movedRowFinder> | undefined;

  function findMoved(row: unknown, family: string, defaultRow: () => unknown): Placed | undefined {
    const id = idOf(row, idKeys);
    if (id === undefined || !known.length) return undefined;
    finder ??= movedRowFinder(placesIn(track(value, [], { ...tracker, newKey: firstRowKey }), idKeys), known, tracker);
    return finder(row, id, family, defaultRow);
  }

  function keysFor(data: unknown, earlier: readonly Known[], path: Path, family: string): Tracked['keys'] {
    if (earlier[0] && earlier[0][0].value === data) return earlier[0][0].keys;
    const inside = (find: (tracked: Tracked) => Tracked) =>
      earlier.map(([tracked, ...how]): Known => [find(tracked), ...how]);

    if (isKeyed(data)) {
      const children: [Segment, Tracked][] = [];
      data.toSeq().forEach((child, name) => {
        if (!isContainer(child)) return;
        const knownChildren = inside((tracked) => childAt(tracked, name as Segment));
        children.push([
          name as Segment,
          {
            value: child,
            keys: keysFor(child, knownChildren, [...path, name as Segment], familyOf(family, name as Segment)),
          },
        ]);
      });
      return withChildren(data, children).keys;
    }
    if (!isList(data)) return undefined;

    // The answer to a save is about what was sent, whatever else it equals.
    const candidates = earlier[0]?.[2] ? earlier.slice(0, 1) : earlier;
    const equal = candidates.find(([tracked]) => isEquivalent(tracked.value, data));
    if (equal && !earlier.some(([tracked]) => sharesRows(tracked, data))) return equal[0].keys;
    const values = data.toArray();
    const defaultRow = () => tracker.defaultRow(path);
    const rows = pairRows(values, earlier, idKeys, defaultRow).map((paired, index) => {
      const row = values[index];
      const moved = paired === undefined ? findMoved(row, family, defaultRow) : undefined;
      const key = paired ?? moved?.key ?? tracker.newKey([...path, index]);
      if (!isContainer(row)) return { key, value: row };
      let knownRow = paired === undefined ? [] : inside((tracked) => rowWithKey(tracked, key));
      if (moved) knownRow = known.map(([tracked, ...how]) => [rowIn(tracked, key, idKeys), ...how]);
      return { key, value: row, keys: keysFor(row, knownRow, [...path, index], familyOf(family, undefined)) };
    });
    return listOf(rows).keys;
  }

  return { value, keys: keysFor(value, known, [], '') };
}

/** Equal rows that are the form's own objects may still have changed places. */
function sharesRows({ value }: Tracked, rows: Iterable<unknown>): boolean {
  const own = new Set(isList(value) ? value.filter(isContainer) : []);
  return [...rows].some((row) => own.has(row));
}
