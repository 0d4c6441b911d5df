// A row that is new to its List may have come from another. Its id alone cannot say so: two Lists may number their rows
// apart.
import { childOf, isContainer, isList, keysOf } from './containers';
import { isSame } from './equality';
import { idOf, type IdKeys } from './ids';
import { filledLeavesIn, isDefault, nameOf, type Leaf } from './leaves';
import { byPlace, groupBy, type Known } from './pairing';
import { familyOf, placesIn, type Placed } from './places';
import type { Tracker } from './track';

interface Found {
  readonly value: unknown;
  readonly family: string;
  readonly id: string | undefined;
}

function rowsAnywhere(data: unknown, idKeys: IdKeys, family = ''): Found[] {
  return keysOf(data).flatMap((key) => {
    const value = childOf(data, key);
    if (!isContainer(value)) return [];
    const inner = rowsAnywhere(value, idKeys, familyOf(family, isList(data) ? undefined : key));
    return isList(data) ? [{ value, family, id: idOf(value, idKeys) }, ...inner] : inner;
  });
}

function survey(data: unknown, known: readonly Known[], idKeys: IdKeys) {
  const rows = rowsAnywhere(data, idKeys);
  const byId = groupBy(rows, ({ family, id }) => (id === undefined ? [] : [`${family} ${id}`]));
  const repeating = new Set([...byId.values()].flatMap((same) => same[1]?.family ?? []));
  const hasLeft = ({ family, id }: Placed) => id !== undefined && !byId.has(`${family} ${id}`);
  const left = known.flatMap(([tracked, match]) => {
    return [...placesIn(tracked, idKeys).byKey.values()].filter(hasLeft).map((row) => ({ row, match }));
  });
  let byLeaf: Map<string, Found[]> | undefined;
  const namesIn = ({ value }: Found) => filledLeavesIn(value, idKeys).map((leaf) => nameOf(leaf));
  const isUnshared = (leaf: Leaf) => (byLeaf ??= groupBy(rows, namesIn)).get(nameOf(leaf))!.length === 1;
  return { byId, repeating, leftById: groupBy(left, ({ row }) => [row.id]), isUnshared };
}

/** Gives a function that finds the known row which a row of `data` continues in another List, if any. */
export function movedRowFinder(data: unknown, known: readonly Known[], { idKeys, movedBetween }: Tracker) {
  let found: ReturnType<typeof survey> | undefined;

  return (value: unknown, family: string, defaultRow: () => unknown): Placed | undefined => {
    const id = idOf(value, idKeys);
    if (id === undefined || !known.length) return undefined;
    const { byId, repeating, leftById, isUnshared } = (found ??= survey(data, known, idKeys));
    if (byId.get(`${family} ${id}`)!.length > 1) return undefined;
    // The Lists of one family share their ids.
    const [relative] = known.flatMap(([tracked]) => placesIn(tracked, idKeys).withId(family, id) ?? []);
    if (relative) return repeating.has(family) ? undefined : relative;

    const isTelling = (leaf: Leaf) => !isDefault(leaf, defaultRow()) && isUnshared(leaf);
    return leftById.get(id)?.find(({ row, match }) => {
      if (movedBetween?.get(row.key)?.includes(family)) return true;
      // Somebody else's move shows only in the content. What the user sets whole is never taken for one.
      return match !== byPlace && isSame(row.value, value) && filledLeavesIn(value, idKeys).some(isTelling);
    })?.row;
  };
}
