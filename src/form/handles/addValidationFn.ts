import { refusal } from '../../data/keypath';
import type { FormFieldInterface } from '../../types/field';
import type { FieldValidation, ValidationFn } from '../../types/validation';
import type { FieldNode } from '../model';
import { findNode } from '../tree/nodes';
import { pathOf } from '../tree/walk';
import { addRule, isConditional, requestRemoval } from '../validation/lifetime';
import { isSchema } from '../validation/schema';
import type { Owner, Rule } from '../validation/state';
import { warnOfPiledRules, warnOfRuleKeypath } from './advice';

/** On the argument of `addValidationFn`: a function that gives the rule as of the latest render. */
export const LATEST = Symbol();

let addedRules = 0;

/** Its mark tells our own `addValidationFn` from any other, also where it has been picked off its handle. */
export function createAddValidationFn(field: FieldNode, owner: Owner): FormFieldInterface['addValidationFn'] {
  function addValidationFn(given: ValidationFn & { [LATEST]?: () => FieldValidation }) {
    // A copy, so that the caller may use its object again for another rule.
    const spec = given?.[LATEST] ? given : { ...given };
    const node = spec.keypath == null ? field : findNode(field, spec.keypath);
    const needsNoRule = spec.getErrors === undefined && isConditional(spec.unmounted);
    if (typeof spec.getErrors !== 'function' && !isSchema(spec.getErrors) && !needsNoRule) {
      throw refusal(pathOf(node), 'a rule needs a function or a schema');
    }
    const addedBy = spec[LATEST] ? 'hook' : owner.isMounted ? 'effect' : 'render';
    const rule: Rule = { node, owner, addedBy, rank: ++addedRules, readSpec: spec[LATEST] ?? (() => spec) };
    addRule(rule);
    if (process.env.NODE_ENV !== 'production') {
      warnOfRuleKeypath(node, spec);
      warnOfPiledRules(rule);
    }
    return () => requestRemoval(rule);
  }
  addValidationFn[LATEST] = true;
  return addValidationFn as FormFieldInterface['addValidationFn'];
}
