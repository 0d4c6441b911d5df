// How a wrapper owns the rules that the component inside it adds.
import React from 'react';
import { internalsOf } from '../form/handles/handles';
import { operation, quietly } from '../form/tree/operations';
import { addRule, setHidden, setMounted } from '../form/validation/lifetime';
import { leftBehindIn, removeRule } from '../form/validation/rules';
import type { Owner, Rule } from '../form/validation/state';
import { hasActivity, useBeforePaint, useLifetime } from './effects';

type Props = { form?: unknown };

export const isClass = (component: unknown): component is React.ComponentClass<Props> =>
  Boolean((component as React.ComponentClass).prototype?.isReactComponent);

export const readsOnUpdate = (component: unknown): boolean =>
  isClass(component) && !!component.prototype.componentDidUpdate;

/** Ties the owner's rules to a life. It goes before the wrapped component, whose mount effects may need the rules. */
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

/** From React 19.2 on, two plain effects of the wrapper do the same, which spares each input a component. */
export function useMount(owner: Owner): React.ReactNode {
  if (!hasActivity()) return <Mount owner={owner} />;
  const deps = [owner];
  /* eslint-disable react-hooks/rules-of-hooks, react-hooks/exhaustive-deps -- the condition is the version of React */
  React.useInsertionEffect(() => {
    quietly(() => setMounted(owner, true));
    return () => quietly(() => setMounted(owner, false));
  }, deps);
  React.useLayoutEffect(() => {
    setHidden(owner, false);
    return () => setHidden(owner, true);
  }, deps);
  /* eslint-enable react-hooks/rules-of-hooks, react-hooks/exhaustive-deps */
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
 * StrictMode, Suspense and Activity call `componentWillUnmount` on an instance that comes back, and then only
 * `componentDidMount`. So any other rule that it removes has to stay, until that method adds one in its place.
 */
function keepRulesWhileHidden(instance: React.Component<Props>, rules: Set<Rule>): void {
  // Either may be an arrow function on the instance, which a method of the subclass would not override.
  const { componentDidMount, componentWillUnmount } = instance;
  const addsAtMountOnly = !rules.size;
  let mounted: Rule[] = [];
  let restored: Rule[] = [];
  instance.componentDidMount = () => {
    const before = [...rules];
    componentDidMount?.call(instance);
    mounted = [...rules].filter((rule) => !before.includes(rule));
    if (addsAtMountOnly && mounted.length) restored.forEach(removeRule);
  };
  instance.componentWillUnmount = () =>
    operation(() => {
      const lasting = [...rules].filter((rule) => !mounted.includes(rule));
      componentWillUnmount!.call(instance);
      restored = lasting.filter((rule) => !rules.has(rule) || leftBehindIn(rule).has(rule));
      restored.forEach(addRule);
    });
}

/**
 * React may construct a class more than once before it mounts, and keeps the last instance. This subclass drops the
 * rules that the earlier ones have added. Any other component is returned as it is.
 */
export function keepingLiveRules(Inner: React.ElementType): React.ElementType {
  if (!isClass(Inner)) return Inner;

  class Live extends Inner {
    constructor(props: Props, context?: unknown) {
      const rules = internalsOf(props.form)?.reader.owner.rules;
      rules?.forEach(removeRule);
      super(props, context);

      if (rules && this.componentWillUnmount) keepRulesWhileHidden(this, rules);
    }
  }
  return Object.defineProperty(Live, 'name', { value: Inner.name });
}
