// Following a Redux, Zustand, Alt or Flux store.
import type { Preview } from '../../form/handles/view';
import type { FormCore, Settings } from '../../form/model';
import { toRecordData } from '../../form/tree/patterns';
import { recordsOf } from '../../records/state';
import { FROM_STORE, isFromStore, type FollowedStore } from '../../records/stores';
import type { Store, StoreSource } from '../../types/sources';
import type { Untyped } from '../../types/values';

class FromStore implements FollowedStore {
  declare readonly [FROM_STORE]: true;

  constructor(
    readonly store: Store,
    readonly select: StoreSource['select'],
  ) {
    Object.defineProperty(this, FROM_STORE, { value: true });
  }

  read(props: object): unknown {
    return this.select(this.store.getState(), props);
  }

  listen(read: (mayBeMutated?: boolean) => void): () => void {
    const { store } = this;
    if ('subscribe' in store) return store.subscribe(() => read());
    // Alt and Flux stores change their state in place.
    if ('listen' in store) return store.listen(() => read(true));
    const subscription = store.addListener(() => read(true));
    return () => subscription.remove();
  }

  previewServerData(form: FormCore, settings: Settings): Preview | undefined {
    const { initialStateGetter, initialState } = settings.options;
    const delivery = evaluateAsServer(initialStateGetter, settings);
    const initial = evaluateAsServer(initialState, settings);
    if (!delivery && !initial) return undefined;
    const delivered = delivery ? delivery.data : recordsOf(form).latest;
    const data = toRecordData(form, delivered ?? (initial ? (initial.data ?? {}) : recordsOf(form).initial));
    return { clean: data, editing: data };
  }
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

/** What a server has rendered, if the getter reads a store that has moved on from its first state, as Zustand's can. */
function evaluateAsServer(getter: unknown, { props }: Settings): { data: unknown } | undefined {
  if (!isFromStore(getter)) return undefined;
  const store: Store & { getInitialState?(): unknown } = getter.store;
  if (!store.getInitialState || store.getInitialState() === store.getState()) return undefined;
  return { data: getter.select(store.getInitialState(), props) };
}
