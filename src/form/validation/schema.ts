import { present, untilLeaf } from '../../data/containers';
import { toPlain } from '../../data/plain';
import type { ErrorObject, SchemaIssue, SchemaResult, StandardSchema } from '../../types/validation';
import type { FieldNode } from '../model';
import { nodeAt } from '../tree/nodes';
import { NOT_VALID, failure, toError, withUnlisted } from './results';
import type { Findings } from './state';

/** A schema may itself be a function, so this is asked before `typeof`. */
export const isSchema = (validator: unknown): validator is StandardSchema =>
  (validator as StandardSchema | undefined)?.['~standard'] !== undefined;

export const callSchema = (schema: StandardSchema, value: unknown): SchemaResult | Promise<SchemaResult> =>
  schema['~standard'].validate(toPlain(value));

/** A failure always has something to say, since an empty message would count as none. */
export function errorOfIssues(issues: readonly SchemaIssue[]): ErrorObject {
  const errors = Array.from(issues)
    .filter((issue) => issue.message)
    .map((issue) => failure(withUnlisted({ message: issue.message }, 'issue', issue)));
  if (errors.length > 1) return toError(errors)!;
  return errors[0] ?? NOT_VALID;
}

/** ArkType's paths are a subclass of Array that `map` cannot copy. */
export const keysOfIssue = (path: SchemaIssue['path']): unknown[] =>
  Array.from(path ?? [], (segment) => (typeof segment === 'object' ? segment?.key : segment));

/** Lands each issue on its own field under `node`. Several on one field count as an array of messages. */
export function placeIssues(node: FieldNode, issues: readonly SchemaIssue[]): Findings {
  const byField = new Map<FieldNode, SchemaIssue[]>(issues.length ? [] : [[node, []]]);
  for (const issue of issues) {
    const field = nodeAt(node, untilLeaf(present(node.value), keysOfIssue(issue.path)));
    if (!byField.has(field)) byField.set(field, []);
    byField.get(field)!.push(issue);
  }
  return new Map(Array.from(byField, ([field, own]) => [field, errorOfIssues(own)]));
}
