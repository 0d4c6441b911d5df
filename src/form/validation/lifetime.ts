// How long the rules that components add go on counting.
import { delay, soon } from '../../runtime/timing';
import type { Unmounted } from '../../types/validation';
import type { FieldNode, FormCore } from '../model';
import type { Part } from '../tree/capture';
import { afterOperation, operation } from '../tree/operations';
import { attach, detach, isAttached, leftBehindIn, removeRule, rulesOn, specOf } from './rules';
import type { Owner, Rule } from './state';
import { check } from './validate';

export type RuleCopy = Pick<Rule, 'rank' | 'spec'>;

export const isConditional = (unmounted?: Unmounted): boolean => unmounted === 'revert' || unmounted === 'clear';

export function addRule(rule: Rule): void {
  if (rule.node.isRemoved) return;
  rule.owner?.rules.add(rule);
  if (rule.owner?.isMounted ?? true) begin(rule);
}

function begin(rule: Rule): void {
  const { node } = rule;
  leftBehindIn(rule).delete(rule);
  if (isAttached(rule)) return;
  attach(rule);
  replaceLeftBehind(node, rule.owner);
  node.form.on.inputArrived(node, rule.spec!.unmounted);
}

/** Its input has unmounted. */
function end(rule: Rule, remove: (rule: Rule) => void): void {
  const { node } = rule;
  const outlasts = outlastsInput(node, rule);
  const { keptForSave } = node.form.validation;
  if ((outlasts || keptForSave) && isAttached(rule)) {
    if (!outlasts) keptForSave!.push(rule);
    // Of the input, only this stays: it may be given another field, and must not be kept from the garbage collector.
    rule.owner?.rules.delete(rule);
    rule.owner = undefined;
    leftBehindIn(rule).add(rule);
    return;
  }
  if (rule.isChangingList) afterOperation(() => operation(() => check([node])));
  remove(rule);
  if (isConditional(rule.spec!.unmounted)) node.form.on.inputLeft(node, rule.addedBy === 'hook' || !!rule.owner?.field);
}

/** For a rule whose input is gone, when its record or row comes back. Each added rule has a rank of its own. */
export function leaveRuleOn(node: FieldNode, { rank, spec }: RuleCopy): void {
  if (rulesOn(node).some((rule) => rule.rank === rank)) return;
  const rule = { node, rank, spec };
  attach(rule);
  leftBehindIn(rule).add(rule);
}

/** That of a rule which a draft leaves for an input. No added rule has it, and those of `fields` rank below it. */
export const STAND_IN_RANK = 0;

export const isStandIn = ({ rank }: RuleCopy): boolean => rank === STAND_IN_RANK;

/** All that `leaveRuleOn` needs, and nothing that holds on to an input. */
export const copyRule = ({ rank, spec }: Rule): RuleCopy => ({ rank, spec });

/** Those that do not come from the options, which any form has by itself. */
export const addedRulesOn = (node: FieldNode): Rule[] => rulesOn(node).filter((rule) => rule.spec);

export const outlastsInput = ({ form }: FieldNode, { spec }: RuleCopy): boolean =>
  (spec!.unmounted ?? form.options.unmounted) === 'check';

/** The rules that count without their inputs. A mounted input's is left alone, unless its row is going. */
export const OUTLASTING_RULES: Part<RuleCopy[]> = {
  read(node) {
    const rules = addedRulesOn(node).filter((rule) => (node.isRemoved || !rule.owner) && outlastsInput(node, rule));
    return rules.length ? rules.map(copyRule) : undefined;
  },
  write(node, rules) {
    if (!hasInputRule(node)) for (const rule of rules) leaveRuleOn(node, rule);
  },
};

/** What the function that `addValidationFn` returns does. */
export function requestRemoval(rule: Rule): void {
  const { node, owner, addedBy } = rule;
  if (!owner?.rules.has(rule)) return;
  if (!owner.isMounted) {
    removeRule(rule);
  } else if (owner.isHidden && addedBy !== 'hook') {
    // An effect will add its rule again when the component is shown. A constructor will not.
    if (addedBy === 'effect') leftBehindIn(rule).add(rule);
  } else if (owner.field === node && addedBy !== 'hook') {
    // The input is still there, and has only changed its mind.
    removeAfterEffects(rule);
  } else {
    operation(() => end(rule, removeAfterEffects));
  }
}

function removeAfterEffects(rule: Rule): void {
  const remove = () => operation(() => removeRule(rule));
  const { postponed } = rule.node.form.validation;
  if (!postponed) return remove();
  rule.isEnding = true;
  postponed.push(remove);
  soon(remove);
}

/** Keeps the rules that are removed from now on, until `endRemovals`. */
export function postponeRemovals({ validation }: FormCore): void {
  validation.postponed ??= [];
}

export function endRemovals({ validation }: FormCore): void {
  const { postponed } = validation;
  validation.postponed = undefined;
  postponed?.forEach((remove) => remove());
}

export function setMounted(owner: Owner, isMounted: boolean): void {
  owner.isMounted = isMounted;
  owner.rules.forEach((rule) => (isMounted ? begin(rule) : end(rule, detach)));
}

export function setHidden(owner: Owner, isHidden: boolean): void {
  const wasHidden = owner.isHidden;
  owner.isHidden = isHidden;
  if (isHidden || !wasHidden) return;
  // What the effects have not replaced by then, they no longer want.
  const unwanted = () => (owner.isHidden ? [] : [...owner.rules].filter((rule) => leftBehindIn(rule).has(rule)));
  soon(() => unwanted().length && delay(() => operation(() => unwanted().forEach(removeRule)), 0));
}

/** `isOwn`: the form ends with this component, where one from `createForm` lives on. */
export function countOwner(
  { validation, saving }: FormCore,
  change: 1 | -1,
  isOwn: boolean,
  isAutosaving?: boolean,
): void {
  validation.ownerCount = (validation.ownerCount ?? 0) + change;
  if (isOwn) validation.isUnmounted = change < 0;
  // A save that starts after the last owner has gone is still checked by the rules of its inputs.
  validation.keptForSave?.forEach(removeRule);
  const isSaveDue = !isOwn && !validation.ownerCount && (saving.queued.length || isAutosaving);
  validation.keptForSave = isSaveDue ? [] : undefined;
}

const leftBehindOn = (node: FieldNode, owner?: Owner): Rule[] =>
  node.form.validation.leftBehind.size
    ? rulesOn(node).filter((rule) => leftBehindIn(rule).has(rule) && (!rule.owner || rule.owner === owner))
    : [];

/** The rules of a new input take the place of those that were left behind, and show an error if those did. */
function replaceLeftBehind(node: FieldNode, owner?: Owner): void {
  const replaced = leftBehindOn(node, owner);
  if (!replaced.length) return;
  operation(() => {
    const wasInUse = replaced.some((rule) => rule.shownOn?.length || (rule.run?.isPending && !rule.run.isQuiet));
    if (wasInUse) afterOperation(() => operation(() => check([node])));
    replaced.forEach(removeRule);
  });
}

/** A new input may have no rule at all. That shows only once its effects have run. */
export function dropLeftBehindOn(node: FieldNode): void {
  const rules = leftBehindOn(node);
  if (!rules.length) return;
  const remove = () => operation(() => rules.forEach(removeRule));
  const { postponed } = node.form.validation;
  if (postponed) postponed.push(remove);
  else delay(remove, 0);
}

/** When the form starts afresh, only a hidden input's rules stay. */
export function dropLeftBehind(form: FormCore): void {
  form.validation.leftBehind.forEach((rule) => rule.owner ?? removeRule(rule));
}

/** Whether a mounted input has a rule on the field. */
export const hasInputRule = (node: FieldNode): boolean =>
  rulesOn(node).some((rule) => {
    const isOfInput = rule.addedBy === 'hook' || rule.owner?.field === node || isConditional(specOf(rule).unmounted);
    return isOfInput && !!rule.owner && !rule.isEnding;
  });
