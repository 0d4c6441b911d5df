import type { IsVague, KindOf, OrUntyped, RowOf, ShapeOf } from './shapes';
import type { Given, Untyped } from './values';

// A keypath is followed through the data when it is used. Listing all of them beforehand would never end for a tree.

/** `'a.b.0'`, `'a.b[0]'`, a number, or an array whose segments are literal. */
export type Keypath = string | number | readonly (string | number)[];

/**
 * The type at a keypath of `T`. It includes `undefined` under an optional parent, and is untyped where the keypath is
 * known only at run time.
 *
 * @example
 * type Name = ValueAt<Experiment, 'variations.0.name'>;
 */
export type ValueAt<T, Path> = Path extends readonly [] ? T : MissingAsUndefined<Find<T, Path>>;

/** The type at a keypath that is written to: a missing parent is created, so it adds no `undefined`. */
export type SlotAt<T, Path> = Exclude<Find<T, Path>, Missing>;

/**
 * `Path` if it leads to something in `T`. If not, the keypaths that could be meant, which is what the editor offers and
 * what the error lists.
 *
 * @example
 * const bind = <const Path extends Keypath>(path: CheckedKeypath<Experiment, Path>) => form.field<Path>(path);
 */
export type CheckedKeypath<T, Path> =
  // Always true. `Path` is inferred from the other branch, and an error shows the choices instead of this type's name.
  [Path] extends [unknown] ? OwnKey<T, Path> | Choices<T, Path> : Path;

/** `CheckedKeypath` for a single, literal key. */
export type CheckedKey<T, Key> = [Key] extends [unknown]
  ? OwnKey<T, Key> | (Exists<T, [Key]> extends true ? Given<Key> : never) | NamesOf<T>
  : Key;

type Choices<T, Path> =
  IsUnknown<Path> extends true
    ? Keypath | Given<Path>
    : Path extends unknown
      ? (Exists<T, Path> extends true ? Given<Path> : never) | Suggestions<T, Path>
      : never;

/** Lets generic code use a `keyof T`, although the compiler cannot follow a keypath through a type parameter. */
type OwnKey<T, Path> = [Path] extends [readonly unknown[]] ? string | number : Given<Path> & keyof T;

/** The keys that `T` names, in any member of a union. */
export type NamesOf<T> = T extends unknown
  ? KindOf<T> extends 'map' | 'record'
    ? keyof Named<ShapeOf<T>> & string
    : never
  : never;

type Named<T> = { [Key in keyof T as Name<Key>]: 0 };

type Name<Key> = Key extends string | number ? (IsDynamic<Key> extends true ? never : `${Key}`) : never;

/** Stands for a key that is not there, which differs from a key that may hold `undefined`. */
type Missing = { readonly '~missing': true };

type MissingAsUndefined<T> = T extends Missing ? undefined : T;

/** Whether nothing of a keypath is known before run time. */
type IsUnknown<Path> = string extends Path ? true : number extends Path ? true : string[] extends Path ? true : false;

type Exists<T, Path> = [SlotAt<T, Path>] extends [never] ? false : true;

type Find<T, Path> = string extends Path
  ? Untyped
  : Path extends string
    ? Walk<T, Split<Path>>
    : Path extends number
      ? Walk<T, [Path]>
      : Walk<T, Path>;

/** A path that is no tuple, such as `string[]`, could lead anywhere. */
type Walk<T, Path> = Path extends readonly []
  ? T
  : Path extends readonly [infer Key, ...infer Rest]
    ? IsVague<T> extends true
      ? Untyped
      : Walk<OrUntyped<Child<T, Key>>, Rest>
    : Untyped;

type Child<T, Key> = T extends Missing
  ? Missing
  : KindOf<T> extends 'leaf'
    ? Missing
    : Key extends string | number
      ? KindOf<T> extends 'list'
        ? Row<T, `${Key}`>
        : Member<ShapeOf<T>, `${Key}`>
      : Untyped;

/** A tuple has a type for each index, and ends. */
type Row<T, Key extends string> = Key extends `${number}`
  ? Key extends keyof T
    ? T[Key]
    : T extends { length: infer Length extends number }
      ? number extends Length
        ? RowOf<T>
        : IsDynamic<Key> extends true
          ? RowOf<T>
          : Missing
      : RowOf<T>
  : IsDynamic<Key> extends true
    ? Untyped
    : Missing;

type Member<T, Key extends string> = Key extends keyof T
  ? T[Key]
  : Key extends `${infer Index extends number & keyof T}`
    ? T[Index]
    : IsDynamic<Key> extends true
      ? Untyped
      : Missing;

/** Whether a key is `string`, `number` or a template, and not one literal. */
type IsDynamic<Key extends string | number> = Record<never, 0> extends Record<Key, 0> ? true : false;

/** From `'a[0].b'` to `['a', '0', 'b']`. */
type Split<Path extends string> = Path extends ''
  ? []
  : Path extends `${infer Before}[${infer Inside}`
    ? [...(Before extends '' ? [] : SplitDots<Before>), ...SplitBracket<Inside>]
    : SplitDots<Path>;

type SplitDots<Path extends string> = Path extends `${infer Key}.${infer Rest}` ? [Key, ...SplitDots<Rest>] : [Path];

type SplitBracket<Path extends string> = Path extends `"${infer Key}"]${infer Rest}`
  ? [Key, ...SplitRest<Rest>]
  : Path extends `'${infer Key}']${infer Rest}`
    ? [Key, ...SplitRest<Rest>]
    : Path extends `${infer Index}]${infer Rest}`
      ? [Index, ...SplitRest<Rest>]
      : [`[${Path}`];

type SplitRest<Path extends string> = Split<Path extends `.${infer Rest}` ? Rest : Path>;

/** The keypaths that share the longest start with `Path`. */
type Suggestions<T, Path> = Path extends string
  ? StringSuggestions<T, Path>
  : Path extends readonly unknown[]
    ? ArraySuggestions<T, Path>
    : NamesOf<T>;

type StringSuggestions<T, Path, Start extends string = ''> = Path extends `${infer Key}.${infer Rest}`
  ? [NextKeys<SlotAt<T, Key>>] extends [never]
    ? `${Start}${NextKeys<T>}`
    : StringSuggestions<SlotAt<T, Key>, Rest, `${Start}${Key}.`>
  : `${Start}${NextKeys<T>}`;

type ArraySuggestions<T, Path, Start extends unknown[] = []> = Path extends readonly [infer Key, ...infer Rest]
  ? Exists<T, [Key]> extends true
    ? ArraySuggestions<SlotAt<T, [Key]>, Rest, [...Start, Key]>
    : [NextKeys<T>] extends [never]
      ? Readonly<Start>
      : readonly [...Start, NextKeys<T>, ...Rest]
  : never;

type NextKeys<T> = IsVague<T> extends true ? never : NamesOf<T> | ([RowOf<T>] extends [never] ? never : 0);
