import type { FieldNode, FormCore } from '../model';
import type { Owner } from '../validation/state';

/** Whoever hands out handles. Rules that are added through them count while the owner is mounted. */
export interface HandleOwner extends Owner {
  /** The latest handle of each field. */
  readonly handles: WeakMap<FieldNode, object>;
}

export const createOwner = (isMounted: boolean, field?: FieldNode): HandleOwner => ({
  isMounted,
  field,
  rules: new Set(),
  handles: new WeakMap(),
});

const defaultOwners = /* @__PURE__ */ new WeakMap<FormCore, HandleOwner>();

/** Hands out the handles of whoever has no lifetime of its own. */
export function defaultOwner(form: FormCore): HandleOwner {
  if (!defaultOwners.has(form)) defaultOwners.set(form, createOwner(true));
  return defaultOwners.get(form)!;
}
