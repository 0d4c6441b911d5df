import { present, untilLeaf, withValue } from '../../data/containers';
import { isBlank } from '../../data/equality';
import { groupBy } from '../../data/groups';
import { toPlain } from '../../data/plain';
import type { ErrorObject, SchemaIssue, SchemaResult, StandardSchema } from '../../types/validation';
import type { FieldNode } from '../model';
import { fieldOf, nodeAt } from '../tree/nodes';
import { isWithin, pathOf } from '../tree/walk';
import { NOT_VALID, failure, toError, withUnlisted } from './results';
import type { Findings } from './state';

/** A schema may itself be a function, so this is asked before `typeof`. */
export const isSchema = (validator: unknown): validator is StandardSchema =>
  (validator as StandardSchema | undefined)?.['~standard'] !== undefined;

export const callSchema = (schema: StandardSchema, value: unknown): SchemaResult | Promise<SchemaResult> =>
  schema['~standard'].validate(toPlain(value));

/** The field's value, with `false` for each box in it that the user has unticked and that has no value. */
export function valueForSchema(scope: FieldNode): unknown {
  const { root, subject } = scope.form;
  return subject.unticked.reduce((value, address) => {
    const box = fieldOf(root, address);
    const isBlankBox = box && isBlank(box.value) && isWithin(box, scope);
    return isBlankBox ? withValue(value, pathOf(box), false, pathOf(scope).length) : value;
  }, present(scope.value));
}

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
  const fieldsOf = (issue: SchemaIssue) => [nodeAt(node, untilLeaf(present(node.value), keysOfIssue(issue.path)))];
  const byField = issues.length ? groupBy(issues, fieldsOf) : new Map([[node, []]]);
  return new Map(Array.from(byField, ([field, own]) => [field, errorOfIssues(own)]));
}
