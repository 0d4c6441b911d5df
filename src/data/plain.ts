// From the form's collections to plain objects and arrays.
import { hasMembers, isKeyed, keysOf } from './containers';

/** Made by a literal, by `JSON.parse` or without a prototype, in any realm. lodash's would add 0.6 kB to every bundle. */
export function isPlainObject(value: unknown): boolean {
  if (Object.prototype.toString.call(value) !== '[object Object]') return false;
  const prototype = Object.getPrototypeOf(value);
  return !prototype || (!Object.getPrototypeOf(prototype) && prototype.constructor?.name === 'Object');
}

/** Unlike `toJS()`, this keeps the order of keys, and those named `constructor` and `__proto__` as own properties. */
function copyLevel(value: unknown, copyChild: (child: unknown) => unknown): unknown {
  if (isKeyed(value)) return Object.fromEntries(keysOf(value).map((key) => [key, copyChild(value.get(key))]));
  return hasMembers(value) ? Array.from(value, copyChild) : value;
}

/** A copy that is the caller's to change. */
export const toPlain = (value: unknown): unknown => copyLevel(value, toPlain);

const views = /* @__PURE__ */ new WeakMap<object, object>();
const collections = /* @__PURE__ */ new WeakMap<object, object>();

/** A frozen copy, which is the same object for as long as the collection is. */
export function plainViewOf(value: unknown): unknown {
  if (typeof value !== 'object' || !value) return value;
  if (views.has(value)) return views.get(value);
  const view = copyLevel(value, plainViewOf) as object;
  if (view === value) return value;
  views.set(value, Object.freeze(view));
  collections.set(view, value);
  return view;
}

/** A view that is written back is the row, Set or Record that it was made from. */
export const collectionBehind = (view: object): object | undefined => collections.get(view);
