// Which stored row a posted one stands for. None serves two, or a post could copy the values that `keep` guards.
import { childOf } from '../../data/containers';
import { isBlank } from '../../data/equality';
import { idKeyOf, idOf, type IdKeys } from '../../data/ids';
import { failure } from '../../form/validation/results';

export const DUPLICATE_ROW = /* @__PURE__ */ failure({ code: 'duplicateRow', message: 'This row was sent twice.' });

/** The id that a row was posted with. A new row's is blank. */
export interface PostedId {
  readonly key: string;
  readonly value: unknown;
}

/** The id of a row that an earlier row has taken. */
export type Duplicate = readonly [index: number, key: string];

const labelOf = (key: string, value: unknown): string => `${key} ${String(value)}`;

/** By the posted id, or else by the index. */
export function matchRows(ids: readonly (PostedId | undefined)[], storedRows: readonly unknown[], idKeys: IdKeys) {
  const byId = indexesById(storedRows, idKeys);
  const taken = new Set<number>();
  const duplicates: Duplicate[] = [];
  const found = ids.map((id, index) => {
    const candidates = id && byId.get(labelOf(id.key, id.value));
    if (!candidates) return undefined;
    let match = candidates.pop();
    while (match !== undefined && taken.has(match)) match = candidates.pop();
    if (match === undefined) duplicates.push([index, id.key]);
    else taken.add(match);
    return match;
  });
  const matches = found.map((match, index) => {
    if (ids[index]) return match === undefined ? undefined : storedRows[match];
    return taken.has(index) ? undefined : storedRows[index];
  });
  return { matches, duplicates };
}

/** Stored rows may share an id. The first of them comes last, to be taken first. */
function indexesById(rows: readonly unknown[], idKeys: IdKeys): Map<string, number[]> {
  const byId = new Map<string, number[]>();
  for (let index = rows.length - 1; index >= 0; index--) {
    for (const key of idKeys) {
      const value = childOf(rows[index], key);
      if (isBlank(value)) continue;
      const label = labelOf(key, value);
      if (!byId.has(label)) byId.set(label, []);
      byId.get(label)!.push(index);
    }
  }
  return byId;
}

/** Finds what matching cannot: an id that no stored row has, or one that is posted in parts. */
export function duplicatesIn(rows: readonly unknown[], storedRows: readonly unknown[], idKeys: IdKeys): Duplicate[] {
  const allowed = new Map<string | undefined, number>();
  for (const id of storedRows.map((row) => idOf(row, idKeys))) allowed.set(id, (allowed.get(id) ?? 0) + 1);
  return rows.flatMap((row, index): Duplicate[] => {
    const key = idKeyOf(row, idKeys);
    if (key === undefined) return [];
    const id = idOf(row, idKeys);
    const left = allowed.get(id) ?? 1;
    allowed.set(id, left - 1);
    return left > 0 ? [] : [[index, key]];
  });
}
