// Flux Standard Actions, for the stores that want to hear what a form does.
import type { FormCore } from '../model';
import { attempt, isError } from '../runtime/failures';
import { soon } from '../runtime/timing';
import { afterBatch } from '../tree/batch';
import type { ActionCreator, ActionName, Dispatcher, FormAction } from '../types/sources';

export interface FormActions {
  readonly listeners: Set<(action: FormAction) => void>;
}

export const createFormActions = (): FormActions => ({ listeners: new Set() });

/** Hears each action, also of a form that has no dispatcher. Returns a function that stops. */
export function listenToActions({ actions }: FormCore, listener: (action: FormAction) => void): () => void {
  actions.listeners.add(listener);
  return () => void actions.listeners.delete(listener);
}

const ACTION_NAMES: readonly ActionName[] = [
  'changed',
  'focused',
  'blurred',
  'normalized',
  'saved',
  'canceled',
  'reverted',
  'validationStarted',
  'validationFailed',
  'submitSuccess',
  'submitFailed',
];

// Alt drops an action that has no `payload` key of its own.
const createAction = (type: string, payload: unknown): FormAction =>
  isError(payload) ? { type, payload, error: true } : { type, payload };

/**
 * A creator for each action that the form called `name` sends. Its `id` is the action's type.
 *
 * @example
 * const { changed } = getActionCreators('profile');
 * const reducer = (edits = 0, action) => (action.type === changed.id ? edits + 1 : edits);
 */
export function getActionCreators(name: string): Record<ActionName, ActionCreator> {
  const creators = ACTION_NAMES.map((action) => {
    const id = `${name}/${action}`;
    return [action, Object.assign((payload?: unknown) => createAction(id, payload), { id, toString: () => id })];
  });
  return Object.fromEntries(creators);
}

/** The payload is `editing` unless another is given, and is built only if somebody listens. */
export function sendAction(form: FormCore, action: ActionName, payloadOf = (): unknown => form.root.value): void {
  const { name, dispatcher } = form.options;
  if (!(name && dispatcher) && !form.actions.listeners.size) return;
  const message = createAction(name ? `${name}/${action}` : action, payloadOf());
  afterBatch(() => {
    form.actions.listeners.forEach((listener) => listener(message));
    if (name && dispatcher) enqueue(dispatcher, message);
  });
}

const queues = /* @__PURE__ */ new WeakMap<Dispatcher, FormAction[]>();

/** A dispatcher has a queue while it is busy, or while one of our actions is passing through it. */
function enqueue(dispatcher: Dispatcher, action: FormAction): void {
  const waiting = queues.get(dispatcher);
  if (waiting) return void waiting.push(action);
  const queue = [action];
  queues.set(dispatcher, queue);

  function drain(): void {
    while (queue.length) {
      const next = queue.shift()!;
      attempt(() =>
        'evaluate' in dispatcher ? dispatcher.dispatch(next.type, next.payload) : dispatcher.dispatch(next),
      );
    }
    queues.delete(dispatcher);
  }

  // A dispatch is synchronous, so it is over by the next microtask.
  if (isDispatching(dispatcher)) soon(drain);
  else drain();
}

interface Busy {
  /** Flux. */
  isDispatching?(): boolean;
  /** Alt. */
  dispatcher?: Busy;
  /** NuclearJS, which does not set the first inside `batch`. */
  __isDispatching?: boolean;
  __batchDepth?: number;
  /** Redux, whose `getState` throws inside a reducer. */
  getState?(): unknown;
}

function isDispatching(dispatcher: Dispatcher): boolean {
  const busy = dispatcher as Busy;
  try {
    busy.getState?.();
  } catch {
    return true;
  }
  return Boolean((busy.dispatcher ?? busy).isDispatching?.() || busy.__isDispatching || busy.__batchDepth);
}
