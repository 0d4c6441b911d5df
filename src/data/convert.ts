import { List, Map, OrderedMap, OrderedSet, Record, Set } from 'immutable';
import { isCollection, isKeyed as isKeyedCollection, isOrdered, isRecord, isSet } from 'immutable';
import { ANY_FORM, warnOnce } from '../runtime/failures';
import { describe, isKeyed, type Keyed } from './containers';
import { inheritKeyOrder, withKeyOrder } from './keyOrder';
import { MAX_DEPTH, refusal, tooDeep, type Path, type Segment } from './keypath';
import { collectionBehind, isPlainObject } from './plain';

/** The collections that are known to need no conversion, each with its levels of nesting. */
const heights = new WeakMap<object, number>();
const heightOf = (value: unknown): number => heights.get(value as object) ?? 0;

/** A DOM event or one of React's. */
export const isEvent = (value: unknown): value is Event =>
  typeof (value as Event | undefined)?.preventDefault === 'function';

/** Converts data on its way into the form, which will hold it at `at`. What needs no conversion keeps its identity. */
export function toImmutable(data: unknown, at: Path = []): unknown {
  if (at.length > MAX_DEPTH) throw tooDeep(at);
  return typeof data === 'object' && data ? convertObject(data, [...at]) : data;
}

function convertObject(data: object, path: Segment[]): unknown {
  const parents: unknown[] = [];

  function convert(given: unknown): unknown {
    if (typeof given !== 'object' || given === null) return given;
    const value = collectionBehind(given) ?? given;
    if (heights.has(value) && path.length + heightOf(value) <= MAX_DEPTH) return value;
    if (isEvent(value)) throw refusal(path, 'an event is not a value');
    const collection = asOwnCollection(value);
    if (!collection) return value;
    if (parents.includes(value)) throw refusal(path, 'the data is cyclic');
    if (path.length >= MAX_DEPTH) throw refusal(path, 'the data is nested over 100 deep');

    let height = 0;
    parents.push(value);
    const converted = mapChildren(collection, (child, key) => {
      path.push(key);
      const result = convert(child);
      path.pop();
      height = Math.max(height, heightOf(result));
      return result;
    });
    parents.pop();
    heights.set(converted, height + 1);
    return converted;
  }

  return convert(data);
}

/** Converts the data of a whole form. */
export function toRoot(data: unknown): Keyed {
  const root = toImmutable(data);
  if (isKeyed(root)) return root;
  throw refusal([], `the data must be a plain object or a Map, not ${describe(data)}`);
}

/** One level of `value` as a collection of our copy of Immutable, since two copies disagree on hashes. */
function asOwnCollection(value: object): Keyed | undefined {
  const own: object = value;
  if (isRecord(own) || [Map, List, Set].some((kind) => value instanceof kind)) return value as Keyed;
  if (Array.isArray(value)) return List(value) as never;
  if (process.env.NODE_ENV !== 'production' && !isCollection(value) && '__altered' in value && '_root' in value) {
    warnOnce(
      ANY_FORM,
      "an Immutable Map was spread, which copies its insides and not its data. Spread `field.value`, or write `map.set('key', value)`.",
    );
  }
  if (!isCollection(value)) return isPlainObject(value) ? toMap(Object.entries(value)) : undefined;

  const members = [...value] as never[];
  // A Record of Immutable 3 is a keyed collection with defaults.
  const defaults = (value as { _defaultValues?: object })._defaultValues;
  if (defaults) return new (recordClassFor(value, defaults))(members) as never;
  if (isKeyedCollection(value)) return isOrdered(value) ? OrderedMap(members) : Map(members);
  return (isSet(value) ? (isOrdered(value) ? OrderedSet(members) : Set(members)) : List(members)) as never;
}

type RecordClass = new (members: never[]) => unknown;

const recordClasses = /* @__PURE__ */ new WeakMap<object, RecordClass>();

/** Our Record with the same defaults, and with the methods of each subclass that `foreign` is an instance of. */
function recordClassFor(foreign: object, defaults: object): RecordClass {
  const prototype = Object.getPrototypeOf(foreign);
  if (!recordClasses.has(prototype)) {
    const Own = Record(defaults);
    copyMethods(prototype, Own.prototype);
    recordClasses.set(prototype, Own as never);
  }
  return recordClasses.get(prototype)!;
}

function copyMethods(from: object, to: object): void {
  const keys = Reflect.ownKeys(from);
  if (!('_defaultValues' in from) || keys.includes('_defaultValues')) return;
  copyMethods(Object.getPrototypeOf(from), to);
  for (const key of keys) {
    if (key !== 'constructor') Object.defineProperty(to, key, Object.getOwnPropertyDescriptor(from, key)!);
  }
}

export const toMap = (entries: [unknown, unknown][]): Keyed =>
  withKeyOrder(Map(entries), () => entries.map(([key]) => key));

function mapChildren(collection: Keyed, convert: (child: unknown, key: Segment) => unknown): Keyed {
  let index = 0;
  if (isSet(collection as unknown)) return collection.map((member) => convert(member, index++));
  const mapped = collection.withMutations((draft) => {
    collection.toSeq().forEach((child, key) => {
      const converted = convert(child, key as Segment);
      if (!Object.is(converted, child)) draft.set(key, converted);
    });
  });
  inheritKeyOrder(mapped, collection);
  return mapped;
}
