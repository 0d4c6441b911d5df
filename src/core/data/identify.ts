// The door through which data enters a form. Behind it, every row has a key.
import { isContainer, isKeyed, isList } from './containers';
import { isEquivalent } from './equality';
import type { IdKeys } from './identity';
import type { Segment } from './keypath';
import { pairRows, type Evidence } from './pairing';
import { childAt, listOf, rowWithKey, rowsOf, withChildren, type RowKey, type Version } from './version';

/** A version whose rows the data may continue, and how they are recognized. */
export type Known = readonly [version: Version, evidence: Evidence];

/** Gives each row in `value` the key of the known row that it continues, or else a new one. */
export function identify<Value>(
  value: Value,
  known: readonly Known[],
  idKeys: IdKeys,
  newKey: (index: number) => RowKey,
): Version<Value> {
  function keysFor(data: unknown, versions: readonly Known[]): Version['keys'] {
    if (versions[0] && versions[0][0].value === data) return versions[0][0].keys;
    const inside = (find: (version: Version) => Version) =>
      versions.map(([version, evidence]): Known => [find(version), evidence]);

    if (isKeyed(data)) {
      const children: [Segment, Version][] = [];
      data.toSeq().forEach((child, name) => {
        if (!isContainer(child)) return;
        const knownChildren = inside((version) => childAt(version, name as Segment));
        children.push([name as Segment, { value: child, keys: keysFor(child, knownChildren) }]);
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
      const key = paired ?? newKey(index);
      const row = values[index];
      const knownRow = () => inside((version) => rowWithKey(version, key));
      return {
        key,
        value: row,
        keys: isContainer(row) ? keysFor(row, paired === undefined ? [] : knownRow()) : undefined,
      };
    });
    return listOf(rows).keys;
  }

  return { value, keys: keysFor(value, known) };
}

/** Equal rows that are the form's own objects may still have changed places. */
function sharesRows({ value }: Version, rows: Iterable<unknown>): boolean {
  const own = new Set(isList(value) ? value.filter(isContainer) : []);
  return [...rows].some((row) => own.has(row));
}
