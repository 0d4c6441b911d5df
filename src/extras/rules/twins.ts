// Values that occur in more than one row. They are counted once per List, and not once per row.
import { childOf, keysOf, valueAt, type Keyed } from '../../data/containers';
import { formatKeypath, type Path } from '../../data/keypath';
import { createValueIndex } from '../../data/valueIndex';

type Counter = (value: unknown) => number;

const counters = /* @__PURE__ */ new WeakMap<object, Map<string, Counter>>();

/** Spaces around a text, and how its accents are encoded, do not show. */
const asSeen = (value: unknown): unknown => (typeof value === 'string' ? value.trim().normalize() : value);

function countAt(rows: unknown, column: Path): Counter {
  const indexOf = createValueIndex();
  const counts: number[] = [];
  for (const key of keysOf(rows)) {
    const number = indexOf(asSeen(valueAt(childOf(rows, key), column)));
    counts[number] = (counts[number] ?? 0) + 1;
  }
  return (value) => counts[indexOf(asSeen(value))] ?? 0;
}

/** The rows are those of the nearest List. Without one, they are the entries of a Map, as in `'byId.*.name'`. */
export function hasTwin(value: unknown, formData: Pick<Keyed, 'getIn'>, path: Path): boolean {
  const lastIndex = path.map((segment) => typeof segment).lastIndexOf('number');
  const depth = lastIndex < 0 ? Math.max(path.length - 2, 1) : lastIndex;
  const rows = Object(formData.getIn(path.slice(0, depth)));
  const column = path.slice(depth + 1);

  if (!counters.has(rows)) counters.set(rows, new Map());
  const columns = counters.get(rows)!;
  const name = formatKeypath(column);
  if (!columns.has(name)) columns.set(name, countAt(rows, column));
  return columns.get(name)!(value) > 1;
}
