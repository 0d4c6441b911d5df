import type { List, Map } from 'immutable';
import type { CheckedKey, CheckedKeypath, ValueAt } from './keypaths';
import type { Plain, Stored, Untyped } from './values';

/** A collection or Record of any copy of Immutable. */
export interface AnyCollection {
  toJS(): unknown;
}

/** A List of any copy of Immutable. */
export interface AnyList<Row> extends AnyCollection, Iterable<Row> {}

/** An Immutable Map that remembers the plain type that it was made from. */
export type ValueMap<T = Untyped> = MapReaders<T> & MapWithoutReaders;

/** An Immutable List that remembers the plain type of its rows. */
export type ValueList<Row = Untyped> = { toJS(): Plain<Row>[] } & List<Stored<Row>>;

interface MapReaders<out T> {
  /** The value of a key. */
  get<Key extends string | number>(key: CheckedKey<T, Key>): Stored<ValueAt<T, [Key]>>;
  /** The value of a key, or `notSetValue` if there is none. */
  get<Key extends string | number, Default>(
    key: CheckedKey<T, Key>,
    notSetValue: Default,
  ): Exclude<Stored<ValueAt<T, [Key]>>, undefined> | Default;
  /** The value at an array of segments. */
  getIn<const Path extends Iterable<unknown>>(path: CheckedKeypath<T, Path>): Stored<ValueAt<T, Path>>;
  /** The value at an array of segments, or `notSetValue` if there is none. */
  getIn<const Path extends Iterable<unknown>, Default>(
    path: CheckedKeypath<T, Path>,
    notSetValue: Default,
  ): Exclude<Stored<ValueAt<T, Path>>, undefined> | Default;
  /** The data as plain objects and arrays, at any depth. */
  toJS(): Plain<T>;
}

/**
 * A Map whose own readers cannot be called, or they would accept a misspelt key. It has no type parameter, so that the
 * slow comparison with Immutable's `Map` is made once and not for every type of values.
 */
interface MapWithoutReaders extends Map<string, Untyped> {
  get(this: never, key: never): Untyped;
  getIn(this: never, path: never): Untyped;
}
