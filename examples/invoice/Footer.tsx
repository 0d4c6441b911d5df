import { useEffect } from 'react';
import { useBlocker } from 'react-router';
import type { FormInterface } from 'keypath-form';
import { AskBeforeLeaving } from '../common/AskBeforeLeaving';
import { useIsFailing } from '../common/Failure';
import { SaveStatus } from '../common/SaveStatus';
import { useLanguage } from './languages';
import type { Invoice } from './schema';

export function Footer({ form }: { form: FormInterface<Invoice> }) {
  const text = useLanguage();
  const { hasUnsavedInput, isSubmitting, isConfirming, submitError, conflicts } = form.state;
  const blocker = useBlocker(
    ({ currentLocation, nextLocation }) =>
      nextLocation.pathname !== currentLocation.pathname && form.state.hasUnsavedInput,
  );
  const isFailing = useIsFailing(submitError, hasUnsavedInput);

  // A save or a revert answers the question. Left open, it would return with the next edit and take the focus.
  useEffect(() => {
    if (!hasUnsavedInput) blocker.reset?.();
  }, [blocker, hasUnsavedInput]);

  function stay() {
    form.focus();
    blocker.reset?.();
  }

  return (
    <>
      {/* The gallery's links and the Back button go past this example's router. */}
      <AskBeforeLeaving form={form} question={text.confirmLeaving} />
      {blocker.state === 'blocked' && hasUnsavedInput && (
        <div role="alert" className="notice warning leaving">
          <p>{text.unsaved}</p>
          <button type="button" autoFocus onClick={stay}>
            {text.stay}
          </button>
          <button type="button" onClick={blocker.proceed}>
            {text.leave}
          </button>
        </div>
      )}
      {isFailing && conflicts.size === 0 && (
        <p role="alert" className="notice danger">
          {text.saveFailed}
        </p>
      )}
      <footer>
        <SaveStatus isDirty={hasUnsavedInput} isSaving={isSubmitting} isSaved={isConfirming} texts={text.status} />
        <button type="button" disabled={!hasUnsavedInput} onClick={form.revert}>
          {text.revert}
        </button>
        <button className="primary" aria-busy={isSubmitting}>
          {text.save}
        </button>
      </footer>
    </>
  );
}
