// Advice for developers whose rules read an Immutable collection as if it were an array or an object.
import { isCollection, isMap } from 'immutable';
import { isList } from '../../data/containers';
import { ANY_FORM, warn, warnOnce } from '../../runtime/failures';
import type { FieldNode, FormCore } from '../model';
import { errorsByKeypath } from './errors';

/** The first parameter, in the text of an arrow function, a function or a method. */
const PARAMETER = /^(?:async\s+)?(?:(\w+)\s*=>|[\w\s]*\(\s*(\w+))/;
/** A Map with more keys is a lookup table, which nobody reads by name. */
const MAX_WATCHED_KEYS = 50;
/** A rule reads all rows in the same way. */
const MAX_WATCHED_ROWS = 3;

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
  let hasReadLength = false;

  function watch(name: PropertyKey, get: (actual: unknown) => unknown): void {
    const own = Object.getOwnPropertyDescriptor(value, name);
    const actual: unknown = Reflect.get(value as object, name);
    Object.defineProperty(value, name, { get: () => get(actual), enumerable: !!own, configurable: true });
    releases.push(() =>
      own ? Reflect.defineProperty(value as object, name, own) : Reflect.deleteProperty(value as object, name),
    );
  }

  watch('length', () => void (hasReadLength = true));
  // A rule that goes on to one of these tells the kinds of value apart.
  for (const name of ['size', Symbol.iterator]) watch(name, (actual) => ((hasReadLength = false), actual));
  releases.push(
    () => hasReadLength && warnOfLength(node, isMap(value) && value.has('length') ? "get('length')" : 'size'),
  );

  if (isList(value)) {
    watch(0, () => warnOfKey(node, 0));
    for (const name of ['filter', 'map']) watch(name, (method) => watchingResult(method as () => unknown));
    if (isOutermost) value.take(MAX_WATCHED_ROWS).forEach((row) => watchPlainReads(row, false));
  } else if (isMap(value) && value.size <= MAX_WATCHED_KEYS) {
    value.forEach((child, key) => {
      if (typeof key === 'string' && !(key in value)) watch(key, () => warnOfKey(node, key));
      if (isOutermost) watchPlainReads(child, false);
    });
  }
}

const watchingResult = (method: (...args: unknown[]) => unknown) =>
  function (this: unknown, ...args: unknown[]): unknown {
    const result = method.apply(this, args);
    watchPlainReads(result, false);
    return result;
  };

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

export function warnOfKey({ form, keypath }: FieldNode, key: string | number): void {
  const [read, remedy] = typeof key === 'string' ? [`.${key}`, `.get('${key}')`] : [`[${key}]`, `.get(${key})`];
  warnOnce(
    form,
    `the rule at "${keypath}" reads \`${read}\` of an Immutable collection, and gets nothing. Write \`${remedy}\`.`,
  );
}

/** The built-in rules' options. Any other is passed on in an error's details, so only a near miss is told. */
const NEAR_MISS = /^(min|max)(?:imum|_?length|_?size|_?value|_?items)$/i;

export function warnOfOptions(name: string, options: unknown): void {
  if (typeof options === 'string') warnOnce(ANY_FORM, `validators.${name} takes options. Write ${name}({ message }).`);
  if (typeof options === 'number') warnOnce(ANY_FORM, `validators.${name} takes options. Write ${name}({ min, max }).`);
  for (const key of Object.keys(Object(options))) {
    const meant = NEAR_MISS.exec(key)?.[1]?.toLowerCase();
    if (meant) warnOnce(ANY_FORM, `validators.${name} does not check \`${key}\`. Write \`${meant}\`.`);
  }
}

export function warnOfPending(form: FormCore): void {
  if (errorsByKeypath(form).size || form.validation.hasWarnedOfPending) return;
  form.validation.hasWarnedOfPending = true;
  warn('validateAll() is false only because a check is pending. Use `await form.validate()` or form.submit().');
}
