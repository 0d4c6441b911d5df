// An Immutable Map forgets the order of its keys once it has nine, or loses one. Plain data gets that order back.
import { isMap, isOrderedMap, type Map } from 'immutable';

type AnyMap = Map<unknown, unknown>;

const KEYS_KEPT_IN_ORDER = 8;

/** A chain, so that adding a key takes the same time in a Map of any size. It may name keys that are gone. */
interface Order {
  keys: readonly unknown[];
  before?: Order;
}

const orders = /* @__PURE__ */ new WeakMap<object, Order>();

export function orderedKeysOf(map: AnyMap): unknown[] {
  const order = orders.get(map);
  if (!order) return [...map.toSeq().keys()];
  const links: Order['keys'][] = [];
  for (let link: Order | undefined = order; link; link = link.before) links.push(link.keys);
  const named = order.before ? [...new Set(links.reverse().flat())] : order.keys;
  const keys = named.filter((key) => map.has(key));
  return keys.length === map.size ? keys : [...new Set([...keys, ...map.keys()])];
}

export function withKeyOrder(map: AnyMap, keys: () => readonly unknown[]): AnyMap {
  if (map.size > KEYS_KEPT_IN_ORDER) orders.set(map, { keys: keys() });
  return map;
}

/** Gives `next` the order of the Map that it was made from, followed by those of `setKeys` that are new. */
export function inheritKeyOrder(next: unknown, from: unknown, setKeys: readonly unknown[] = []): void {
  if (!isMap(next) || !isMap(from) || !next.size || orders.has(next) || isOrderedMap(next as unknown)) return;
  let order = orders.get(from);
  if (!order) {
    const isStillInOrder = next.size <= KEYS_KEPT_IN_ORDER && next.size >= from.size && setKeys.length <= 1;
    if (isStillInOrder || from.size > KEYS_KEPT_IN_ORDER) return;
    order = { keys: [...from.keys()] };
  }
  const added = setKeys.filter((key) => !from.has(key));
  orders.set(next, added.length ? { keys: added, before: order } : order);
}
