import React from 'react';
import { createReads } from '../form/handles/autoRender';
import { handleOf, internalsOf } from '../form/handles/handles';
import { isWorthNoting, type Reader } from '../form/handles/readers';
import type { Internals } from '../form/handles/view';
import { mistake } from '../runtime/remedies';
import type { PortableField } from '../types/field';
import { useStore } from './effects';
import { createSubscription } from './subscription';

export function internalsOfField(field: unknown): Internals | undefined {
  const internals = internalsOf(field);
  if (!internals && typeof (field as PortableField | undefined)?.getErrors !== 'function') {
    throw mistake('', 'an input needs a field');
  }
  return internals;
}

/** Subscribes to a field. An object that only has a handle's methods is passed through. */
export function useCurrentHandle<Field>(field: Field, owner?: Reader, mayReadLater?: boolean): Field {
  const internals = internalsOfField(field);
  const node = internals?.node;
  const base = owner ?? internals?.reader.unnoted;
  const isNoting = !!node && isWorthNoting(node);
  const [countInState, setCountInState] = React.useState<number>();
  const subscription = React.useMemo(() => {
    const reader = base?.noting(isNoting ? createReads(node, mayReadLater) : undefined);
    return createSubscription(node, reader, setCountInState);
  }, [node, base, isNoting, mayReadLater]);

  subscription.countInState = countInState;
  useStore(subscription.subscribe, subscription.getSnapshot);
  return node ? (handleOf(node, subscription.reader, internals.preview) as Field) : field;
}
