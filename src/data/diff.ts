import { Map, isMap } from 'immutable';
import { ABSENT, childOf, entryOf, isContainer, isKeyed, keyIn, keysOfBoth, type Keyed } from './containers';
import { hasSameOrder, isSame } from './equality';
import { idKeyOf, type IdKeys } from './ids';
import { appendSegment, parseKeypath, type Path } from './keypath';

/** The values that differ: Maps pruned, Lists whole, and `null` for what is gone, since JSON drops `undefined`. */
function changedValues(clean: unknown, editing: Keyed): Keyed {
  return Map().withMutations((changes) => {
    for (const key of keysOfBoth(editing, isKeyed(clean) && clean)) {
      const [before, after] = [childOf(clean, key), editing.get(key)];
      if (isSame(before, after)) continue;
      const pruned = isKeyed(after) ? changedValues(before, after) : (after ?? null);
      // A new order shows only in the whole Map.
      changes.set(key, hasSameOrder(before, after) ? pruned : overlay(after, pruned));
    }
  });
}

/** `whole`, with the `null`s that `changes` has for the keys that are gone. */
const overlay = (whole: unknown, changes: unknown): unknown =>
  isKeyed(whole) && isMap(changes)
    ? changes.reduce((all, change, key) => all.set(key, overlay(whole.get(key), change)), whole)
    : whole === undefined
      ? changes
      : whole;

/** Copies `path` from `source` into `changes`. A List on the way is copied whole. */
function withCopied(changes: unknown, source: unknown, [segment, ...rest]: Path): unknown {
  if (segment === undefined || !isKeyed(source)) return overlay(source, changes);
  const child = entryOf(source, segment);
  if (child === ABSENT) return changes;
  const key = keyIn(source, segment);
  const copy = withCopied(childOf(changes, key), child, rest);
  return copy === undefined ? changes : (isKeyed(changes) ? changes : Map()).set(key, copy);
}

/** The changed values, together with the keypaths in `include`, or with the id if that is `true`. The version goes with the id. */
export function mutatedValues(
  clean: unknown,
  editing: Keyed,
  include: unknown,
  idKeys: IdKeys,
  versionKey?: string,
): Keyed {
  const idKey = idKeyOf(editing, idKeys);
  const paths = Array.isArray(include) ? include.map(parseKeypath) : [];
  if (include === true && idKey !== undefined) paths.push([idKey]);
  const hasId = include === true || paths.some(([key]) => key === idKey);
  if (hasId && versionKey !== undefined) paths.push([versionKey]);
  return paths.reduce((all, path) => withCopied(all, editing, path) as Keyed, changedValues(clean, editing));
}

export interface LeafChange {
  readonly keypath: string;
  readonly before: unknown;
  readonly after: unknown;
  readonly isChanged: boolean;
}

/** Every leaf that either side has. */
export function leavesOf(before: unknown, after: unknown, keypath = ''): LeafChange[] {
  const keys = [before, after].every((side) => side == null || isContainer(side)) ? keysOfBoth(after, before) : [];
  if (!keys.length) return keypath ? [{ keypath, before, after, isChanged: !isSame(before, after) }] : [];
  return keys.flatMap((key) => leavesOf(childOf(before, key), childOf(after, key), appendSegment(keypath, key)));
}
