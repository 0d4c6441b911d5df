import { useEffect, useState } from 'react';
import { mayLeave } from '../common/leaving';
import { examples } from './examples';

const exampleInAddress = () => examples.find(({ id }) => location.hash === `#${id}`) ?? examples[0];

/** Where the current entry is in the history. One that has no number yet is given `next`. */
function positionInHistory(next: number): number {
  if (history.state?.position === undefined) history.replaceState({ position: next }, '');
  return history.state.position;
}

/** The example that the address names. Back and Forward cannot be prevented, so a refused move is taken back. */
export function useCurrentExample() {
  const [current, setCurrent] = useState(exampleInAddress);

  useEffect(() => {
    let shown = { example: exampleInAddress(), position: positionInHistory(0) };
    function follow() {
      const target = { example: exampleInAddress(), position: positionInHistory(shown.position + 1) };
      if (target.example !== shown.example && !mayLeave()) return history.go(shown.position - target.position);
      shown = target;
      setCurrent(target.example);
    }
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);

  return current;
}
