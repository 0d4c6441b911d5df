// The ids that records, rows and nested objects carry in their own data.
import { Map } from 'immutable';
import { isKeyed, isList, type Keyed } from './containers';
import { isBlank } from './equality';

export type IdKeys = readonly string[];

/** The first of `idKeys` that holds something. */
export const idKeyOf = (data: unknown, idKeys: IdKeys): string | undefined =>
  isKeyed(data) ? idKeys.find((key) => !isBlank(data.get(key))) : undefined;

/** The id as the data has it. */
export function idValueOf(data: unknown, idKeys: IdKeys): unknown {
  const key = idKeyOf(data, idKeys);
  return key === undefined ? undefined : (data as Keyed).get(key);
}

/** The id as a string, since `7` and `'7'` name the same record. */
export function idOf(data: unknown, idKeys: IdKeys): string | undefined {
  const id = idValueOf(data, idKeys);
  return id === undefined ? undefined : String(withSortedKeys(id));
}

/** An id may be an object, whose keys a server may list in any order. */
function withSortedKeys(id: unknown): unknown {
  if (isList(id)) return id.map(withSortedKeys);
  if (!isKeyed(id)) return id;
  const members = id.toSeq().map(withSortedKeys);
  return Map(members.sortBy((_, key) => String(key)));
}
