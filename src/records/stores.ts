// The kinds of source: how to read each, and how to hear of its changes.
import type { Keyed } from '../data/containers';
import { refusal } from '../data/keypath';
import type { Preview } from '../form/handles/view';
import type { FormCore, Settings } from '../form/model';
import { toRecordData } from '../form/tree/patterns';
import type { Reactor, Store, StoreSource } from '../types/sources';

/** Marks what `fromStore` gives, so that no record with a `store` key is taken for that. */
export const FROM_STORE = /* @__PURE__ */ Symbol();

/** Such a source brings its own methods, so that they come only with that import. */
export interface FollowedStore extends StoreSource {
  read(props: object): unknown;
  listen(read: (mayBeMutated?: boolean) => void): () => void;
  /** The data that a server has rendered, if a store of the form has moved on since. */
  previewServerData(form: FormCore, settings: Settings): Preview | undefined;
}

export const isFromStore = (getter: unknown): getter is FollowedStore => FROM_STORE in Object(getter);

/** What a getter gives now. Anything that is no getter is its own value. */
export function evaluate(getter: unknown, { props, reactor }: Settings): unknown {
  if (isFromStore(getter)) return getter.read(props);
  if (typeof getter === 'function') return getter(props);
  if (!Array.isArray(getter)) return getter;
  if (reactor) return reactor.evaluate(getter);
  throw refusal([], 'an array is a NuclearJS getter and needs a reactor');
}

/** The store or reactor whose changes the source has to hear of, if any. */
export function publisherOf({
  options: { initialStateGetter: getter },
  reactor,
}: Settings): Store | Reactor | undefined {
  if (isFromStore(getter)) return getter.store;
  return Array.isArray(getter) ? reactor : undefined;
}

/** For a source that has a publisher. Returns a function that stops. */
export function listen(
  { options: { initialStateGetter: getter }, reactor }: Settings,
  read: (mayBeMutated?: boolean) => void,
): () => void {
  // The whole state is observed, since the getter may be a new one at each render.
  return isFromStore(getter) ? getter.listen(read) : reactor!.observe([], () => read());
}

export const toDelivery = (form: FormCore, raw: unknown): Keyed | undefined =>
  raw == null ? undefined : toRecordData(form, raw);
