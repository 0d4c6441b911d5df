// Each component has handles of its own where it needs them: to own the rules that it adds, or to note what it reads.
import { isContainer } from '../../data/containers';
import type { FormFieldInterface as FieldApi } from '../../types/field';
import type { FieldNode, FormCore } from '../model';
import type { Owner } from '../validation/state';
import type { Reads } from './autoRender';
import type { FormMethods } from './formMethods';

export interface FormHandles {
  defaultReader?: Reader;
}

/** What a reader keeps for one field: its latest handle, and the methods that outlast that. */
interface Kept {
  changeCount: number | undefined;
  handle: FieldApi | undefined;
  readonly methods: Partial<Record<keyof FieldApi, unknown>>;
}

const createKept = (): Kept => ({ changeCount: undefined, handle: undefined, methods: {} });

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
      kept = createKept();
      (this.kept ??= new WeakMap()).set(node, kept);
    }
    return kept;
  }

  noting(reads: Reads | undefined): Reader {
    return reads ? new Reader(this.owner, reads, this.unnoted) : this.unnoted;
  }
}

export const createOwner = (isMounted: boolean): Reader => new Reader({ isMounted, rules: new Set() });

/** For a `withField` input. It mostly has only the handle of its own field, which spares it the WeakMap. */
export class InputReader extends Reader {
  private own: Kept | undefined;

  constructor(field: FieldNode | undefined) {
    super({ isMounted: false, isHidden: false, field, rules: new Set() });
  }

  override keptFor(node: FieldNode): Kept {
    return node === this.owner.field ? (this.own ??= createKept()) : super.keptFor(node);
  }
}

/** The input of a leaf shows all that there is to it, so noting its reads would only cost. */
export const isWorthNoting = (node: FieldNode): boolean =>
  node.form.options.renderOn === 'auto' && isContainer(node.value);

/** For whoever has no lifetime of its own. */
export const defaultReader = (form: FormCore): Reader => (form.handles.defaultReader ??= createOwner(true));
