import React from 'react';
import { isContainer } from '../data/containers';
import { handleOf, internalsOf } from '../form/handles/handles';
import { readerFor, type Reader } from '../form/handles/readers';
import type { Internals } from '../form/handles/view';
import { mistake } from '../runtime/remedies';
import type { PortableField } from '../types/field';
import { useStore } from './effects';
import { createSubscription, type Subscription } from './subscription';

export function internalsOfField(field: unknown): Internals | undefined {
  const internals = internalsOf(field);
  if (!internals && typeof (field as PortableField | undefined)?.getErrors !== 'function') {
    throw mistake('', 'an input needs a field');
  }
  return internals;
}

/** What an input keeps from one render to the next. */
export interface Instance {
  /** For an input that has handles of its own. */
  readonly reader?: Reader;
  subscription?: Subscription;
}

interface State<Kept> {
  readonly instance: Kept;
  /** The node's `changeCount` as of the user's latest entry. */
  readonly count?: number;
}

type Update<Kept> = (change: Partial<State<Kept>>) => void;

const withChange = <Kept>(state: State<Kept>, change: Partial<State<Kept>>): State<Kept> => ({ ...state, ...change });

/** One hook for all of an input's state, since each hook weighs about as much as the field's node. */
export const useInputState = <Kept extends Instance>(create = () => ({}) as Kept): [State<Kept>, Update<Kept>] =>
  React.useReducer(withChange<Kept>, undefined, () => ({ instance: create() }));

/** Subscribes to a field, and gives its current handle. An object that only has a handle's methods has none. */
export function useHandle<Kept extends Instance>(
  internals: Internals | undefined,
  [{ instance, count }, update]: [State<Kept>, Update<Kept>],
  mayReadLater?: boolean,
): unknown {
  const node = internals?.node;
  const base = instance.reader ?? internals?.reader.unnoted;
  // The input of a leaf shows all that there is to it, so noting its reads would only cost.
  const isNoting = node?.form.options.renderOn === 'auto' && isContainer(node.value);
  const last = instance.subscription;
  const fits = last && last.node === node && last.reader?.unnoted === base && !!last.reader?.reads === isNoting;
  // A render that React throws away only costs the next one a new subscription.
  const subscription = fits
    ? last
    : createSubscription(node, base && readerFor(node!, base, isNoting, mayReadLater), update);
  instance.subscription = subscription;

  subscription.count = count;
  useStore(subscription.subscribe, subscription.getSnapshot);
  return node && handleOf(node, subscription.reader, internals.preview);
}

export const useCurrentHandle = <Field>(field: Field): Field =>
  (useHandle(internalsOfField(field), useInputState()) as Field | undefined) ?? field;
