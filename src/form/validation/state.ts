import type { Timer } from '../../runtime/timing';
import type { ErrorObject, FieldValidation } from '../../types/validation';
import type { FieldNode } from '../model';
import { Listing } from '../tree/listing';

export interface FieldChecks {
  /** Replaced at each change. A field has few, and an array weighs a third of a Set. */
  rules: readonly Rule[];
  /** The rules of other fields that have read this one. */
  watchers: Set<Rule> | undefined;
  errors: Map<ErrorSource, ErrorObject> | undefined;
  /** The first of `errors`. */
  error: ErrorObject | undefined;
  /** How many checks are pending for this very field, and how many at or under it. */
  ownChecks: number;
  checks: number;
  wasChecked: boolean;
}

export const createFieldChecks = (): FieldChecks => ({
  rules: [],
  watchers: undefined,
  errors: undefined,
  error: undefined,
  ownChecks: 0,
  checks: 0,
  wasChecked: false,
});

export interface FormChecks {
  readonly failing: Listing<ErrorObject>;
  /** The rules whose reads the operation under way has moved or removed. */
  outdated: Set<Rule>;
  schemaRule?: Rule;
  /** The values that are on their way, and the validations that go on when any has ended. */
  readonly uploads: Map<FieldNode, Upload>;
  readonly uploadWaiters: Set<() => void>;
  /** The rules whose input has gone or is hidden. Each counts until its field gets another. */
  readonly leftBehind: Set<Rule>;
  /** The rules that are left behind only until the form is connected again. */
  keptForSave?: Rule[];
  /** How many components own the form or connect it, once one has. */
  ownerCount?: number;
  /** Set while the effects under the form's owner run. The rules that they remove wait here until all have run. */
  postponed?: (() => void)[];
  isUnmounted?: boolean;
  hasWarnedOfPending?: boolean;
}

export const createFormChecks = (): FormChecks => ({
  failing: new Listing(),
  outdated: new Set(),
  uploads: new Map(),
  uploadWaiters: new Set(),
  leftBehind: new Set(),
});

export interface Upload {
  /** Its field, for as long as it is wanted, and the value that this had when it began. */
  node?: FieldNode;
  value?: unknown;
  abort(): void;
}

/** Whatever can put an error on a field. The lowest rank shows. */
export interface ErrorSource {
  readonly rank: number;
}

export type Spec = Partial<FieldValidation>;

export interface Rule extends ErrorSource {
  readonly node: FieldNode;
  /** What an input has given, as of its latest render. A rule from the options has none, so read it with `specOf`. */
  spec?: Spec;
  /** The key of `fields` that the rule comes from. */
  readonly name?: string;
  owner?: Owner;
  /** A hook ends its rule at a true unmount. An effect's cleanup also runs when its component is only hidden. */
  readonly addedBy?: 'hook' | 'render' | 'effect';
  /** It was in use as its row went to another List, where React mounts the input anew. */
  isChangingList?: boolean;
  /** It has been removed, and only waits for the other effects to run. */
  isEnding?: boolean;
  /** The latest run, until a change outdates it. */
  run?: Run;
  /** The fields that it read when it last ran. */
  reads?: Set<FieldNode>;
  /** The fields that show its errors. Only a schema has more than one. */
  shownOn?: FieldNode[];
  wasAsync?: boolean;
}

/** A component whose rules count while it is mounted. */
export interface Owner {
  isMounted: boolean;
  /** Suspense or Activity hides it, or StrictMode pretends to unmount it. */
  isHidden?: boolean;
  /** The field of a `withField` input. */
  readonly field?: FieldNode;
  readonly rules: Set<Rule>;
}

/** The errors that one run found. */
export type Findings = ReadonlyMap<FieldNode, ErrorObject>;

/** The fields that asked for a schema's issues. `true` takes in all that is under a field. */
export type Targets = Map<FieldNode, boolean>;

/** One call of a rule, from its debounce to its answer. */
export interface Run {
  readonly rule: Rule;
  readonly value: unknown;
  findings: Findings;
  /** A schema's output. */
  output?: unknown;
  isPending?: boolean;
  /** While it is pending: the fields that wait for it. */
  targets?: Targets;
  /** The validations that wait for it. */
  waiters?: Set<(ended: Run) => void>;
  /** Called when its late answer shows, unless a validation waits for that. */
  onAnswer?: () => void;
  timer?: Timer;
  controller?: AbortController;
  wasAborted?: boolean;
  /** It threw or rejected, so a schema has passed none of its fields. */
  hasThrown?: boolean;
  /** It read a value that had already changed, so its answer is worth nothing. */
  isOutdated?: boolean;
  /** Set while its answer may be joined or reused: the `deps` that it holds for. */
  reusableFor?: readonly unknown[];
  /** Nobody has asked to see its answer. */
  isQuiet?: boolean;
  /** Where its field was when it was called, and the props that the form had. */
  keypath?: string;
  props?: object;
  /** Where its field was, if it has read `context.path`. */
  readAt?: string;
  propsRead?: Map<PropertyKey, unknown>;
}
