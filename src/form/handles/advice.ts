// Advice for developers on calls that would give a wrong result in silence. None of it is in a production build.
import { ABSENT, entryOf, isList, keysOf } from '../../data/containers';
import { isEvent, toImmutable } from '../../data/convert';
import { idKeyOf } from '../../data/ids';
import { fold } from '../../data/keypath';
import { warnOnce } from '../../runtime/failures';
import { soon } from '../../runtime/timing';
import { push } from '../editing/lists';
import type { FieldNode, FormCore } from '../model';
import { parseName } from '../submit/errorShapes';
import { warnOfKeypath } from '../tree/advice';
import { findNode } from '../tree/nodes';
import { someAbove, someUnder } from '../tree/walk';
import { isAttached, rulesOn } from '../validation/rules';
import { isSchemaRule } from '../validation/runner';
import { isSchema } from '../validation/schema';
import type { Rule } from '../validation/state';

/** A kit may pass a method anything, so only the keypath of something that is there counts as meant. */
export function warnOfIgnoredKeypath(node: FieldNode, method: string, given: unknown): void {
  const path = typeof given === 'string' || Array.isArray(given) ? parseName(given) : undefined;
  if (!path?.length || !(entryOf(node.value, path[0]!) !== ABSENT || node.children?.has(path[0]!))) return;
  warnOnce(
    node.form,
    `${method} takes no keypath, and goes by all fields. Write field(${JSON.stringify(given)}).${method}().`,
  );
}

const WITHOUT_KEYPATH = ['isDirty', 'isTouched', 'isValidating', 'getAllErrors'];

/** These stand beside `getValue` and `getErrors`, which do take a keypath. */
export function advisingOfKeypath(node: FieldNode, name: string, method: () => unknown): unknown {
  if (!WITHOUT_KEYPATH.includes(name)) return method;
  return (given: unknown) => {
    warnOfIgnoredKeypath(node, name, given);
    return method();
  };
}

export function warnOfPartialRecord({ root, idKeys }: FormCore, given: unknown): void {
  const idKey = idKeyOf(root.value, idKeys);
  const keys = keysOf(toImmutable(given));
  const isPart = keys.length > 0 && keys.every((key) => key !== idKey && entryOf(root.value, key) !== ABSENT);
  if (idKey === undefined || !isPart) return;
  warnOnce(
    root.form,
    `setValue(record) replaces all the data, and has dropped "${idKey}". Write setValue(keypath, value).`,
  );
}

export function warnOfKeypathInList(node: FieldNode, [first, ...rest]: unknown[]): void {
  if (!rest.length || !isList(node.value) || !/^\d+(\.|$)/.test(typeof first === 'object' ? '' : String(first))) return;
  warnOnce(
    node.form,
    `setValue has replaced the List "${node.keypath}". Write field(${JSON.stringify(first)}).setValue(value).`,
  );
}

/** For the argument of `addValidationFn`. */
export function warnOfRuleKeypath(node: FieldNode, spec: { keypath?: unknown }): void {
  const misspelled = Object.keys(spec).find((key) => key !== 'keypath' && fold(key) === 'keypath');
  if (misspelled) warnOnce(node.form, `addValidationFn has ignored \`${misspelled}\`. Write \`keypath\`.`);
  else if (typeof spec.keypath === 'string' && /(^|\.)\*(\.|$)/.test(spec.keypath) && node.value === ABSENT) {
    warnOnce(
      node.form,
      `addValidationFn takes no pattern, so its rule checks no row. Put '${spec.keypath}' in \`fields\`.`,
    );
  } else warnOfKeypath(node);
}

export function warnOfBareType({ form }: FieldNode, options: unknown): void {
  if (typeof options === 'string')
    warnOnce(form, `inputProps takes options. Write inputProps({ type: '${options}' }).`);
}

/** For the second argument of `useField`, which may rightly have no rule in it. */
export function warnOfIgnoredRule({ form, keypath }: FieldNode, given: unknown): void {
  if (!given || 'getErrors' in Object(given)) return;
  const isRule = (value: unknown) => typeof value === 'function' || isSchema(value);
  if (isRule(given) || Object.values(given).flat().some(isRule)) {
    warnOnce(form, `the rule for "${keypath}" never runs. Write useField(field, { getErrors: rule }).`);
  }
}

export function warnOfBareKeypath({ form }: FieldNode, include: unknown): void {
  if (typeof include !== 'string') return;
  warnOnce(form, `getMutatedValues takes an array of keypaths. Write getMutatedValues(['${include}']).`);
}

export function warnOfMissingOnly({ form }: FieldNode, options: unknown): void {
  if (typeof options !== 'string' && !Array.isArray(options)) return;
  warnOnce(form, `a check takes options, and ignores keypaths. Write { only: ${JSON.stringify([options].flat())} }.`);
}

export function warnOfEmptyScopes(start: FieldNode, only: unknown): void {
  // A pattern may rightly match rows that lack the key.
  const keypaths = [only ?? []]
    .flat()
    .filter((keypath) => typeof keypath === 'string' && /^\w+(\.\w+)*$/.test(keypath));
  const scopes = keypaths.map((keypath) => findNode(start, keypath));
  for (const scope of scopes) {
    if (scope.value !== ABSENT || someUnder(scope, (node) => rulesOn(node).length)) continue;
    if (someAbove(scope, (node) => rulesOn(node).some(isSchemaRule))) continue;
    warnOnce(
      scope.form,
      `"${scope.keypath}" in \`only\` has neither a value nor a rule, so it passes. Check its spelling.`,
    );
  }
}

/** The line that has added each rule, together with the rule's own text. */
const origins = /* @__PURE__ */ new WeakMap<Rule, string>();

/** For a rule that no `withField` will remove. */
export function warnOfPiledRules(rule: Rule): void {
  const { node, owner } = rule;
  if (rule.addedBy !== 'effect' || owner?.field || !node.form.validation.ownerCount) return;
  const line = new Error().stack
    ?.split('\n')
    .find((frame) => /componentDidMount|componentWillMount|\bnew /.test(frame));
  if (!line) return;
  origins.set(rule, `${line} ${rule.spec!.getErrors}`);
  // An instance that is being replaced removes its rule only after the new one has been constructed.
  soon(() => {
    const isCopy = (other: Rule) => other !== rule && !other.isEnding && origins.get(other) === origins.get(rule);
    if (!isAttached(rule) || !rulesOn(node).some(isCopy)) return;
    warnOnce(
      node.form,
      `an input adds its rule to "${node.keypath}" at each mount. Wrap it in withField, which removes the rule.`,
    );
  });
}

export function pushAdvising(list: FieldNode, row: unknown, ...rest: unknown[]): void {
  // `forEach` and `map` pass an index or a key, and their collection.
  const [index, collection] = rest;
  const isCallback =
    Symbol.iterator in Object(collection) &&
    typeof collection === 'object' &&
    (Object(index) !== index || index === row);
  if (rest.length && !isCallback && !isEvent(index)) {
    warnOnce(
      list.form,
      `push adds one row to "${list.keypath}", and ignores the others. Write rows.forEach(list.push).`,
      'push',
    );
  }
  push(list, row);
}
