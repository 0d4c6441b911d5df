// The kinds of source: how to read each, and how to hear of its changes.
import { refusal } from '../data/keypath';
import type { Settings } from '../model';
import type { Reactor, Store, StoreSource } from '../types/sources';
import type { Untyped } from '../types/values';

export type Publisher = Store | Reactor;

/** A class, so that no record with a `store` key is taken for one. */
class FromStore implements StoreSource {
  constructor(
    readonly store: Store,
    readonly select: StoreSource['select'],
  ) {}
}

/**
 * A source that follows a Redux, Zustand, Alt or Flux store.
 *
 * @example
 * withForm({ initialStateGetter: fromStore(store, (state, props) => state.users[props.userId]) });
 */
export function fromStore<State, Data = State, Props = Untyped>(
  store: Store<State>,
  select: (state: State, props: Props) => Data = (state) => state as never,
): StoreSource<Data, Props> {
  if (!['subscribe', 'listen', 'addListener'].some((method) => method in Object(store))) {
    throw new Error('keypath-form: fromStore needs a store with subscribe, listen or addListener.');
  }
  return new FromStore(store, select);
}

/** What a getter gives now. Anything that is no getter is its own value. */
export function evaluate(getter: unknown, { props, reactor }: Settings): unknown {
  if (getter instanceof FromStore) return getter.select(getter.store.getState(), props);
  if (typeof getter === 'function') return getter(props);
  if (!Array.isArray(getter)) return getter;
  if (reactor) return reactor.evaluate(getter);
  throw refusal([], 'an array is a NuclearJS getter and needs a reactor', 'reactor');
}

/** What a server has rendered, if the getter reads a store that has moved on from its first state, as Zustand's can. */
export function evaluateAsServer(getter: unknown, { props }: Settings): { data: unknown } | undefined {
  if (!(getter instanceof FromStore)) return undefined;
  const store: Store & { getInitialState?(): unknown } = getter.store;
  if (!store.getInitialState || store.getInitialState() === store.getState()) return undefined;
  return { data: getter.select(store.getInitialState(), props) };
}

/** The store or reactor whose changes a getter must hear of. */
export function publisherOf(getter: unknown, reactor?: Reactor): Publisher | undefined {
  if (getter instanceof FromStore) return getter.store;
  return Array.isArray(getter) ? reactor : undefined;
}

export function listen(publisher: Publisher, read: (mayBeMutated?: boolean) => void): () => void {
  // The whole state is observed, since the getter may be a new one at each render.
  if ('observe' in publisher) return publisher.observe([], () => read());
  if ('subscribe' in publisher) return publisher.subscribe(() => read());
  // Alt and Flux stores change their state in place.
  if ('listen' in publisher) return publisher.listen(() => read(true));
  const subscription = publisher.addListener(() => read(true));
  return () => subscription.remove();
}
