// Advice for developers on calls that would give a wrong result in silence. None of it is in a production build.
import { ABSENT, keysOf } from '../data/containers';
import { fold } from '../data/keypath';
import type { FieldNode } from '../model';
import { warnOnce } from '../runtime/failures';
import { soon } from '../runtime/timing';
import { findNode } from '../tree/nodes';
import { someAbove, someUnder } from '../tree/walk';
import { rulesOn } from '../validation/lifetime';
import { isAttached } from '../validation/rules';
import { isSchemaRule } from '../validation/runner';
import type { Rule } from '../validation/state';

export function warnOfSpelling(parent: FieldNode, name: string): void {
  const keys = keysOf(parent.value);
  const meant = keys.includes(name) ? undefined : keys.find((key) => fold(String(key)) === fold(name));
  if (meant === undefined || String(meant) === name) return;
  warnOnce(parent.form, `fields.${name}Field makes a new key, since the data has "${meant}". Write field('${meant}').`);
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
  origins.set(rule, `${line} ${rule.readSpec().getErrors}`);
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
