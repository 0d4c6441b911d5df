// The door through which data enters a form. Behind it, every row has a key.
import { childOf, isContainer, isKeyed, isList, keysOf } from './containers';
import { isEquivalent } from './equality';
import { idOf, type IdKeys } from './identity';
import type { Path, Segment } from './keypath';
import { pairRows, type Evidence } from './pairing';
import { familyOf, placesIn, type Placed } from './places';
import { childAt, listOf, rowWithKey, rowsOf, withChildren, type RowKey, type Version } from './version';

/** A version whose rows the data may continue, and how they are recognized. */
export type Known = readonly [version: Version, evidence: Evidence];

/** Gives each row in `value` the key of the known row that it continues, or else a new one. */
export function identify<Value>(
  value: Value,
  known: readonly Known[],
  idKeys: IdKeys,
  newKey: (index: number, listPath: Path) => RowKey,
  familiesOf?: ReadonlyMap<RowKey, readonly string[]>,
): Version<Value> {
  const path: Segment[] = [];
  let idCounts: Map<string, number> | undefined;
  const hasIdOnce = (family: string, id: string) => (idCounts ??= countIds(value, idKeys)).get(`${family} ${id}`) === 1;
  const lacksId = (family: string, id: string) => !idCounts!.has(`${family} ${id}`);

  /** A row that is new to its List may have come from another of its family, or from one that it has moved between. */
  function findMoved(row: unknown, family: string): Placed | undefined {
    const id = idOf(row, idKeys);
    if (id === undefined || !(family.includes('[]') || familiesOf?.size)) return undefined;
    for (const [version] of known) {
      const places = placesIn(version, idKeys);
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

  function keysUnder(segment: Segment, data: unknown, versions: readonly Known[], family: string): Version['keys'] {
    path.push(segment);
    const keys = keysFor(data, versions, family);
    path.pop();
    return keys;
  }

  function keysFor(data: unknown, versions: readonly Known[], family: string): Version['keys'] {
    if (versions[0] && versions[0][0].value === data) return versions[0][0].keys;
    const inside = (find: (version: Version) => Version) =>
      versions.map(([version, evidence]): Known => [find(version), evidence]);

    if (isKeyed(data)) {
      const children: [Segment, Version][] = [];
      data.toSeq().forEach((child, name) => {
        if (!isContainer(child)) return;
        const knownChildren = inside((version) => childAt(version, name as Segment));
        children.push([
          name as Segment,
          { value: child, keys: keysUnder(name as Segment, child, knownChildren, familyOf(family, name as Segment)) },
        ]);
      });
      return withChildren(data, children).keys;
    }
    if (!isList(data)) return undefined;

    // The answer to a save is about what was sent, whatever else it equals.
    const candidates = versions[0]?.[1] === 'order' ? versions.slice(0, 1) : versions;
    const equal = candidates.find(([version]) => isEquivalent(version.value, data));
    if (equal && !versions.some(([version]) => sharesRows(version, data))) return equal[0].keys;
    const values = data.toArray();
    const knownRows = versions.map(([version, evidence]) => ({ rows: rowsOf(version), evidence }));
    const rows = pairRows(values, knownRows, idKeys).map((paired, index) => {
      const row = values[index];
      const moved = paired === undefined ? findMoved(row, family) : undefined;
      const key = paired ?? moved?.key ?? newKey(index, path);
      if (!isContainer(row)) return { key, value: row };
      const knownRow: Known[] = paired === undefined ? [] : inside((version) => rowWithKey(version, key));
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
function sharesRows({ value }: Version, rows: Iterable<unknown>): boolean {
  const own = new Set(isList(value) ? value.filter(isContainer) : []);
  return [...rows].some((row) => own.has(row));
}
