// Advice for developers on their rules.
import { isCollection } from 'immutable';
import type { FieldNode } from '../model';
import { warnOnce } from '../runtime/failures';

/** The first parameter, in the text of an arrow function, a function or a method. */
const PARAMETER = /^(?:async\s+)?(?:(\w+)\s*=>|[\w\s]*\(\s*(\w+))/;

/** It goes by the rule's text, since a proxy around the value would not be the value. */
export function warnOfLength(node: FieldNode, getErrors: unknown): void {
  if (typeof getErrors !== 'function' || !isCollection(node.value)) return;
  const text = String(getErrors);
  const [, bare, listed] = PARAMETER.exec(text) ?? [];
  const name = bare ?? listed;
  if (!name || !new RegExp(`(?<![.\\w])${name}\\??\\.length\\b`).test(text)) return;
  // A rule that tells the kinds of value apart knows what it reads.
  if (/\.size\b|\.count\(|\.toJS\(|\.toArray\(|typeof |isArray/.test(text)) return;
  warnOnce(
    node.form,
    `the rule at "${node.keypath}" reads \`length\`, which an Immutable collection lacks. Write \`${name}.size\`.`,
  );
}
