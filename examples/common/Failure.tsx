import { useState } from 'react';

/**
 * Whether a failure is still worth showing. `submitError` stays until the next submit, but once the edits are taken back
 * there is nothing to try again, and later edits have not failed.
 */
export function useIsFailing(error: unknown, hasEdits: boolean) {
  const [hadEdits, setHadEdits] = useState(hasEdits);
  const [outdated, setOutdated] = useState<unknown>();
  if (hasEdits !== hadEdits) {
    setHadEdits(hasEdits);
    if (!hasEdits && error) setOutdated(error);
  }
  return !!error && error !== outdated;
}

interface Props {
  error: unknown;
  /** When this turns false, as on Revert, the message goes. */
  hasEdits?: boolean;
  action?: string;
}

/** Says that a request failed. Renders nothing while there is no `error`. */
export function Failure({ error, hasEdits = true, action = 'save' }: Props) {
  if (!useIsFailing(error, hasEdits)) return null;

  return (
    <p role="alert" className="notice danger">
      <strong>Could not {action}.</strong> Nothing that you entered is lost. Please try again.
    </p>
  );
}

/** For `onSubmitFail`. The examples show `formState.submitError`; an app would also tell its error tracker here. */
export function reportFailure() {}
