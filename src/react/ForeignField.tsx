// `withField` around a class, also behind `memo` or `connect`, on an object that only has a handle's four methods, and knows nothing of owners.
import React from 'react';
import { soon } from '../runtime/timing';
import type { PortableField } from '../types/field';
import { useLifetime } from './effects';

interface Props {
  field: PortableField;
  children(field: PortableField): React.ReactNode;
}

/** Hands on the field, and at its unmount removes the rules that were added through it. */
export function ForeignField({ field, children }: Props): React.ReactElement {
  const [removers] = React.useState(() => new Set<() => void>());
  const noting = React.useMemo(() => notingRules(field, removers), [field, removers]);
  const life = React.useRef({ isOver: false }).current;
  const removeAll = React.useCallback(
    () => void (life.isOver && removers.forEach((remove) => remove())),
    [life, removers],
  );
  // A remover may set state, which React forbids in the effect that tells of a true unmount.
  useLifetime(() => {
    life.isOver = false;
    return () => {
      life.isOver = true;
      soon(removeAll);
    };
  }, life);
  React.useEffect(() => removeAll, [removeAll]);
  return <>{children(noting)}</>;
}

function notingRules(field: PortableField, removers: Set<() => void>): PortableField {
  function addValidationFn(rule: never): () => void {
    const removeRule = field.addValidationFn(rule) as unknown;
    const remove = () => void (removers.delete(remove) && typeof removeRule === 'function' && removeRule());
    removers.add(remove);
    return remove;
  }
  const methods: PropertyDescriptorMap = { addValidationFn: { value: addValidationFn, enumerable: true } };
  // A method may need its own object for `this`.
  for (const name of ['getValue', 'setValue', 'getErrors'] as const) {
    methods[name] = { value: (...args: unknown[]) => Reflect.apply(field[name], field, args), enumerable: true };
  }
  return Object.create(field, methods);
}
