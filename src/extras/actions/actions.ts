// Flux Standard Actions, for the stores that want to hear what a form does.
import { present } from '../../data/containers';
import type { FormEvent, Observer } from '../../form/events';
import type { FormCore } from '../../form/model';
import { afterOperation } from '../../form/tree/operations';
import { messageOf } from '../../form/validation/results';
import { attempt, isError } from '../../runtime/failures';
import { soon } from '../../runtime/timing';
import type { ActionCreator, ActionName, Dispatcher, FormAction } from '../../types/sources';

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

function nameAndPayloadOf(event: FormEvent, editing: unknown): [ActionName, unknown] | undefined {
  switch (event.type) {
    case 'changed':
      return [event.type, { key: event.node.keypath, state: editing }];
    case 'focused':
    case 'blurred':
      return [event.type, { key: event.node.keypath, value: present(event.node.value) }];
    case 'reverted':
    case 'normalized':
    case 'canceled':
      return [event.type, editing];
    case 'validationStarted':
      return [event.type, null];
    case 'validationFailed':
      return [event.type, Object.fromEntries(event.errors.map(messageOf))];
    case 'saveBegan':
      return ['saved', editing];
    case 'submitEnded':
      if (event.outcome.status === 'succeeded') return ['submitSuccess', event.outcome.result];
      if (event.outcome.status === 'failed') return ['submitFailed', event.outcome.error];
      return event.outcome.status === 'canceled' ? ['canceled', editing] : undefined;
    default:
      return undefined;
  }
}

/** The action that reports an event, if any does. For the inspector, which also shows a form without a name. */
export function actionOf(event: FormEvent, { options, root }: FormCore): FormAction | undefined {
  const [action, payload] = nameAndPayloadOf(event, root.value) ?? [];
  return action && createAction(options.name ? `${options.name}/${action}` : action, payload);
}

export const dispatchActions: Observer = (event, _, form) => {
  const { name, dispatcher } = form.options;
  if (!name || !dispatcher) return;
  const [action, payload] = nameAndPayloadOf(event, form.root.value) ?? [];
  if (action) afterOperation(() => enqueue(dispatcher, createAction(`${name}/${action}`, payload)));
};

const queues = /* @__PURE__ */ new WeakMap<Dispatcher, FormAction[]>();

/** A dispatcher has a queue while it is busy, or while one of our actions is passing through it. */
function enqueue(dispatcher: Dispatcher, action: FormAction): void {
  const waiting = queues.get(dispatcher);
  if (waiting) return void waiting.push(action);
  const queue = [action];
  queues.set(dispatcher, queue);

  function drain(): void {
    // An array visits what is added to it meanwhile.
    for (const next of queue) {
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
