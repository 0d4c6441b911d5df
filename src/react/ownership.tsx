// How a wrapper owns the rules that the component inside it adds.
import React from 'react';
import { addRule, batch, internalsOf, removeRule, setHidden, setMounted, type Owner, type Rule } from '../core/surface';
import { useBeforePaint, useLifetime } from './effects';

type Props = { form?: unknown };

export const isClass = (component: unknown): component is React.ComponentClass<Props> =>
  Boolean((component as React.ComponentClass).prototype?.isReactComponent);

export const readsOnUpdate = (component: unknown): boolean =>
  isClass(component) && !!component.prototype.componentDidUpdate;

/** Goes before the wrapped component, so that the rules count by the time its own mount effects run. */
export function Mount({ owner }: { owner: Owner }): null {
  useLifetime(() => {
    setMounted(owner, true);
    return () => setMounted(owner, false);
  }, owner);
  useBeforePaint(() => {
    setHidden(owner, false);
    return () => setHidden(owner, true);
  }, [owner]);
  return null;
}

/** The rules that were added without `useField`, which knows by itself when it is given another field. */
export const countPlainRules = (owner: Owner): number =>
  [...owner.rules].filter((rule) => rule.addedBy !== 'hook').length;

/** Goes after the wrapped component, whose effects have had their chance to add rules for its new field. */
export function ExpectRules({ owner, count, onMissing }: { owner: Owner; count: number; onMissing(): void }): null {
  React.useEffect(() => {
    if (countPlainRules(owner) < count) onMissing();
    // eslint-disable-next-line react-hooks/exhaustive-deps -- it is asked once for each field
  }, [owner]);
  return null;
}

/** For each owner, the rules that constructors have added, by instance. */
const constructed = /* @__PURE__ */ new WeakMap<Owner, Map<object, Rule[]>>();

/**
 * React may construct a class more than once, and keeps the instance that it renders. This subclass drops the rules of
 * the others. Any other component is returned as it is.
 */
export function keepingLiveRules(Inner: React.ElementType): React.ElementType {
  if (!isClass(Inner)) return Inner;

  class Live extends Inner {
    constructor(props: Props, context?: unknown) {
      const owner = internalsOf(props.form)?.reader.owner;
      const earlier = new Set(owner?.rules);
      super(props, context);
      if (!owner) return;

      const rules = [...owner.rules].filter((rule) => !earlier.has(rule));
      if (!rules.length) return;
      const instances = constructed.get(owner) ?? new Map<object, Rule[]>();
      constructed.set(owner, instances.set(this, rules));

      // Either may be an arrow function on the instance, which a method here would not override.
      const { render, componentWillUnmount } = this;
      this.render = () => {
        instances.forEach((theirs, instance) => instance !== this && theirs.splice(0).forEach(removeRule));
        return render.call(this);
      };
      if (!componentWillUnmount) return;
      // StrictMode and Suspense call it on an instance that comes back, and its constructor will not run again.
      this.componentWillUnmount = () =>
        batch(() => {
          const active = rules.filter((rule) => owner.rules.has(rule));
          componentWillUnmount.call(this);
          active.forEach(addRule);
        });
    }
  }
  return Object.defineProperty(Live, 'name', { value: Inner.name });
}
