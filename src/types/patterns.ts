import type { NamesOf, SlotAt, ValueAt } from './keypaths';
import type { IsVague, KindOf, RowOf, ShapeOf } from './shapes';

// The keys of an object literal cannot be inferred next to explicit type arguments, so unlike keypaths the patterns of
// `fields` are listed beforehand. The list stops at three named keys and three `*`, so that a recursive type ends.

/** The patterns whose rules get a typed value, such as `'variations.*.name'`. */
export type TypedPattern<Values> =
  '' | (Patterns<Values> extends infer Pattern ? (Pattern extends string ? Pattern : never) : never);

/** The patterns that are allowed unchecked: with brackets, an index, a key that is not declared, or too deep. */
export type UntypedPattern<Values> =
  | (Patterns<Values> extends infer Pattern ? (Pattern extends [infer Open extends string] ? Open : never) : never)
  | `${string}[${string}`
  | `${string}.${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}${string}`
  | `${string}.${string}.${string}.${string}`;

/** The type of the fields that a pattern matches. */
export type ValueAtPattern<T, Pattern> = Pattern extends `${infer Before}*${infer After}`
  ? ValueAtPattern<
      Each<SlotAt<T, Before extends `${infer Parent}.` ? Parent : Before>>,
      After extends `.${infer Rest}` ? Rest : After
    >
  : ValueAt<T, Pattern>;

/** What `*` stands for in a list or a dictionary. */
type Each<T> =
  RowOf<T> | (T extends unknown ? (IsDictionary<T> extends true ? ShapeOf<T>[keyof ShapeOf<T>] : never) : never);

type IsDictionary<T> = KindOf<T> extends 'map' ? HasIndexSignature<ShapeOf<T>> : false;

type HasIndexSignature<T> = string extends keyof T ? true : number extends keyof T ? true : false;

/** An untyped pattern is wrapped in a tuple, or it would swallow the typed ones that it matches. */
type Patterns<T, Start extends string = '', Names extends 0[] = [], Stars extends 0[] = []> =
  IsVague<T> extends true
    ? [`${Start}${string}`]
    : | (true extends (T extends unknown ? IsDictionary<T> : never) ? [`${Start}${string}`] : never)
      | (Names['length'] extends 3 ? never : NamedPatterns<T, NamesOf<T>, Start, [...Names, 0], Stars>)
      | (Stars['length'] extends 3
          ? never
          : [Each<T>] extends [never]
            ? never
            : `${Start}*` | Patterns<Each<T>, `${Start}*.`, Names, [...Stars, 0]>)
      | ([NamesOf<T>] extends [never] ? never : Names['length'] extends 3 ? never : [`${Start}*${string}`]);

type NamedPatterns<T, Key, Start extends string, Names extends 0[], Stars extends 0[]> = Key extends string
  ? `${Start}${Key}` | Patterns<SlotAt<T, [Key]>, `${Start}${Key}.`, Names, Stars>
  : never;
