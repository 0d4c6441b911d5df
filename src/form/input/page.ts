// The listeners that all inputs of a page share.
import { addListeners } from '../../runtime/page';
import { POINTER_LISTENERS, releaseSoon } from './pointer';
import { RESET_LISTENERS } from './resets';

interface Watched {
  inputCount: number;
  readonly unwatch: () => void;
}

/** The documents and shadow roots that have inputs. */
const roots = /* @__PURE__ */ new Map<Node, Watched>();

/** Listens for as long as the root has an input. Returns a function for when this one goes. */
export function watchRoot(root: Node): () => void {
  const watched = roots.get(root) ?? listenTo(root);
  watched.inputCount++;
  return watched.unwatch;
}

function listenTo(root: Node): Watched {
  // A reset does not leave its shadow root, and a press may come from outside of it.
  const unwatchDocument = root.ownerDocument && watchRoot(root.ownerDocument);
  const stopPointer = addListeners(root, POINTER_LISTENERS, true);
  const stopResets = addListeners(root, RESET_LISTENERS, true);
  const watched = {
    inputCount: 0,
    unwatch() {
      if (--watched.inputCount) return;
      stopPointer();
      stopResets();
      roots.delete(root);
      unwatchDocument?.();
      if (!roots.size) releaseSoon();
    },
  };
  roots.set(root, watched);
  return watched;
}
