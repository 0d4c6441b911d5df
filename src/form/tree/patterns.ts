// The `fields` option: its keys as a trie, and its default values.
import { childOf, isKeyed, isList, keysOf, withValue, type Keyed } from '../../data/containers';
import { toImmutable, toRoot } from '../../data/convert';
import { WILDCARD, asIndex, isSegment, parseKeypath, parsePattern, refusal, type Segment } from '../../data/keypath';
import type { FieldOptions } from '../../types/options';
import type { FieldNode, FormCore } from '../model';
import type { Pattern } from './state';

const newPattern = (): Pattern => ({ children: new Map(), entries: [] });

export function compilePatterns(names: readonly string[]): Pattern {
  const root = newPattern();
  names.forEach((name, index) => {
    let end = root;
    for (const segment of parsePattern(name)) {
      const slot = segment === WILDCARD ? segment : asIndex(segment);
      if (!end.children.has(slot)) end.children.set(slot, newPattern());
      end = end.children.get(slot)!;
    }
    end.entries.push({ name, rank: index - names.length });
  });
  return root;
}

/** The patterns that go on to a child. `*` matches only the rows and keys that are there. */
export const childPatterns = (patterns: readonly Pattern[], segment: Segment, isThere: boolean): readonly Pattern[] =>
  patterns
    .flatMap(({ children }) => [children.get(asIndex(segment)), isThere && children.get(WILDCARD)])
    .filter((pattern) => !!pattern);

/** The patterns that match a node once it has a value. */
export const patternsAt = ({ form, parent, segment }: FieldNode): readonly Pattern[] =>
  parent ? childPatterns(patternsAt(parent), segment, true) : [form.tree.patterns];

/** The children of `value` that the patterns name. */
export const namedChildren = (patterns: readonly Pattern[], value: unknown): Segment[] =>
  patterns.flatMap(({ children }) =>
    [...children.keys()].flatMap((segment) => (segment === WILDCARD ? keysOf(value).filter(isSegment) : segment)),
  );

/** An entry of `fields` in its long form, from the latest options. */
export function fieldOptions(form: FormCore, name: string): FieldOptions {
  const entry = form.options.fields?.[name] || {};
  if (Object(entry) !== entry || Array.isArray(entry)) {
    throw refusal(parseKeypath(name), '`fields` takes a rule, a schema or { getErrors }');
  }
  return (typeof entry === 'function' || '~standard' in entry ? { getErrors: entry } : entry) as FieldOptions;
}

/** Fills what is `undefined` in and under `value`, which the patterns match. */
export function withDefaults(form: FormCore, patterns: readonly Pattern[], value: unknown): unknown {
  let filled = value;
  for (const { name } of patterns.flatMap((pattern) => pattern.entries)) {
    if (filled === undefined) filled = toImmutable(fieldOptions(form, name).defaultValue);
  }
  if (filled != null && !isKeyed(filled) && !isList(filled)) return filled;
  for (const segment of namedChildren(patterns, filled)) {
    const child = childOf(filled, segment);
    const filledChild = withDefaults(form, childPatterns(patterns, segment, true), child);
    if (!Object.is(filledChild, child)) filled = withValue(filled, [segment], filledChild);
  }
  return filled;
}

/** Converts a whole record on its way into the form. */
export const toRecordData = (form: FormCore, data: unknown): Keyed =>
  withDefaults(form, [form.tree.patterns], toRoot(data)) as Keyed;
