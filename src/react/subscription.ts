import type { Reader } from '../form/handles/readers';
import { isTakingInput } from '../form/input/inputProps';
import type { FieldNode } from '../form/model';
import { subscribe } from '../form/tree/batch';

interface Subscription {
  readonly reader: Reader | undefined;
  /** The version that the component's state had in its latest render. */
  stateVersion: number | undefined;
  subscribe(checkSnapshot: () => void): () => void;
  getSnapshot(): unknown;
}

/**
 * How a component hears of its field.
 *
 * `useSyncExternalStore` keeps all components on one version of the form, even in a transition. But a new snapshot
 * costs a passive effect, for which React visits all the component's siblings twice more. So what the user enters goes
 * through the component's state, and changes the snapshot only if a transition holds that state back.
 */
export function createSubscription(
  node: FieldNode | undefined,
  reader: Reader | undefined,
  setStateVersion: (version: number) => void,
): Subscription {
  const reads = reader?.reads;
  const subscription: Subscription = {
    reader,
    stateVersion: undefined,
    subscribe(checkSnapshot) {
      if (!node) return () => {};
      return subscribe(node, () => {
        if (isTakingInput(node) && !reads) setStateVersion(node.version);
        checkSnapshot();
      });
    },
    getSnapshot() {
      if (reads) return reads.countChanges();
      return node?.version === subscription.stateVersion ? 'in state' : node?.version;
    },
  };
  return subscription;
}
