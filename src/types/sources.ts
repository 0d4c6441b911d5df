import type { Given, Incoming, Untyped } from './values';

/** The part of a NuclearJS reactor that the form uses. */
export interface Reactor {
  /** Gives a getter's current value. */
  evaluate(getter: Untyped): unknown;
  /** Calls `handler` after each change of the getter's value. Returns a function that unsubscribes. */
  observe(getter: Untyped, handler: () => void): () => void;
}

/** A NuclearJS getter: a keypath, or `[...dependencies, compute]`. */
export type NuclearGetter = readonly (
  NuclearGetter | ((...values: Untyped[]) => unknown) | NonNullable<unknown> | null | undefined
)[];

/** A Redux or Zustand store (`subscribe`), an Alt store (`listen`) or a Flux store (`addListener`). */
export type Store<State = Untyped> = { getState(): State } & (
  | { subscribe(listener: () => void): () => void }
  | { listen(listener: () => void): () => void }
  | { addListener(listener: () => void): { remove(): void } }
);

/** What `fromStore` gives. */
export interface StoreSource<Data = Untyped, Props = Untyped> {
  /** A Redux, Zustand, Alt or Flux store. */
  readonly store: Store;
  /** Picks the form's data from the store's state and the owner's props. */
  readonly select: (state: Untyped, props: Props) => Data;
}

/** Where a form's data comes from. `null` and `undefined` mean that there is none. */
export type Source<Values = Untyped, Props = Untyped> =
  ((props: Props) => Delivery<Values>) | StoreSource<Delivery<Values>, Props> | NuclearGetter;

// The intersection ranks a source below `initialState` when `Values` is inferred, since it may give only some fields.
export type Delivery<Values> = (Values & object) | Given<Incoming<Values>> | null | undefined;

/** A Flux dispatcher, an Alt instance, a Redux store or a NuclearJS reactor. */
export interface Dispatcher {
  dispatch(action: Untyped, payload?: Untyped): unknown;
}

export type ActionName =
  | 'changed'
  | 'focused'
  | 'blurred'
  | 'normalized'
  | 'saved'
  | 'canceled'
  | 'reverted'
  | 'validationStarted'
  | 'validationFailed'
  | 'submitSuccess'
  | 'submitFailed';

/** A Flux Standard Action that a form sends. */
export type FormAction = { type: string; payload: Untyped; error?: true };

/** Makes one kind of action. Its `id` is the action's type. */
export interface ActionCreator {
  (payload?: unknown): FormAction;
  readonly id: string;
}
