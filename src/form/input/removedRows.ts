// A removed row can come back without its inputs, so what they had left on its fields is kept for it.
import type { FieldNode, FormCore } from '../model';
import { capture, restore, type Part } from '../tree/capture';
import { isDirty } from '../tree/dirty';
import { fieldOf } from '../tree/nodes';
import { OUTLASTING_RULES } from '../validation/lifetime';
import { CLEARING, CONDITIONAL, SET_ASIDE, hasInput } from './conditional';

const ROW_PARTS: Part[] = [OUTLASTING_RULES, CLEARING, SET_ASIDE, CONDITIONAL];

export function captureRemoved(node: FieldNode): void {
  const { shown, carriedOver, removed } = node.form.input;
  const captured = capture([node], ROW_PARTS);
  if (captured.length) removed.add(captured);
  shown.delete(node);
  carriedOver.delete(node);
}

/** `isUndo` is also true for a redo. */
export function restoreRemoved({ root, input, tree }: FormCore, isUndo: boolean): void {
  if (input.arrangementsSeen === tree.arrangements) return;
  input.arrangementsSeen = tree.arrangements;
  for (const captured of input.removed) {
    const node = fieldOf(root, captured[0]!);
    if (!node) continue;
    input.removed.delete(captured);
    // A revert gives up what was set aside, and a value that the app's code has set is no input's.
    const isWanted = (part: Part) => isUndo || part === OUTLASTING_RULES || (part === CONDITIONAL && !isDirty(node));
    const wanted = captured.filter(({ part }) => isWanted(part));
    if (!hasInput(node)) restore(root, wanted);
  }
}

export const forgetRemoved = ({ input }: FormCore): void => input.removed.clear();
