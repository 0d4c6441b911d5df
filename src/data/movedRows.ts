// A row that is new to its List may have come from another. Its id alone cannot say so: two Lists may number their rows
// apart.
import { isSame } from './equality';
import { groupBy } from './groups';
import { filledLeavesIn, isDefault, nameOf, type Leaf } from './leaves';
import { byPlace, type Known } from './pairing';
import { placesIn, rowsByKey, type Placed, type Places } from './places';
import type { Tracker } from './track';

/** Gives a function that finds the known row which a row of the new data continues in another List, if any. */
export function movedRowFinder(arrived: Places, known: readonly Known[], { idKeys, movedBetween }: Tracker) {
  const earlier = known.flatMap(([data, match]) =>
    Array.from(rowsByKey(data, idKeys).values(), (row) => ({ row, match })),
  );
  const leftById = groupBy(earlier, ({ row }) => (arrived.allWithId(row.family, row.id).length ? [] : [row.id]));
  const namesIn = ({ value }: Placed) => filledLeavesIn(value, idKeys).map((leaf) => nameOf(leaf));
  let byLeaf: Map<string, Placed[]> | undefined;

  return (value: unknown, id: string, family: string, defaultRow: () => unknown): Placed | undefined => {
    if (arrived.allWithId(family, id).length > 1) return undefined;
    // The Lists of one family share their ids.
    const [relative] = known.flatMap(([data]) => placesIn(data, idKeys).withId(family, id) ?? []);
    if (relative) return arrived.repeatsIds(family) ? undefined : relative;

    const isTelling = (leaf: Leaf) =>
      !isDefault(leaf, defaultRow()) &&
      (byLeaf ??= groupBy(arrived.byKey.values(), namesIn)).get(nameOf(leaf))!.length === 1;
    return leftById.get(id)?.find(({ row, match }) => {
      if (movedBetween?.get(row.key)?.includes(family)) return true;
      // Somebody else's move shows only in the content. What the user sets whole is never taken for one.
      return match !== byPlace && isSame(row.value, value) && filledLeavesIn(value, idKeys).some(isTelling);
    })?.row;
  };
}
