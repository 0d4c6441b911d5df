import { present, untilLeaf } from '../data/containers';
import { toPlain } from '../data/convert';
import type { FieldNode } from '../model';
import type { Findings } from './state';
import { nodeAt } from '../tree/nodes';
import type { SchemaIssue, SchemaResult, StandardSchema } from '../types/validation';
import { failure } from './results';

const INVALID = 'This value is not valid.';

/** A schema may itself be a function, so this is asked before `typeof`. */
export const isSchema = (validator: unknown): validator is StandardSchema =>
  (validator as StandardSchema | undefined)?.['~standard'] !== undefined;

export const callSchema = (schema: StandardSchema, value: unknown): SchemaResult | Promise<SchemaResult> =>
  schema['~standard'].validate(toPlain(value));

/** A failure always has something to say, since an empty message would count as none. */
export const issuesOf = (issues: readonly SchemaIssue[]): SchemaIssue[] =>
  Array.from(issues.length ? issues : [{ message: '' }], ({ path, message }: SchemaIssue) => ({
    path,
    message: message || INVALID,
  }));

/** ArkType's paths are a subclass of Array that `map` cannot copy. */
export const keysOfIssue = (path: SchemaIssue['path']): unknown[] =>
  Array.from(path ?? [], (segment) => (typeof segment === 'object' ? segment?.key : segment));

/** Lands each issue on its own field under `node`. Several on one field count as an array of messages. */
export function placeIssues(node: FieldNode, issues: readonly SchemaIssue[]): Findings {
  const messages = new Map<FieldNode, string[]>();
  for (const { path, message } of issuesOf(issues)) {
    const field = nodeAt(node, untilLeaf(present(node.value), keysOfIssue(path)));
    messages.set(field, [...(messages.get(field) ?? []), message]);
  }
  return new Map(
    Array.from(messages, ([field, all]) => [field, failure({ message: all[0], ...(all[1] && { messages: all }) })]),
  );
}
