// Advice for developers whose rules read an Immutable collection as if it were an array or an object.
import { isCollection, isMap } from 'immutable';
import type { FieldNode } from '../model';
import { warnOnce } from '../runtime/failures';

/** The first parameter, in the text of an arrow function, a function or a method. */
const PARAMETER = /^(?:async\s+)?(?:(\w+)\s*=>|[\w\s]*\(\s*(\w+))/;
/** A Map with more keys is a lookup table, which nobody reads by name. */
const MAX_WATCHED_KEYS = 50;

/** The rule that is running, and what undoes the watches on its data. */
let running: { readonly node: FieldNode; readonly releases: (() => void)[] } | undefined;

/** Calls a rule, and says so if it reads a property that its collection lacks. */
export function callAdvising<Result>(node: FieldNode, rule: unknown, call: () => Result): Result {
  const outer = running;
  const releases: (() => void)[] = [];
  running = { node, releases };
  try {
    if (isCollection(node.value)) warnOfLengthInText(node, rule);
    watchPlainReads(node.value);
    return call();
  } finally {
    running = outer;
    releases.forEach((release) => release());
  }
}

/** For as long as the rule runs, the collection has getters that tell. A proxy around it would not be the value. */
export function watchPlainReads(value: unknown, isOutermost = true): void {
  if (!running || !isCollection(value) || !Object.isExtensible(value) || 'length' in value) return;
  const { node, releases } = running;
  const { size } = value as unknown as { size: number };
  let hasReadLength = false;

  function watch(name: string, get: () => unknown): void {
    const own = Object.getOwnPropertyDescriptor(value, name);
    Object.defineProperty(value, name, { get, enumerable: !!own, configurable: true });
    releases.push(() =>
      own ? Object.defineProperty(value, name, own) : Reflect.deleteProperty(value as object, name),
    );
  }

  watch('length', () => void (hasReadLength = true));
  // A rule that goes on to `size` tells the kinds of value apart.
  watch('size', () => ((hasReadLength = false), size));
  releases.push(() => hasReadLength && warnOfLength(node, 'size'));

  if (!isMap(value) || size > MAX_WATCHED_KEYS) return;
  value.forEach((child, key) => {
    if (typeof key === 'string' && !(key in value)) watch(key, () => warnOfKey(node, key));
    if (isOutermost) watchPlainReads(child, false);
  });
}

/** The text also shows a read that comes after an `await`, or on a branch that this value does not take. */
function warnOfLengthInText(node: FieldNode, rule: unknown): void {
  const text = String(rule);
  const [, bare, listed] = PARAMETER.exec(text) ?? [];
  const name = bare ?? listed;
  if (!name || !new RegExp(`(?<![.\\w])${name}\\??\\.length\\b`).test(text)) return;
  if (!/\.size\b|\.count\(|\.toJS\(|\.toArray\(|typeof |isArray/.test(text)) warnOfLength(node, `${name}.size`);
}

const warnOfLength = ({ form, keypath }: FieldNode, remedy: string): void =>
  warnOnce(
    form,
    `the rule at "${keypath}" reads \`length\`, which an Immutable collection lacks. Write \`${remedy}\`.`,
    `length at ${keypath}`,
  );

export const warnOfKey = ({ form, keypath }: FieldNode, key: string): void =>
  warnOnce(
    form,
    `the rule at "${keypath}" reads \`.${key}\` of an Immutable Map, and gets nothing. Write \`.get('${key}')\`.`,
  );
