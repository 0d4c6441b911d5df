import React from 'react';
import { useSyncExternalStore } from 'use-sync-external-store/shim';
import type { PortableField } from '../core/index';
import { Reads, handleOf, internalsOf, isWorthNoting, subscribe, type Internals, type Reader } from '../core/surface';

export function internalsOfField(field: unknown): Internals | undefined {
  const internals = internalsOf(field);
  if (!internals && typeof (field as PortableField | undefined)?.getErrors !== 'function') {
    throw new Error("keypath-form: an input needs a field. Give it form={form.field('name')}.");
  }
  return internals;
}

/** Subscribes to a field. An object that only has a handle's methods is passed through. */
export function useCurrentHandle<Field>(field: Field, owner?: Reader, mayReadLater?: boolean): Field {
  const internals = internalsOfField(field);
  const node = internals?.node;
  const base = owner ?? internals?.reader.unnoted;
  const isNoting = !!node && isWorthNoting(node);
  const { reader, listen, getSnapshot } = React.useMemo(() => {
    const reads = isNoting ? new Reads(node, mayReadLater) : undefined;
    return {
      reader: base?.noting(reads),
      listen: (listener: () => void) => (node ? subscribe(node, listener) : () => {}),
      getSnapshot: reads?.countChanges ?? (() => node?.version),
    };
  }, [node, base, isNoting, mayReadLater]);
  // State would be a little cheaper, but a write inside a transition would then leave the input behind.
  useSyncExternalStore(listen, getSnapshot, getSnapshot);
  return node ? (handleOf(node, reader, internals.preview, field) as Field) : field;
}
