import { refusal } from '../../data/keypath';
import type { ValidationFn } from '../../types/validation';
import type { FieldNode } from '../model';
import { findNode } from '../tree/nodes';
import { pathOf } from '../tree/walk';
import { addRule, isConditional, requestRemoval } from '../validation/lifetime';
import { isSchema } from '../validation/schema';
import type { Owner, Rule, Spec } from '../validation/state';
import { warnOfPiledRules, warnOfRuleKeypath } from './advice';
import type { Internals } from './view';

/** On our own `addValidationFn`, also where it has been picked off its handle: the field and the owner that it serves. */
export const TARGET = Symbol();

/** A copy of a handle is known by this. */
export type Marked = { addValidationFn?: { [TARGET]?: Internals } };

let addedRules = 0;

export function addOwnedRule(node: FieldNode, owner: Owner, spec: Spec, addedBy: Rule['addedBy']): Rule {
  const needsNoRule = spec.getErrors === undefined && isConditional(spec.unmounted);
  if (typeof spec.getErrors !== 'function' && !isSchema(spec.getErrors) && !needsNoRule) {
    throw refusal(pathOf(node), 'a rule needs a function or a schema');
  }
  const rule: Rule = { node, owner, addedBy, rank: ++addedRules, spec };
  addRule(rule);
  return rule;
}

function addValidationFn(this: Internals, given: ValidationFn): () => void {
  const { owner } = this.reader;
  // A copy, so that the caller may use its object again for another rule.
  const spec = { ...given };
  const node = spec.keypath == null ? this.node : findNode(this.node, spec.keypath);
  const rule = addOwnedRule(node, owner, spec, owner.isMounted ? 'effect' : 'render');
  if (process.env.NODE_ENV !== 'production') {
    warnOfRuleKeypath(node, spec);
    warnOfPiledRules(rule);
  }
  return () => requestRemoval(rule);
}

export function createAddValidationFn(target: Internals): unknown {
  const bound: Marked['addValidationFn'] = addValidationFn.bind(target) as object;
  bound[TARGET] = target;
  return bound;
}
