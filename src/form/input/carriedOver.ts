// Who has hidden a conditional input: the user, or data from outside? The input may go long after either, as when its
// section fades out. Taking their doing for the user's would clear a stored value, so in doubt it is the data's.
import { soon } from '../../runtime/timing';
import type { FieldNode, FormCore } from '../model';
import { bindingsOf } from './state';

/** For another record, a delivery, a revert or an undo. */
export function carryInputsOver({ input }: FormCore): void {
  for (const node of input.shown) input.carriedOver.add(node);
  input.isEditUndrawn = false;
}

const isChoice = (node: FieldNode): boolean =>
  typeof node.value === 'boolean' ||
  bindingsOf(node).some(({ isSelect, type }) => isSelect || /^(radio|checkbox|control)$/.test(type!));

/** After a choice, any input that goes is the user's doing. Typing goes on during a fade, so it counts only for its own render. */
export function noteUsersEdit({ input }: FormCore, changed: Set<FieldNode>): void {
  if (!input.carriedOver.size) return;
  if ([...changed].some(isChoice)) input.carriedOver.clear();
  input.isEditUndrawn = true;
  // The owner may have no reason to render. React renders in a microtask, which a listener has yet to queue.
  soon(() => soon(() => (input.isEditUndrawn = false)));
}
