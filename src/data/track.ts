// The door through which data enters a form. Behind it, every row has a key.
import { childOf, isContainer, isKeyed, isList, keysOf } from './containers';
import { isEquivalent } from './equality';
import { idOf, type IdKeys } from './ids';
import type { Path, Segment } from './keypath';
import { pairRows, type Evidence } from './pairing';
import { familyOf, placesIn, type Placed } from './places';
import { childAt, listOf, rowWithKey, rowsOf, withChildren, type RowKey, type Tracked } from './tracked';

/** Data whose rows the new data may continue, and how they are recognized. */
export type Known = readonly [tracked: Tracked, evidence: Evidence];

/** Gives each row in `value` the key of the known row that it continues, or else a new one. */
export function track<Value>(
  value: Value,
  known: readonly Known[],
  idKeys: IdKeys,
  newKey: (index: number, listPath: Path) => RowKey,
  familiesOf?: ReadonlyMap<RowKey, readonly string[]>,
): Tracked<Value> {
  const path: Segment[] = [];
  let idCounts: Map<string, number> | undefined;
  const hasIdOnce = (family: string, id: string) => (idCounts ??= countIds(value, idKeys)).get(`${family} ${id}`) === 1;
  const lacksId = (family: string, id: string) => !idCounts!.has(`${family} ${id}`);

  /** A row that is new to its List may have come from another of its family, or from one that it has moved between. */
  function findMoved(row: unknown, family: string): Placed | undefined {
    const id = idOf(row, idKeys);
    if (id === undefined || !(family.includes('[]') || familiesOf?.size)) return undefined;
    for (const [tracked] of known) {
      const places = placesIn(tracked, idKeys);
      const relative = places.withId(family, id);
      if (relative) return hasIdOnce(family, id) && !idCounts!.has(family) ? relative : undefined;
      for (const [key, families] of familiesOf ?? []) {
        const moved = places.byKey.get(key);
        if (moved?.id === id && families.includes(family) && hasIdOnce(family, id) && lacksId(moved.family, id))
          return moved;
      }
    }
    return undefined;
  }

  function keysUnder(segment: Segment, data: unknown, earlier: readonly Known[], family: string): Tracked['keys'] {
    path.push(segment);
    const keys = keysFor(data, earlier, family);
    path.pop();
    return keys;
  }

  function keysFor(data: unknown, earlier: readonly Known[], family: string): Tracked['keys'] {
    if (earlier[0] && earlier[0][0].value === data) return earlier[0][0].keys;
    const inside = (find: (tracked: Tracked) => Tracked) =>
      earlier.map(([tracked, evidence]): Known => [find(tracked), evidence]);

    if (isKeyed(data)) {
      const children: [Segment, Tracked][] = [];
      data.toSeq().forEach((child, name) => {
        if (!isContainer(child)) return;
        const knownChildren = inside((tracked) => childAt(tracked, name as Segment));
        children.push([
          name as Segment,
          { value: child, keys: keysUnder(name as Segment, child, knownChildren, familyOf(family, name as Segment)) },
        ]);
      });
      return withChildren(data, children).keys;
    }
    if (!isList(data)) return undefined;

    // The answer to a save is about what was sent, whatever else it equals.
    const candidates = earlier[0]?.[1] === 'order' ? earlier.slice(0, 1) : earlier;
    const equal = candidates.find(([tracked]) => isEquivalent(tracked.value, data));
    if (equal && !earlier.some(([tracked]) => sharesRows(tracked, data))) return equal[0].keys;
    const values = data.toArray();
    const knownRows = earlier.map(([tracked, evidence]) => ({ rows: rowsOf(tracked), evidence }));
    const rows = pairRows(values, knownRows, idKeys).map((paired, index) => {
      const row = values[index];
      const moved = paired === undefined ? findMoved(row, family) : undefined;
      const key = paired ?? moved?.key ?? newKey(index, path);
      if (!isContainer(row)) return { key, value: row };
      const knownRow: Known[] = paired === undefined ? [] : inside((tracked) => rowWithKey(tracked, key));
      if (moved) knownRow.push([moved, 'likeness']);
      return { key, value: row, keys: keysUnder(index, row, knownRow, familyOf(family, undefined)) };
    });
    return listOf(rows).keys;
  }

  return { value, keys: keysFor(value, known, '') };
}

/** How often each family has each id. A family in which any id repeats is a key too. */
function countIds(data: unknown, idKeys: IdKeys, family = '', counts = new Map<string, number>()): Map<string, number> {
  for (const key of keysOf(data)) {
    const child = childOf(data, key);
    const id = isList(data) ? idOf(child, idKeys) : undefined;
    if (id !== undefined) {
      const count = (counts.get(`${family} ${id}`) ?? 0) + 1;
      counts.set(`${family} ${id}`, count);
      if (count > 1) counts.set(family, count);
    }
    if (isContainer(child)) countIds(child, idKeys, familyOf(family, isList(data) ? undefined : key), counts);
  }
  return counts;
}

/** Equal rows that are the form's own objects may still have changed places. */
function sharesRows({ value }: Tracked, rows: Iterable<unknown>): boolean {
  const own = new Set(isList(value) ? value.filter(isContainer) : []);
  return [...rows].some((row) => own.has(row));
}
