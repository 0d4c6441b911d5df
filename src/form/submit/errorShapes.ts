// From the shapes in which servers send errors to a list of paths and errors.
import { ABSENT, entryOf, isKeyed, isList, valueAt } from '../../data/containers';
import { MAX_DEPTH, asIndex, parseKeypath, tooDeep, type Path } from '../../data/keypath';
import { isPlainObject } from '../../data/plain';
import type { SchemaIssue } from '../../types/validation';
import type { FieldNode } from '../model';
import { failure, toError } from '../validation/results';
import { keysOfIssue } from '../validation/schema';

/** A path, and something that a rule might have given for it. */
export type Finding = readonly [path: Path, result: unknown];

type Entries = [key: unknown, value: unknown][];

export const REFUSED = /* @__PURE__ */ failure({ code: 'refused', message: 'The server did not accept this.' });

/** No field has this index, so whatever is at or under it ends up on the form itself. */
const NOWHERE: Path = [-1];

function entriesOf(value: unknown): Entries | undefined {
  if (isKeyed(value) || value instanceof Map) return [...(value as Iterable<Entries[number]>)];
  const isNested = isPlainObject(value) && !('hasError' in (value as object) || 'hasErrors' in (value as object));
  return isNested ? Object.entries(value as object) : undefined;
}

function tryKeypath(keypath: unknown): Path | undefined {
  try {
    return parseKeypath(keypath);
  } catch {
    return undefined;
  }
}

/** A keypath, in which a server may leave out the quotes: `prices[EUR]`. */
export const parseName = (name: unknown): Path | undefined =>
  tryKeypath(name) ??
  (typeof name === 'string' ? tryKeypath(name.replace(/\[(?!\d+])([^[\]"']+)]/g, '["$1"]')) : undefined);

/** The messages at any depth. A Set visits what is added to it, and only once, so depth and cycles do no harm. */
export function textsIn(value: unknown): string[] {
  const found = new Set([value]);
  for (const each of found) {
    const members = Array.isArray(each) ? each : (entriesOf(each) ?? []).map((entry) => entry[1]);
    for (const member of members) found.add(member?.message ?? member);
  }
  return [...found].filter((each): each is string => typeof each === 'string' && each !== '');
}

/** `data` decides whether `message` and `path` name fields, or belong to an error. */
export function readAnswer(root: FieldNode, data: unknown, answer: unknown): Finding[] {
  function isField(path: Path, key: string): boolean {
    const parent = valueAt(data, path);
    const node = [...path, key].reduce<FieldNode | undefined>(
      (above, segment) => above?.children?.get(asIndex(segment)),
      root,
    );
    return entryOf(parent, key) !== ABSENT || !!(node?.input.bindings || node?.validation.rules.length);
  }

  /** `{ message, code }` as a result, unless `message` is a field at that place. */
  function asMessage(value: unknown, path: Path): Record<string, unknown> | undefined {
    const details = Object.fromEntries((entriesOf(value) ?? []) as [string, unknown][]);
    return typeof details.message === 'string' && !isField(path, 'message') ? details : undefined;
  }

  function pathTo(path: Path, name: unknown): Path {
    // The outermost keys are keypaths. Inside, a key that the data has is taken as it is.
    const asKey = typeof name === 'string' && isField(path, name) ? [name] : undefined;
    const inner = path.length ? (asKey ?? parseName(name)) : (tryKeypath(name) ?? asKey ?? parseName(name));
    return (inner && tryKeypath([...path, ...inner])) ?? NOWHERE;
  }

  /** An outermost part that cannot be read goes to the form itself, and the other parts keep their places. */
  function read(value: unknown, path: Path, depth: number): Finding[] {
    if (depth > 2 * MAX_DEPTH) throw tooDeep(path);
    if (depth > 1) return readValue(value, path, depth + 1);
    try {
      const findings = readValue(value, path, depth + 1);
      // Malformed details must throw here, and not once half of the errors are shown.
      for (const [, result] of findings) toError([result]);
      return findings;
    } catch {
      return [[[], toError(textsIn(value)) ?? REFUSED]];
    }
  }

  function readValue(value: unknown, path: Path, depth: number): Finding[] {
    if (Array.isArray(value) || isList(value)) return readArray([...value], path, depth);
    const entries = entriesOf(value);
    if (!entries) return [[path, value]];
    const details = asMessage(value, path);
    if (!details) return readEntries(entries, path, depth);
    const fields = entries.filter(([key, result]) => !isDetail(path, key as string, result));
    for (const [key] of fields) delete details[key as string];
    return [[path, failure(details)], ...readEntries(fields, path, depth)];
  }

  /** Beside a `message`. The outermost keys are keypaths, whether or not the data has them. */
  function isDetail(path: Path, key: string, result: unknown): boolean {
    if (key === 'message' || typeof result === 'number' || typeof result === 'boolean') return true;
    if (key === 'code') return path.length > 0 || !isField(path, key);
    return path.length > 0 && !isField(path, key);
  }

  function readEntries(entries: Entries, path: Path, depth: number): Finding[] {
    return entries.flatMap(([key, value]) => read(value, pathTo(path, key), depth));
  }

  function readArray(members: unknown[], path: Path, depth: number): Finding[] {
    const isRowLike = (member: unknown, index: number) =>
      entriesOf(member) ? !asMessage(member, [...path, index]) : Array.isArray(member) && isList(valueAt(data, path));
    const hasEmptyRows = isList(valueAt(data, path)) && members.includes(null);
    const isByIndex = path.length > 0 && (hasEmptyRows || members.some(isRowLike));
    if (!members.length) return [[path, undefined]];
    return members.flatMap((member, index): Finding[] => {
      if (!entriesOf(member) && !Array.isArray(member)) return [[path, [member]]];
      if (isByIndex) return read(member, pathTo(path, index), depth);
      const { path: inner, ...details } = Object.fromEntries((entriesOf(member) ?? []) as [string, unknown][]);
      if (typeof details.message !== 'string') return read(member, path, depth);
      const segments = Array.isArray(inner) ? keysOfIssue(inner as SchemaIssue['path']) : (inner ?? '');
      return [[pathTo(path, segments), failure(details)]];
    });
  }

  return read(answer, [], 0);
}
