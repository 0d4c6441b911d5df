// Each component has handles of its own where it needs them: to own the rules that it adds, or to note what it reads.
import { isContainer } from '../data/containers';
import type { FieldNode, FormCore } from '../model';
import type { Owner } from '../validation/state';
import type { Reads } from './reads';

export class Reader {
  /** The latest handle of each field. An input mostly has only the one of its own field. */
  private ownHandle: object | undefined;
  private handles: WeakMap<FieldNode, object> | undefined;
  /** The same owner's handles, whose reads nobody notes. */
  readonly unnoted: Reader;

  constructor(
    readonly owner: Owner,
    readonly reads?: Reads,
    unnoted?: Reader,
  ) {
    this.unnoted = unnoted ?? this;
  }

  handleOf(node: FieldNode): object | undefined {
    return node === this.owner.field ? this.ownHandle : this.handles?.get(node);
  }

  keep(node: FieldNode, handle: object): void {
    if (node === this.owner.field) this.ownHandle = handle;
    else (this.handles ??= new WeakMap()).set(node, handle);
  }

  noting(reads: Reads | undefined): Reader {
    return reads ? new Reader(this.owner, reads, this.unnoted) : this.unnoted;
  }
}

export const createOwner = (isMounted: boolean, field?: FieldNode): Reader =>
  new Reader({ isMounted, isHidden: false, field, rules: new Set() });

/** The input of a leaf shows all that there is to it, so noting its reads would only cost. */
export const isWorthNoting = (node: FieldNode): boolean =>
  node.form.options.renderOn === 'auto' && isContainer(node.value);

const defaultReaders = /* @__PURE__ */ new WeakMap<FormCore, Reader>();

/** For whoever has no lifetime of its own. */
export function defaultReader(form: FormCore): Reader {
  if (!defaultReaders.has(form)) defaultReaders.set(form, createOwner(true));
  return defaultReaders.get(form)!;
}
