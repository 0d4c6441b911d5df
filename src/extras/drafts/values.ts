// The values in a draft: to JSON and back.
import { List, Map, OrderedMap, OrderedSet, Set, isOrdered, isOrderedMap, isSet } from 'immutable';
import { ABSENT, entryOf, isContainer, isKeyed, isList, keysOf, type Keyed } from '../../data/containers';
import { toMap } from '../../data/convert';
import { isDate } from '../../data/equality';
import { idOf, idValueOf } from '../../data/ids';
import { inheritKeyOrder } from '../../data/keyOrder';
import type { Segment } from '../../data/keypath';
import { placesIn } from '../../data/places';
import type { FormCore } from '../../form/model';
import { cleanOf } from '../../form/tree/values';

/** What JSON cannot hold is an object with a `$` key. So is a Map that has a `$` key itself. */
type Tagged = { $: string; value?: unknown; text?: string };

/** In a decoded draft, the place of a File or another instance. One such as an ObjectId is known again by its text. */
class Omitted {
  constructor(readonly text?: string) {}

  toString(): string {
    return this.text ?? 'omitted';
  }
}

function ownTextOf(value: unknown): string | undefined {
  if (value instanceof Omitted) return value.text;
  if (typeof value !== 'object' || typeof value?.toString !== 'function') return undefined;
  const text = String(value.toString());
  return text.startsWith('[object ') ? undefined : text;
}

export function encode(value: unknown): unknown {
  if (isList(value)) return value.toArray().map(encode);
  if (isSet(value)) return { $: isOrdered(value) ? 'orderedSet' : 'set', value: value.toArray().map(encode) };
  if (isKeyed(value)) {
    const pairs = keysOf(value).map((key) => [key, encode(value.get(key))] as const);
    const isPlain = !isOrderedMap(value) && pairs.every(([key]) => typeof key === 'string' && key !== '$');
    if (isPlain) return Object.fromEntries(pairs);
    return { $: isOrderedMap(value) ? 'orderedMap' : 'map', value: pairs.map(([key, child]) => [encode(key), child]) };
  }
  if (isDate(value)) return { $: 'date', value: value.toJSON() };
  if (value === undefined) return { $: 'undefined' };
  if (typeof value === 'bigint') return { $: 'bigint', value: String(value) };
  if (typeof value === 'number') return Number.isFinite(value) ? value : { $: 'number', value: String(value) };
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  return { $: 'omitted', text: ownTextOf(value) };
}

export function decode(json: unknown): unknown {
  if (Array.isArray(json)) return List(json.map(decode));
  if (typeof json !== 'object' || !json) return json;
  if (!('$' in json)) return toMap(Object.entries(json).map(([key, child]) => [key, decode(child)]));

  const { $: tag, value, text } = json as Tagged;
  const members = () => (value as unknown[]).map(decode).filter((member) => !(member instanceof Omitted));
  const pairs = () => (value as unknown[][]).map(([key, child]) => [decode(key), decode(child)] as [unknown, unknown]);
  switch (tag) {
    case 'set':
      return Set(members());
    case 'orderedSet':
      return OrderedSet(members());
    case 'map':
      return Map(pairs());
    case 'orderedMap':
      return OrderedMap(pairs());
    case 'date':
      return new Date((value as string | null) ?? NaN);
    case 'undefined':
      return undefined;
    case 'bigint':
      return BigInt(value as string);
    case 'number':
      return Number(value);
    case 'omitted':
      return new Omitted(text);
    default:
      throw new Error(`it has an unknown tag, "${tag}"`);
  }
}

/** Puts what `current` has in the places that were omitted, and makes Records of the Maps that stand for them. */
export function refill(decoded: unknown, current: unknown, form: FormCore): unknown {
  if (decoded instanceof Omitted) return current;
  if (isList(decoded)) {
    const twinOf = twinFinder(decoded, isList(current) ? current : List(), form);
    return decoded.map((row, index) => refill(row, twinOf(row, index), form)).filter((row) => row !== ABSENT);
  }
  if (!isKeyed(decoded)) return decoded;
  const isRecord = isKeyed(current) && !Map.isMap(current);
  return decoded.reduce<Keyed>(
    (filled, child, key) => {
      if (isRecord && !(current as Keyed).has(key)) return filled;
      const stored = entryOf(current, key as Segment);
      // An id that `clean` lacks comes back as its text, so that its object is never taken for another.
      const id = child instanceof Omitted && form.idKeys.includes(key as string) ? child.text : undefined;
      const value = id !== undefined && id !== ownTextOf(stored) ? id : refill(child, stored, form);
      const next = value === ABSENT ? filled.delete(key) : filled.set(key, value);
      inheritKeyOrder(next, filled);
      return next;
    },
    isRecord ? (current as Keyed) : decoded,
  );
}

/** Gives a function that finds among `rows` the one that a row of `decoded` stands for. */
function twinFinder(decoded: List<unknown>, rows: List<unknown>, form: FormCore) {
  const { idKeys } = form;
  const nameOf = (row: unknown) => (isContainer(row) ? idOf(row, idKeys) : ownTextOf(row));
  const byName = Map(rows.map((row) => [nameOf(row), row] as [string | undefined, unknown]));
  const drafted = Set(decoded.map(nameOf));
  let everywhere: Map<string | undefined, unknown> | undefined;

  return (row: unknown, index: number): unknown => {
    const name = nameOf(row);
    const inItsPlace = entryOf(rows, index);
    if (name !== undefined && byName.has(name)) return byName.get(name);
    if (row instanceof Omitted) {
      // A File that was put before a stored row must not come back as a copy of that row.
      const isTaken = nameOf(inItsPlace) !== undefined && drafted.has(nameOf(inItsPlace));
      return !isTaken && decode(encode(rows.get(index))) instanceof Omitted ? inItsPlace : ABSENT;
    }
    if (name === undefined) return idOf(inItsPlace, idKeys) === undefined ? inItsPlace : ABSENT;
    if (!(idValueOf(row, idKeys) instanceof Omitted)) return ABSENT;
    // It may have come from another List.
    everywhere ??= Map(Array.from(placesIn(cleanOf(form), idKeys).byKey.values(), ({ id, value }) => [id, value]));
    return everywhere.get(name, ABSENT);
  };
}
