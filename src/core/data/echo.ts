// A store that updates optimistically shows a save before the server has taken it. That is an echo, and no change.
import { ABSENT, childOf, isKeyed, isList, keysOf, type Keyed } from './containers';
import { isBlank, isSame } from './equality';
import { idOf, type IdKeys } from './identity';
import { merge, withChanges } from './merge';
import { mapChildren, type Version } from './version';

type Data = Version<Keyed>;

/** Whether `delivered` has all that `sent` has. It may have more, such as an id. */
export function isEcho(sent: unknown, delivered: unknown, idKeys: IdKeys): boolean {
  const isSameShape = isList(sent) ? isList(delivered) && sent.size === delivered.size : isKeyed(sent);
  if (!isSameShape) return isSame(sent, delivered);
  const isMissingId = (key: unknown) => idKeys.includes(key as string) && isBlank(childOf(sent, key as string));
  return keysOf(sent).every((key) => isMissingId(key) || isEcho(childOf(sent, key), childOf(delivered, key), idKeys));
}

/** What the store would have delivered after `previous` without the save that sent `editing`. */
export function withoutEcho(
  { clean, editing }: { clean: Data; editing: Data },
  previous: Data,
  delivered: Data,
  idKeys: IdKeys,
  wasRefused: boolean,
): Data {
  /** Takes away what the store has added to the objects and rows that the save brought in. */
  function asSent(before: Version, sent: Version, stored: Version, isRow: boolean): Version {
    if (sent.value === ABSENT || before.value === sent.value) return stored;
    const isNew = isBlank(before.value) || idOf(before.value, idKeys) !== idOf(sent.value, idKeys);
    if (isNew && isEcho(sent.value, stored.value, idKeys)) return sent;
    // No server has a new row of a refused save, whatever the store has made of it.
    if (isRow && wasRefused && before.value === ABSENT) return sent;
    return childrenAsSent(before, sent, stored);
  }
  const childrenAsSent = (before: Version, sent: Version, stored: Version) =>
    mapChildren(stored, (child, find) => asSent(find(before), find(sent), child, isList(stored.value)));

  const fullEcho = merge(clean, editing, previous, idKeys).merged;
  return withChanges(previous, fullEcho, childrenAsSent(clean, editing, delivered) as Data, idKeys);
}
