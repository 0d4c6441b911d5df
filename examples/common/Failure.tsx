import { useState } from 'react';
import type { FormState } from 'keypath-form';

/**
 * Whether a failed save is still worth showing. `submitError` stays until the next submit, but once the edits are taken
 * back there is nothing to try again, and later edits have not failed. A conflict sets it too, and has its own notice.
 */
export function useIsFailing({ submitError, hasUnsavedInput, conflicts }: FormState) {
  const [hadInput, setHadInput] = useState(hasUnsavedInput);
  const [outdated, setOutdated] = useState<unknown>();
  if (hasUnsavedInput !== hadInput) {
    setHadInput(hasUnsavedInput);
    if (!hasUnsavedInput && submitError) setOutdated(submitError);
  }
  return !!submitError && submitError !== outdated && conflicts.size === 0;
}

/** Says that the last submit has failed, if it has. */
export function Failure({ formState, action = 'save' }: { formState: FormState; action?: string }) {
  if (!useIsFailing(formState)) return null;

  return (
    <p role="alert" className="notice danger">
      <strong>Could not {action}.</strong> Nothing that you entered is lost. Please try again.
    </p>
  );
}

/** For `onSubmitFail`. The examples show `formState.submitError`; an app would also tell its error tracker here. */
export function reportFailure() {}
