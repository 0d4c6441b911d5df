// A store that updates optimistically shows a save before the server has taken it. That is an echo, and no change.
import { ABSENT, childOf, isKeyed, isList, keysOf, type Keyed } from './containers';
import { leavesOf } from './diff';
import { isBlank, isSame } from './equality';
import { idKeyOf, idOf, type IdKeys } from './identity';
import { merge, withChangesBeyond } from './merge';
import { gistOf } from './pairing';
import { childAt, mapChildren, rowsOf, withChild, type Version } from './version';

type Data = Version<Keyed>;

/** What a save sent, and what was clean at the time. */
interface Sent {
  readonly clean: Data;
  readonly editing: Data;
}

/** Whether `delivered` has all that `sent` has. It may have more, such as an id. */
function isEcho(sent: unknown, delivered: unknown, idKeys: IdKeys): boolean {
  const isSameShape = isList(sent) ? isList(delivered) && sent.size === delivered.size : isKeyed(sent);
  if (!isSameShape) return isSame(sent, delivered);
  const isId = (key: unknown) => idKeys.includes(key as string);
  if (!keysOf(sent).length) return keysOf(delivered).every(isId);
  const isMissingId = (key: unknown) => isId(key) && isBlank(childOf(sent, key as string));
  return keysOf(sent).every((key) => isMissingId(key) || isEcho(childOf(sent, key), childOf(delivered, key), idKeys));
}

/** Whether `delivered` is the new record that was `sent`: most of what was typed into `blank` shows in it, tidied or not. */
export function isCopyOfNew(blank: Keyed, sent: Keyed, delivered: Keyed, idKeys: IdKeys): boolean {
  const stored = new Map(leavesOf(undefined, delivered).map(({ keypath, after }) => [keypath, gistOf(after)]));
  const typed = leavesOf(blank, sent).filter(
    (leaf) => leaf.isChanged && gistOf(leaf.after) && stored.get(leaf.keypath),
  );
  const found = typed.filter((leaf) => stored.get(leaf.keypath)!.includes(gistOf(leaf.after)));
  return 2 * found.length > typed.length || isEcho(sent, delivered, idKeys);
}

/** What the store would have delivered after `previous` without the refused save that sent `editing`. */
export function withoutRefusedEcho({ clean, editing }: Sent, previous: Data, delivered: Data, idKeys: IdKeys): Data {
  return withoutEcho({ clean, editing }, caughtUp(previous, clean, delivered, idKeys) as Data, delivered, idKeys, true);
}

/** The same for a save that has succeeded. All that the store shows of it is an echo, whichever save brought it in. */
export function withoutSavedEcho({ editing }: Sent, previous: Data, delivered: Data, idKeys: IdKeys): Data {
  return withoutEcho({ clean: previous, editing }, previous, delivered, idKeys, false);
}

function withoutEcho({ clean, editing }: Sent, previous: Data, delivered: Data, idKeys: IdKeys, wasRefused: boolean) {
  const id = (version: Version) => idOf(version.value, idKeys);

  /** Takes away what the store has added to the objects and rows that the save brought in. */
  function asSent(before: Version, sent: Version, stored: Version, isRow: boolean): Version {
    if (sent.value === ABSENT || before.value === sent.value) return stored;
    const isNew = isBlank(before.value) || id(before) !== id(sent);
    // An earlier save may have added the row without learning its id.
    const waitsForId = isRow && wasRefused && id(sent) === undefined && !isSame(before.value, sent.value);
    if ((isNew || waitsForId) && isEcho(sent.value, stored.value, idKeys)) return sent;
    // No server has a new row of a refused save, whatever the store has made of it.
    if (isRow && wasRefused && before.value === ABSENT && isKeyed(sent.value)) return sent;
    return childrenAsSent(before, sent, stored);
  }
  const childrenAsSent = (before: Version, sent: Version, stored: Version) =>
    mapChildren(stored, (child, find) => asSent(find(before), find(sent), child, isList(stored.value)));

  const fullEcho = merge(clean, editing, previous, idKeys).merged;
  return withChangesBeyond(previous, fullEcho, childrenAsSent(clean, editing, delivered) as Data, idKeys);
}

/** `previous`, with the objects and Lists that an earlier save has changed and that the store only now shows. */
function caughtUp(previous: Version, saved: Version, delivered: Version, idKeys: IdKeys): Version {
  const id = (version: Version) => idOf(version.value, idKeys);
  const previousIds = new Set(rowsOf(previous).map(id));
  const deliveredIds = new Set(rowsOf(delivered).map(id));
  const isGained = (rowId?: string) => rowId !== undefined && !previousIds.has(rowId) && deliveredIds.has(rowId);
  if (rowsOf(saved).map(id).some(isGained)) return saved;

  return mapChildren(previous, (child, find) => {
    const savedId = id(find(saved));
    const isReplaced = savedId !== undefined && savedId !== id(child) && savedId === id(find(delivered));
    return isReplaced && !isList(previous.value) ? find(saved) : caughtUp(child, find(saved), find(delivered), idKeys);
  });
}

/** Gives rows the id that they have in `stored` in place of a temporary one, unless they were `sent` with theirs. */
export function withFinalIds(version: Version, stored: Version, sent: Version | undefined, idKeys: IdKeys): Version {
  if (!version.keys) return version;
  let hasChanged = false;
  const mapped = mapChildren(version, (child, find) => {
    let result = withFinalIds(child, find(stored), sent && find(sent), idKeys);
    const wasNew = !sent || (find(sent).value !== ABSENT && !idOf(find(sent).value, idKeys));
    const idKey = isList(version.value) && wasNew ? idKeyOf(find(stored).value, idKeys) : undefined;
    const id = idOf(child.value, idKeys);
    if (idKey !== undefined && id !== undefined && id !== idOf(find(stored).value, idKeys)) {
      result = withChild(result, idKey, childAt(find(stored), idKey));
    }
    hasChanged ||= result !== child;
    return result;
  });
  return hasChanged ? mapped : version;
}
