// What a record's fields have beside their values. It goes with a record that is set aside or a row that is removed,
// and returns with it.
import type { FieldNode, FormCore } from '../model';
import { isDirty } from '../tree/dirty';
import { nodeFrom, successorOf } from '../tree/nodes';
import { editingOf } from '../tree/versions';
import { pathOf } from '../tree/walk';
import { copyRule, leaveRuleOn, outlastsInput } from '../validation/lifetime';
import { handleInputLeft, hasInput, setAside } from './conditional';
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
  const { shown, absent, asides, removed } = node.form.input;
  const isConditional = shown.delete(node) || absent.has(node);
  const aside = asides.get(node);
  const rules = [...(node.validation.rules ?? [])].filter(outlastsInput).map(copyRule);
  if (!isConditional && !rules.length) return;
  removed.set(node, (successor, isUndo) => {
    for (const rule of rules) leaveRuleOn(successor, rule);
    // A revert gives up what was set aside, and a value that the app's code has set is no input's.
    if (isUndo && aside) setAside(successor, aside);
    else if (isConditional && (isUndo || !isDirty(successor))) handleInputLeft(successor, false);
  });
}

/** A row can come back without its inputs. `isUndo` is also true for a redo. */
export function unpackRemoved({ input, tree }: FormCore, isUndo: boolean): void {
  if (input.arrangementsSeen === tree.arrangements) return;
  input.arrangementsSeen = tree.arrangements;
  input.removed.forEach((putBack, node) => {
    const successor = successorOf(node);
    if (!successor) return;
    input.removed.delete(node);
    if (!hasInput(successor)) putBack(successor, isUndo);
  });
}

export const forgetRemoved = ({ input }: FormCore): void => input.removed.clear();
