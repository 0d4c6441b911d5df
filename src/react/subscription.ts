import type { Reader } from '../form/handles/readers';
import { isTakingInput } from '../form/input/inputProps';
import type { FieldNode } from '../form/model';
import { flush, subscribe, unsubscribe } from '../form/tree/operations';
import { hasActivity } from './effects';

export interface Subscription {
  readonly node: FieldNode | undefined;
  readonly reader: Reader | undefined;
  /** The node's `changeCount` that the component's state had in its latest render. */
  count?: number;
  subscribe(checkSnapshot: () => void): () => void;
  getSnapshot(): unknown;
}

/**
 * How a component hears of its field.
 *
 * `useSyncExternalStore` keeps all components on one state of the form, even in a transition. But a new snapshot
 * costs a passive effect, for which React visits all the component's siblings twice more. So what the user enters goes
 * through the component's state, and changes the snapshot only if a transition holds that state back.
 */
export function createSubscription(
  node: FieldNode | undefined,
  reader: Reader | undefined,
  setState: (state: { count: number }) => void,
): Subscription {
  const reads = reader?.reads;
  const subscription: Subscription = {
    node,
    reader,
    count: undefined,
    subscribe(checkSnapshot) {
      const hear = () => {
        if (isTakingInput(node!) && !reads) setState({ count: node!.changeCount });
        checkSnapshot();
      };
      if (node) subscribe(node, hear);
      // Both ends tell the listeners of what `useInputLifetime` has changed. On an older React, that hook does.
      if (hasActivity()) flush();
      return () => {
        if (node) unsubscribe(node, hear);
        if (hasActivity()) flush();
      };
    },
    getSnapshot() {
      if (reads) return reads.countChanges();
      return node?.changeCount === subscription.count ? 'in state' : node?.changeCount;
    },
  };
  return subscription;
}
