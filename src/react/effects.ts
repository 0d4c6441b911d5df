// The effects that the hooks are built from, the same on React 16 to 19.
import React from 'react';
import type { FieldNode } from '../form/model';
import { flush, operation, quietly, subscribe } from '../form/tree/operations';
import { soon } from '../runtime/timing';

type UseEffect = (effect: React.EffectCallback, deps?: React.DependencyList) => void;

/** A layout effect, of which React 18 and older would warn on a server. */
export const useBeforePaint: UseEffect = (effect, deps) =>
  (typeof window === 'undefined' ? React.useEffect : React.useLayoutEffect)(effect, deps);

/** Takes in a render's values before any effect can need them. Before React 18 a render is as good as committed. */
export function useCommit(commit: () => void): void {
  /* eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is the version of React */
  if (React.useInsertionEffect as unknown) React.useInsertionEffect(commit);
  else commit();
}

export function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = React.useRef(value);
  useCommit(() => void (latest.current = value));
  return latest;
}

type Begin = () => (() => void) | undefined;

/** React 19.2 and later, whose insertion effects end at every true unmount. */
export const hasActivity = (): boolean => 'Activity' in React;

/** Calls `begin` at mount and when `key` changes, and its result at a true unmount: not on hiding, nor for StrictMode. */
export function useLifetime(begin: () => () => void, key: unknown): void {
  useInputLifetime(() => {
    const end = begin();
    return () => quietly(end);
  }, key);
  React.useEffect(() => {
    flush();
    return flush;
  }, [key]);
}

/** The same with less for each input to keep. Its end must be quiet, and its subscription tells the listeners. */
export function useInputLifetime(begin: Begin, key: unknown): void {
  const deps = [key];
  // eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is the version of React
  const beginOnce = hasActivity() ? begin : useEndWhileHidden(begin, deps);
  // An insertion effect runs before any layout effect, and is not undone while the component is hidden.
  const useInsertion = React.useInsertionEffect ?? useBeforePaint;
  useInsertion(() => quietly(beginOnce), deps);
}

/** Until Activity came, React skipped an insertion effect's cleanup when it removed a part that Suspense was hiding. */
function useEndWhileHidden(begin: Begin, deps: React.DependencyList): Begin {
  const life = React.useRef<{ end?: () => void; isShown?: boolean }>({}).current;
  function finish(): void {
    life.end?.();
    life.end = undefined;
  }
  React.useEffect(() => {
    life.isShown = true;
    flush();
    return () => {
      life.isShown = false;
      flush();
      soon(() => life.isShown || operation(finish));
    };
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `life` never changes
  }, deps);
  return () => {
    life.end = begin();
    return finish;
  };
}

export const useRenderAgain = (): (() => void) => React.useReducer((count: number) => count + 1, 0)[1];

type Subscribe = (listener: () => void) => () => void;

/** React's own shim for this comes only as CommonJS, which adds 0.7 kB to the bundles of every version. */
export const useStore = (subscribe: Subscribe, getSnapshot: () => unknown, getServerSnapshot = getSnapshot): unknown =>
  (React.useSyncExternalStore ?? useStoreBefore18)(subscribe, getSnapshot, getServerSnapshot);

/** No render is interrupted there, so it is enough to render again when the snapshot has changed. */
function useStoreBefore18(subscribe: Subscribe, getSnapshot: () => unknown): unknown {
  const snapshot = getSnapshot();
  const renderAgain = useRenderAgain();
  useBeforePaint(() => {
    const check = () => Object.is(snapshot, getSnapshot()) || renderAgain();
    check();
    return subscribe(check);
  }, [subscribe, snapshot, getSnapshot]);
  return snapshot;
}

/** Renders again after a change at or under the node, if `getSnapshot` gives something new. */
export function useNode(node: FieldNode, getSnapshot: () => unknown, getServerSnapshot?: () => unknown): unknown {
  const listen = React.useCallback((listener: () => void) => subscribe(node, listener), [node]);
  return useStore(listen, getSnapshot, getServerSnapshot);
}
