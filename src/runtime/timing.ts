export type Timer = ReturnType<typeof setTimeout>;

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/** Unlike `queueMicrotask`, this goes on working under a test's fake timers. */
export const soon = (task: () => void): void => void Promise.resolve().then(task);

/** A timer that keeps no Node process alive. */
export function delay(task: () => void, milliseconds: number): Timer {
  const timer = setTimeout(task, milliseconds);
  timer.unref?.();
  return timer;
}
