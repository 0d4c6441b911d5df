import { isTakingInput, subscribe, type FieldNode, type Reader } from '../core/surface';

/**
 * How a component hears of its field.
 *
 * `useSyncExternalStore` keeps all components on one version of the form, even in a transition. But a new snapshot
 * costs a passive effect, for which React visits all the component's siblings twice more. So what the user enters goes
 * through the component's state, and changes the snapshot only if a transition holds that state back.
 */
export class Subscription {
  /** The version that the component's state had in its latest render. */
  stateVersion: number | undefined;

  constructor(
    private readonly node: FieldNode | undefined,
    readonly reader: Reader | undefined,
    private readonly setStateVersion: (version: number) => void,
  ) {}

  readonly subscribe = (checkSnapshot: () => void): (() => void) => {
    const { node } = this;
    if (!node) return () => {};
    return subscribe(node, () => {
      if (isTakingInput(node) && !this.reader?.reads) this.setStateVersion(node.version);
      checkSnapshot();
    });
  };

  readonly getSnapshot = (): unknown => {
    const { node, reader } = this;
    if (reader?.reads) return reader.reads.countChanges();
    return node?.version === this.stateVersion ? 'in state' : node?.version;
  };
}
