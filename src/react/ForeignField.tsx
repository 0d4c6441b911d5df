// `withField` around a class, also behind `memo` or `connect`, on an object that only has a handle's four methods. Such
// an object knows nothing of owners, so the life of the class's rules is kept here.
import React from 'react';
import { soon } from '../runtime/timing';
import type { PortableField } from '../types/field';
import { useBeforePaint, useLifetime } from './effects';

interface ForeignRule {
  add(): unknown;
  /** What `add` has returned. */
  remover?: unknown;
  /** It comes from a constructor, which does not run again when a hidden input comes back. */
  readonly isConstructed: boolean;
}

class ForeignRules {
  private phase: 'rendering' | 'shown' | 'hidden' = 'rendering';
  private readonly all = new Set<ForeignRule>();
  /** Those that were given up while the input was hidden. They count until it adds another. */
  private readonly leftBehind = new Set<ForeignRule>();
  isUnmounted = false;

  /** Returns the remover. A rule waits for the commit, since React may throw a render away. */
  add(add: () => unknown): () => void {
    const rule: ForeignRule = { add, isConstructed: this.phase === 'rendering' };
    this.leftBehind.forEach((replaced) => this.remove(replaced));
    this.all.add(rule);
    if (!rule.isConstructed) rule.remover = add();
    return () => {
      if (this.phase !== 'hidden') this.remove(rule);
      else if (!rule.isConstructed) this.leftBehind.add(rule);
    };
  }

  /** Returns what hides them again. */
  show(): () => void {
    const waiting = this.phase === 'rendering' ? [...this.all] : [];
    this.phase = 'shown';
    for (const rule of waiting) rule.remover = rule.add();
    return () => void (this.phase = 'hidden');
  }

  readonly removeIfUnmounted = (): void => {
    if (this.isUnmounted) this.all.forEach((rule) => this.remove(rule));
  };

  private remove(rule: ForeignRule): void {
    const { remover } = rule;
    this.leftBehind.delete(rule);
    if (this.all.delete(rule) && typeof remover === 'function') remover();
  }
}

interface Props {
  field: PortableField;
  children(field: PortableField): React.ReactNode;
}

/** Hands on the field. The rules that are added through it count from the mount to the unmount. */
export function ForeignField({ field, children }: Props): React.ReactElement {
  const [rules] = React.useState(() => new ForeignRules());
  const noting = React.useMemo(() => notingRules(field, rules), [field, rules]);
  // A remover may set state, which React forbids in the effect that tells of a true unmount.
  useLifetime(() => {
    rules.isUnmounted = false;
    return () => {
      rules.isUnmounted = true;
      soon(rules.removeIfUnmounted);
    };
  }, rules);
  React.useEffect(() => rules.removeIfUnmounted, [rules]);
  return (
    <>
      <Visibility rules={rules} />
      {children(noting)}
    </>
  );
}

/** Goes before the input, so that its effect comes before the input's own. */
function Visibility({ rules }: { rules: ForeignRules }): null {
  useBeforePaint(() => rules.show(), [rules]);
  return null;
}

function notingRules(field: PortableField, rules: ForeignRules): PortableField {
  function addValidationFn(given: object): () => void {
    // A copy, so that the caller may use its object again for another rule.
    const rule = { ...given };
    return rules.add(() => field.addValidationFn(rule as never));
  }
  const methods: PropertyDescriptorMap = { addValidationFn: { value: addValidationFn, enumerable: true } };
  // A method may need its own object for `this`.
  for (const name of ['getValue', 'setValue', 'getErrors'] as const) {
    methods[name] = { value: (...args: unknown[]) => Reflect.apply(field[name], field, args), enumerable: true };
  }
  return Object.create(field, methods);
}
