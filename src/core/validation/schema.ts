import { toPlain } from '../data/convert';
import { isSegment, type Segment } from '../data/keypath';
import type { FieldNode } from '../model';
import type { Findings } from './state';
import { nodeAt } from '../tree/nodes';
import type { SchemaIssue, SchemaResult, StandardSchema } from '../types/validation';
import { failure } from './results';

/** A schema may itself be a function, so this is asked before `typeof`. */
export const isSchema = (validator: unknown): validator is StandardSchema =>
  (validator as StandardSchema | undefined)?.['~standard'] !== undefined;

export const callSchema = (schema: StandardSchema, value: unknown): SchemaResult | Promise<SchemaResult> =>
  schema['~standard'].validate(toPlain(value));

/** Lands each issue on its own field under `node`. Several on one field count as an array of messages. */
export function placeIssues(node: FieldNode, issues: readonly SchemaIssue[]): Findings {
  const messages = new Map<FieldNode, string[]>();
  for (const { path, message } of issues) {
    // ArkType's paths are a subclass of Array that `map` cannot copy.
    const keys = Array.from(path ?? [], (segment) => (typeof segment === 'object' ? segment.key : segment));
    const end = keys.findIndex((key) => !isSegment(key));
    const field = nodeAt(node, (end < 0 ? keys : keys.slice(0, end)) as Segment[]);
    messages.set(field, [...(messages.get(field) ?? []), message]);
  }
  return new Map(
    Array.from(messages, ([field, all]) => [field, failure({ message: all[0], ...(all[1] && { messages: all }) })]),
  );
}
