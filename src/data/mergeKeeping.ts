// A merge in which some places count as edited by me, whatever their values.
import { isContainer, keysOf, type Keyed } from './containers';
import type { IdKeys } from './ids';
import type { Path } from './keypath';
import { merge } from './merge';
import { childAt, withChild, type Tracked } from './tracked';

type Data = Tracked<Keyed>;

/** Stands in for a value, and equals no other. */
class Marked {
  constructor(readonly original: Tracked) {}
}

function mark(data: Tracked, [segment, ...rest]: Path): Tracked {
  if (segment === undefined || !isContainer(data.value)) return { value: new Marked(data) };
  return withChild(data, segment, mark(childAt(data, segment), rest));
}

function unmark(data: Tracked): Tracked {
  if (data.value instanceof Marked) return unmark(data.value.original);
  return keysOf(data.value).reduce((result, key) => {
    const child = childAt(data, key);
    const original = unmark(child);
    return original === child ? result : withChild(result, key, original);
  }, data);
}

/** At each of the `paths` in `mine`, my value stays, and a change of theirs is a clash. So is the removal of its row. */
export function mergeKeeping(paths: (Path | undefined)[], base: Data, mine: Data, theirs: Data, idKeys: IdKeys) {
  const marked = paths.reduce<Tracked>((data, path) => (path ? mark(data, path) : data), mine) as Data;
  const { merged, clashes } = merge(base, marked, theirs, idKeys);
  return { merged: marked === mine ? merged : (unmark(merged) as Data), clashes };
}
