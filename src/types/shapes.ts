import type { AnyCollection } from './collections';
import type { Untyped } from './values';

type Primitive = string | number | boolean | bigint | symbol | null | undefined;

type AnyFunction = (...args: never) => unknown;

/** Whether `T` says nothing about a value: `unknown`, or what is inferred from `null`, `{}` or the rows of `[]`. */
export type IsVague<T> = unknown extends T
  ? true
  : [T] extends [null | undefined]
    ? true
    : [keyof NonNullable<T>, object] extends [never, T]
      ? true
      : false;

export type OrUntyped<T> = IsVague<T> extends true ? Untyped : T;

/** What the form makes of a `T`. A Record can be entered like a Map, but keeps its own type. */
export type KindOf<T> = unknown extends T
  ? 'vague'
  : T extends Primitive | AnyFunction
    ? 'leaf'
    : IsVague<T> extends true
      ? 'vague'
      : T extends readonly unknown[]
        ? 'list'
        : T extends AnyCollection
          ? CollectionKind<T>
          : IsInstance<T> extends true
            ? 'leaf'
            : 'map';

// Told apart by one method each: comparing with Immutable's own interfaces is slow, and misses other copies of it.
type CollectionKind<T> = T extends { union: unknown }
  ? 'leaf'
  : T extends { setSize: unknown }
    ? 'list'
    : T extends { toList: unknown }
      ? 'map'
      : 'record';

/** Types do not say what is a class. One with a method counts as such, unless it is written as an object literal. */
type IsInstance<T> = T extends Record<string, unknown> ? false : true extends HasMethod<T> ? true : false;

type HasMethod<T> = {
  [Key in keyof T]: unknown extends T[Key] ? false : T[Key] extends AnyFunction ? true : false;
}[keyof T];

/** The top level of `T` as a plain object or array. */
export type ShapeOf<T> = T extends AnyCollection & { toJSON(): infer Shape }
  ? string extends keyof Shape
    ? Record<string, UnlessMixed<Shape[keyof Shape]>>
    : Shape
  : T;

/** Immutable gives `Map({ name: '', age: 1 })` one union for all its values, which is right for none of them. */
type UnlessMixed<T, All = T> = T extends unknown ? ([All] extends [T] ? T : Untyped) : never;

/** The type of a list's rows, or `never` if `T` is no list. */
export type RowOf<T> = T extends infer One
  ? KindOf<One> extends 'vague'
    ? Untyped
    : ShapeOf<One> extends readonly (infer Row)[]
      ? OrUntyped<Row>
      : never
  : never;
