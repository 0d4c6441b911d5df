// The listeners that all inputs of a page share.
import { POINTER_LISTENERS, releaseSoon } from './pointer';
import { RESET_LISTENERS, markBound } from './resets';

/** How many inputs each document or shadow root has. */
const inputCounts = /* @__PURE__ */ new Map<Node, number>();

/** Listens for as long as the page has an input. Returns a function for when this one goes. */
export function watchPage(element: Element): () => void {
  const root = element.getRootNode();
  const { ownerDocument } = element;
  const count = (change: number) => {
    countInputs(ownerDocument, change);
    if (root !== ownerDocument) countInputs(root, change);
  };
  markBound(element);
  count(1);
  return () => count(-1);
}

function countInputs(root: Node, change: number): void {
  const before = inputCounts.get(root) ?? 0;
  const count = before + change;
  if (count) inputCounts.set(root, count);
  else inputCounts.delete(root);
  if (before && count) return;

  const method = count ? 'addEventListener' : 'removeEventListener';
  for (const [type, listener] of [...POINTER_LISTENERS, ...RESET_LISTENERS]) root[method](type, listener, true);
  if (!inputCounts.size) releaseSoon();
}
