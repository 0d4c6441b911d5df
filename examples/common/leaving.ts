import { useEffect } from 'react';

/** Gives a question for the user, or `false` if nothing would be lost. */
type Blocker = () => string | false;

const blockers = new Set<Blocker>();

/** Has the gallery ask before it shows another example. In your own app, the router's blocker does this. */
export function useGalleryBlocker(blocker: Blocker) {
  useEffect(() => {
    blockers.add(blocker);
    return () => void blockers.delete(blocker);
  }, [blocker]);
}

export function mayLeave() {
  // Several forms on one page may have the same question.
  const questions = new Set([...blockers].map((blocker) => blocker()));
  return [...questions].every((question) => !question || confirm(question));
}
