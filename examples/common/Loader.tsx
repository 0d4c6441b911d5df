import { useEffect, useState, type MouseEvent, type ReactNode } from 'react';

interface Props<Data> {
  load: () => Promise<Data>;
  children: (data: Data) => ReactNode;
}

/** Renders its children once `load` has answered, and offers to try again if it fails. */
export function Loader<Data>({ load, children }: Props<Data>) {
  const [state, setState] = useState<{ data: Data } | 'loading' | 'failed'>('loading');

  useEffect(() => {
    if (state !== 'loading') return;
    let isWanted = true;
    load().then(
      (data) => isWanted && setState({ data }),
      () => isWanted && setState('failed'),
    );
    return () => void (isWanted = false);
  }, [load, state]);

  if (state === 'loading') return <Loading />;
  if (state === 'failed') return <LoadFailure retry={() => setState('loading')} />;
  return children(state.data);
}

export const Loading = () => (
  <div className="card placeholder" role="status">
    Loading…
  </div>
);

const english = { loadFailed: 'Could not load the data.', tryAgain: 'Try again' };

export function LoadFailure({ retry, texts = english }: { retry: () => void; texts?: typeof english }) {
  function press({ currentTarget }: MouseEvent) {
    // The button is about to go.
    currentTarget.closest('main')?.focus({ preventScroll: true });
    retry();
  }

  return (
    <div className="card placeholder">
      <p role="alert">{texts.loadFailed}</p>
      <button onClick={press}>{texts.tryAgain}</button>
    </div>
  );
}
