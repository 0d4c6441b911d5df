// From the shapes in which servers send errors to a list of paths and errors.
import { isMap, isRecord } from 'immutable';
import { ABSENT, entryOf, isList, valueAt } from '../data/containers';
import { MAX_DEPTH, asIndex, parseKeypath, tooDeep, type Path } from '../data/keypath';
import { isPlainObject } from '../data/plain';
import type { FieldNode } from '../model';
import type { SchemaIssue } from '../types/validation';
import { failure } from '../validation/results';
import { keysOfIssue } from '../validation/schema';

/** A path, and something that a rule might have given for it. */
export type Finding = readonly [path: Path, result: unknown];

type Entries = [key: unknown, value: unknown][];

function entriesOf(value: unknown): Entries | undefined {
  if (isMap(value) || isRecord(value) || value instanceof Map) return [...(value as Iterable<Entries[number]>)];
  const isNested = isPlainObject(value) && !('hasError' in (value as object) || 'hasErrors' in (value as object));
  return isNested ? Object.entries(value as object) : undefined;
}

/** `data` decides whether `message` and `path` name fields, or belong to an error. */
export function readAnswer(root: FieldNode, data: unknown, answer: unknown): Finding[] {
  function isField(path: Path, key: string): boolean {
    const parent = valueAt(data, path);
    const node = [...path, key].reduce<FieldNode | undefined>(
      (above, segment) => above?.children?.get(asIndex(segment)),
      root,
    );
    return entryOf(parent, key) !== ABSENT || !!(node?.input.bindings || node?.validation.rules?.size);
  }

  /** `{ message, code }` as a result, unless `message` is a field at that place. */
  function asMessage(value: unknown, path: Path): Record<string, unknown> | undefined {
    const details = Object.fromEntries((entriesOf(value) ?? []) as [string, unknown][]);
    return typeof details.message === 'string' && !isField(path, 'message') ? details : undefined;
  }

  function read(value: unknown, path: Path): Finding[] {
    if (path.length > MAX_DEPTH) throw tooDeep(path);
    if (Array.isArray(value) || isList(value)) return readArray([...value], path);
    const entries = entriesOf(value);
    if (!entries) return [[path, value]];
    const details = asMessage(value, path);
    if (!details) return readEntries(entries, path);
    const fields = entries.filter(([key, result]) => !isDetail(path, key as string, result));
    for (const [key] of fields) delete details[key as string];
    return [[path, failure(details)], ...readEntries(fields, path)];
  }

  /** Beside a `message`. The outermost keys are keypaths, whether or not the data has them. */
  function isDetail(path: Path, key: string, result: unknown): boolean {
    if (key === 'message' || typeof result === 'number' || typeof result === 'boolean') return true;
    if (key === 'code') return path.length > 0 || !isField(path, key);
    return path.length > 0 && !isField(path, key);
  }

  function readEntries(entries: Entries, path: Path): Finding[] {
    // The outermost keys are keypaths. Inside, a key that the data has is taken as it is.
    const pathFor = (key: unknown) =>
      path.length && isField(path, key as string) ? [key as string] : parseKeypath(key);
    return entries.flatMap(([key, value]) => read(value, [...path, ...pathFor(key)]));
  }

  function readArray(members: unknown[], path: Path): Finding[] {
    const isRowLike = (member: unknown, index: number) =>
      entriesOf(member) ? !asMessage(member, [...path, index]) : Array.isArray(member) && isList(valueAt(data, path));
    const hasEmptyRows = isList(valueAt(data, path)) && members.includes(null);
    const isByIndex = path.length > 0 && (hasEmptyRows || members.some(isRowLike));
    if (!members.length) return [[path, undefined]];
    return members.flatMap((member, index): Finding[] => {
      if (!entriesOf(member) && !Array.isArray(member)) return [[path, [member]]];
      if (isByIndex) return read(member, [...path, index]);
      const { path: inner, ...details } = Object.fromEntries((entriesOf(member) ?? []) as [string, unknown][]);
      if (typeof details.message !== 'string') return Array.isArray(member) ? [[path, member]] : read(member, path);
      const segments = Array.isArray(inner) ? keysOfIssue(inner as SchemaIssue['path']) : (inner ?? '');
      return [[[...path, ...parseKeypath(segments)], failure(details)]];
    });
  }

  return read(answer, []);
}
