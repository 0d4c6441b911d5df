// What a record's fields have beside their values. It goes with a record that is set aside or a row that is removed,
// and returns with it.
import type { FieldNode, FormCore } from '../model';
import { nodeFrom, successorOf } from '../tree/nodes';
import { editingOf } from '../tree/versions';
import { pathOf } from '../tree/walk';
import { copyRule, leaveRuleOn, outlastsInput } from '../validation/lifetime';
import { hasInput, setAside } from './conditional';
import { keepText } from './typedText';

export function pack(form: FormCore): () => void {
  const editing = editingOf(form);
  // The nodes of rows do not last, so each is found again by its key.
  function later(node: FieldNode, putBack: (node: FieldNode) => void): () => void {
    const path = pathOf(node);
    return () => {
      const found = nodeFrom(form.root, editing, path);
      if (found && !hasInput(found)) putBack(found);
    };
  }
  const restoreText = keepText(form);
  const asides = Array.from(form.input.asides, ([node, aside]) => later(node, (found) => setAside(found, aside)));
  const rules = [...form.validation.leftBehind]
    .filter((rule) => !rule.owner)
    .map((rule) => later(rule.node, (found) => leaveRuleOn(found, rule)));

  return () => {
    restoreText(form);
    for (const putBack of [...asides, ...rules]) putBack();
  };
}

export function packRemoved(node: FieldNode): void {
  const { shown, leaving, absent, asides, removed } = node.form.input;
  const isAbsent = absent.has(node);
  const wasShown = shown.delete(node);
  const aside = asides.get(node);
  const rules = [...(node.validation.rules ?? [])].filter(outlastsInput).map(copyRule);
  if (!isAbsent && !wasShown && !rules.length) return;
  removed.set(node, (successor) => {
    if (isAbsent) absent.add(successor);
    // Its input is likely to come back with it. If it has not by the next check, the field is reverted.
    if (wasShown) leaving.add(successor);
    setAside(successor, aside);
    for (const rule of rules) leaveRuleOn(successor, rule);
  });
}

/** An undo or a redo brings rows back with what was typed, and their inputs may stay away. */
export function unpackRemoved({ input: { removed } }: FormCore): void {
  removed.forEach((putBack, node) => {
    const successor = successorOf(node);
    if (!successor) return;
    removed.delete(node);
    if (!hasInput(successor)) putBack(successor);
  });
}

export const forgetRemoved = ({ input }: FormCore): void => input.removed.clear();
