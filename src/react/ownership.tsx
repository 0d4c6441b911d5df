// How a wrapper owns the rules that the component inside it adds.
import React from 'react';
import { internalsOf } from '../form/handles/handles';
import { operation } from '../form/tree/operations';
import { addRule, creditRules, dropRulesOfOthers, setHidden, setMounted } from '../form/validation/lifetime';
import type { Owner } from '../form/validation/state';
import { useBeforePaint, useLifetime } from './effects';

type Props = { form?: unknown };

export const isClass = (component: unknown): component is React.ComponentClass<Props> =>
  Boolean((component as React.ComponentClass).prototype?.isReactComponent);

export const readsOnUpdate = (component: unknown): boolean =>
  isClass(component) && !!component.prototype.componentDidUpdate;

/** Ties the owner's rules to the life of the component that calls it. */
function useOwnership(owner: Owner): void {
  useLifetime(() => {
    setMounted(owner, true);
    return () => setMounted(owner, false);
  }, owner);
  useBeforePaint(() => {
    setHidden(owner, false);
    return () => setHidden(owner, true);
  }, [owner]);
}

/** Goes before the wrapped component, so that the rules count by the time its own mount effects run. */
export function Mount({ owner }: { owner: Owner }): null {
  useOwnership(owner);
  return null;
}

/** From React 19 on, a wrapper's own effects come early enough, which spares each input a component. */
export function useMount(owner: Owner): React.ReactNode {
  if (parseInt(React.version) < 19) return <Mount owner={owner} />;
  // eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is the version of React
  useOwnership(owner);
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

/**
 * React may construct a class more than once, and keeps the instance that it renders. This subclass drops the rules of
 * the others. Any other component is returned as it is.
 */
export function keepingLiveRules(Inner: React.ElementType): React.ElementType {
  if (!isClass(Inner)) return Inner;

  class Live extends Inner {
    constructor(props: Props, context?: unknown) {
      const owner = internalsOf(props.form)?.reader.owner;
      const earlierCount = owner?.rules.size ?? 0;
      super(props, context);
      if (!owner || owner.rules.size <= earlierCount) return;
      const rules = creditRules(owner, earlierCount, this);

      // Either may be an arrow function on the instance, which a method here would not override.
      const { render, componentWillUnmount } = this;
      this.render = () => {
        dropRulesOfOthers(owner, this);
        return render.call(this);
      };
      if (!componentWillUnmount) return;
      // StrictMode and Suspense call this on an instance that comes back, and its constructor will not run again.
      this.componentWillUnmount = () =>
        operation(() => {
          const active = rules.filter((rule) => owner.rules.has(rule));
          componentWillUnmount.call(this);
          active.forEach(addRule);
        });
    }
  }
  return Object.defineProperty(Live, 'name', { value: Inner.name });
}
