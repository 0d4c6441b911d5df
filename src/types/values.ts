import type { AnyCollection, AnyList, ValueList, ValueMap } from './collections';
import type { IsVague, KindOf, OrUntyped, RowOf, ShapeOf } from './shapes';

/** The type of data that was given no type. It turns checking off, so that an untyped form allows everything. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any;

export type IsUntyped<T> = 0 extends 1 & T ? true : false;

/** `T`, in a place that it is not inferred from. The built-in `NoInfer` needs TypeScript 5.4. */
export type Given<T> = [T][T extends unknown ? 0 : never];

// Below, `extends infer` lets a handle be declared covariant (`out`): without it the compiler tries to prove
// that through every condition and every method of Immutable, which takes a minute and fails.

/** How the form holds a `T`: objects as Maps, arrays as Lists, and everything else as it is. Give only `T`. */
export type Stored<T, Union = T> = T extends infer One
  ? [Union] extends [infer All]
    ? {
        vague: Untyped;
        leaf: One;
        record: One;
        list: ValueList<RowOf<One>>;
        map: ValueMap<MapShapes<All>>;
      }[IsVague<All> extends true ? 'vague' : KindOf<One>]
    : never
  : never;

/** A union of objects is held as one Map, because the methods of a union of Maps could not be called. */
type MapShapes<T> = T extends unknown ? (KindOf<T> extends 'map' ? ShapeOf<T> : never) : never;

/** What may be written where a `T` belongs: plain data, Immutable data or a mix. */
export type Writable<T> = T | Convertible<T, 'whole'>;

/** Like `Writable`, but keys may be missing: a new row has no id yet, and a source may give only some fields. */
export type Incoming<T> = T | Convertible<T, 'partial'>;

type Convertible<T, Extent> = T extends infer One
  ? {
      vague: Untyped;
      leaf: One;
      record: One;
      list: Rows<One, Extent>;
      map: Members<Extent extends 'partial' ? Partial<ShapeOf<One>> : ShapeOf<One>, Extent> | AnyCollection;
    }[KindOf<One>]
  : never;

type Members<T, Extent> = { readonly [Key in keyof T]: Convertible<OrUntyped<T[Key]>, Extent> };

type Rows<T, Extent> =
  | AnyList<Convertible<RowOf<T>, Extent>>
  | (T extends readonly [unknown, ...unknown[]] ? Members<T, Extent> : readonly Convertible<RowOf<T>, Extent>[]);

/**
 * A `T` as plain data, which is nearly always `T` itself. Keys that were inferred from `null`, `[]` or `{}` are
 * untyped, and so is data that was declared with Immutable types.
 */
export type Plain<T> = T | (T extends infer One ? Loosened<One> : never);

type Loosened<T> =
  KindOf<T> extends 'leaf'
    ? never
    : KindOf<T> extends 'vague'
      ? Untyped
      : 'immutable' extends Obstacles<T>
        ? Untyped
        : 'vague' extends Obstacles<T>
          ? { [Key in keyof T]: 'vague' extends Obstacles<T[Key]> ? Untyped : T[Key] }
          : never;

/** What keeps `T` from describing the plain data. Four levels are searched, so that a recursive type ends. */
type Obstacles<T, Depth extends 0[] = []> = unknown extends T
  ? never
  : IsVague<T> extends true
    ? 'vague'
    : [T] extends [AnyCollection | null | undefined]
      ? 'immutable'
      : Depth['length'] extends 3
        ? never
        : [T] extends [readonly (infer Row)[]]
          ? Obstacles<Row, [...Depth, 0]>
          : KindOf<T> extends 'map'
            ? { [Key in keyof T & string]: Obstacles<T[Key], [...Depth, 0]> }[keyof T & string]
            : never;

/** A `T` as plain data that must not be changed. */
export type PlainView<T> = T extends infer One
  ? {
      vague: Untyped;
      leaf: One extends AnyList<infer Member> ? readonly PlainView<Member>[] : One;
      record: ViewOfMembers<ShapeOf<One>>;
      list: One extends readonly [unknown, ...unknown[]] ? ViewOfMembers<One> : readonly PlainView<RowOf<One>>[];
      map: ViewOfMembers<ShapeOf<One>>;
    }[KindOf<One>]
  : never;

type ViewOfMembers<T> = { readonly [Key in keyof T]: PlainView<OrUntyped<T[Key]>> };
