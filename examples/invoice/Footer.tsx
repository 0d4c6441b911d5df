import { useEffect, type MouseEvent } from 'react';
import { useBlocker } from 'react-router';
import type { FormInterface } from 'keypath-form';
import { AskBeforeLeaving } from '../common/AskBeforeLeaving';
import { Button } from '../common/Button';
import { useIsFailing } from '../common/Failure';
import { SaveStatus } from '../common/SaveStatus';
import { useLanguage } from './languages';
import type { Invoice } from './schema';

export function Footer({ form }: { form: FormInterface<Invoice> }) {
  const text = useLanguage();
  const { hasUnsavedInput, isSubmitting, canUndo } = form.state;
  const blocker = useBlocker(
    ({ currentLocation, nextLocation }) =>
      nextLocation.pathname !== currentLocation.pathname && form.state.hasUnsavedInput,
  );
  const isFailing = useIsFailing(form.state);

  // A save or a revert answers the question. Left open, it would return with the next edit and take the focus.
  useEffect(() => {
    if (!hasUnsavedInput) blocker.reset?.();
  }, [blocker, hasUnsavedInput]);

  function stay() {
    form.focus();
    blocker.reset?.();
  }

  function leave({ currentTarget }: MouseEvent) {
    // The whole form is about to go, so the focus returns to the link that was followed.
    currentTarget.closest('.invoice')?.querySelector<HTMLElement>(`[href="${blocker.location?.pathname}"]`)?.focus();
    blocker.proceed?.();
  }

  return (
    <>
      {/* The gallery's links and the Back button go past this example's router. */}
      <AskBeforeLeaving form={form} question={text.confirmLeaving} warning={text.mayBeStored} />
      {blocker.state === 'blocked' && hasUnsavedInput && (
        <div role="alert" className="notice warning leaving">
          <p>{text.unsaved}</p>
          <button type="button" autoFocus onClick={stay}>
            {text.stay}
          </button>
          {/* A request that is out cannot be called back, so there is no discarding it. */}
          <Button disabled={isSubmitting} onClick={leave}>
            {text.leave}
          </Button>
        </div>
      )}
      {isFailing && (
        <p role="alert" className="notice danger">
          {text.saveFailed}
        </p>
      )}
      <footer>
        <SaveStatus formState={form.state} texts={text.status} />
        <Button disabled={!canUndo} onClick={form.undo}>
          {text.undo}
        </Button>
        <Button disabled={!hasUnsavedInput} onClick={form.revert}>
          {text.revert}
        </Button>
        <button className="primary" aria-busy={isSubmitting}>
          {text.save}
        </button>
      </footer>
    </>
  );
}
