// A value as a flat list of its leaves, for comparing rows by their content.
import { childOf, isKeyed, isList, keysOf, valueAt } from './containers';
import { isBlank, isDate, isSame } from './equality';
import type { IdKeys } from './ids';
import type { Path, Segment } from './keypath';

export interface Leaf {
  readonly path: Path;
  readonly value: unknown;
  /** The id of the value itself or of a row in it, which a server may replace. Other ids refer to something. */
  readonly isOwnId: boolean;
}

/** Each List ends in a blank leaf, so that it differs from a longer one. An id that is blank is left out. */
export function leavesIn(value: unknown, idKeys: IdKeys, path: Path = [], isOwnId = false): Leaf[] {
  if (isList(value)) return [...value, undefined].flatMap((row, index) => leavesIn(row, idKeys, [...path, index]));
  const isId = (key: Segment) => idKeys.includes(key as string);
  const keys = keysOf(value).filter((key) => !isId(key) || !isBlank(childOf(value, key)));
  if (!keys.length) return [{ path, value: isKeyed(value) ? undefined : value, isOwnId }];
  const hasOwnId = !path.length || (typeof path[path.length - 1] === 'number' && keys.length > 1);
  return keys.flatMap((key) => {
    return leavesIn(childOf(value, key), idKeys, [...path, key], isOwnId || (hasOwnId && isId(key)));
  });
}

export const filledLeavesIn = (value: unknown, idKeys: IdKeys): Leaf[] =>
  leavesIn(value, idKeys).filter((leaf) => !leaf.isOwnId && !isBlank(leaf.value));

export const textOf = (value: unknown): string => (isDate(value) ? (value.toJSON() ?? '') : String(value ?? ''));

/** Equal for two leaves that are in the same place, and have the same text. */
export const nameOf = ({ path, value }: Leaf, toText = textOf): string => JSON.stringify([path, toText(value)]);

/** The same for all that is filled in. */
export const fingerprintOfRow = (value: unknown, idKeys: IdKeys, toText = textOf): string =>
  filledLeavesIn(value, idKeys)
    .map((leaf) => nameOf(leaf, toText))
    .sort()
    .join();

/** Whether a row may have this leaf although nobody has chosen it. */
export const isDefault = ({ path, value }: Leaf, defaultRow: unknown): boolean =>
  !value || isSame(value, valueAt(defaultRow, path));
