// Each component has handles of its own where it needs them: to own the rules that it adds, or to note what it reads.
import type { FormFieldInterface as FieldApi } from '../../types/field';
import type { FieldNode, FormCore } from '../model';
import type { Owner } from '../validation/state';
import { createReads, type Reads } from './autoRender';
import type { FormMethods } from './formMethods';
import type { Internals } from './view';

export interface FormHandles {
  defaultReader?: Reader;
}

/** What a reader keeps for one field: its latest handle, and the methods that outlast that. */
interface Kept extends Internals, Partial<Record<keyof FieldApi, unknown>> {
  changeCount?: number;
  handle?: FieldApi;
}

// With all its members from the start, it needs no second allocation for them.
const createKept = (node: FieldNode, reader: Reader): Kept => ({
  node,
  reader,
  changeCount: undefined,
  handle: undefined,
});

export class Reader {
  private kept: WeakMap<FieldNode, Kept> | undefined;
  formMethods: FormMethods | undefined;
  /** The same owner's handles, whose reads nobody notes. */
  readonly unnoted: Reader;

  constructor(
    readonly owner: Owner,
    readonly reads?: Reads,
    unnoted?: Reader,
  ) {
    this.unnoted = unnoted ?? this;
  }

  keptFor(node: FieldNode): Kept {
    let kept = this.kept?.get(node);
    if (!kept) {
      kept = createKept(node, this);
      (this.kept ??= new WeakMap()).set(node, kept);
    }
    return kept;
  }
}

/** The handles for a component: those of `base`, or its own if what it reads under `scope` is to be noted. */
export const readerFor = (scope: FieldNode, base: Reader, isNoting: boolean, mayReadLater?: boolean): Reader =>
  isNoting ? new Reader(base.owner, createReads(scope, mayReadLater), base) : base;

export const createOwner = (isMounted: boolean): Reader => new Reader({ isMounted, rules: new Set() });

/** For a `withField` input. It mostly has only the handle of its own field, which spares it the WeakMap. */
export class InputReader extends Reader {
  private own: Kept | undefined;

  override keptFor(node: FieldNode): Kept {
    return node === this.owner.field ? (this.own ??= createKept(node, this)) : super.keptFor(node);
  }
}

/** For whoever has no lifetime of its own. */
export const defaultReader = (form: FormCore): Reader => (form.handles.defaultReader ??= createOwner(true));
