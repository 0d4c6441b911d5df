import { useBlocker } from 'react-router';
import { LeaveGuard, type FormInterface } from 'keypath-form';
import { useIsFailing } from '../common/Failure';
import { useGalleryBlocker } from '../common/leaving';
import { SaveStatus } from '../common/SaveStatus';
import { useLanguage } from './languages';
import type { Invoice } from './schema';

export function Footer({ form }: { form: FormInterface<Invoice> }) {
  const text = useLanguage();
  const { hasUnsavedInput, isSubmitting, isConfirming, submitError, conflicts } = form.state;
  const blocker = useBlocker(() => form.state.hasUnsavedInput);
  // The gallery's links and the Back button go past this example's router.
  useGalleryBlocker(() => form.state.hasUnsavedInput && text.confirmLeaving);
  const isFailing = useIsFailing(submitError, hasUnsavedInput);

  return (
    <>
      <LeaveGuard form={form} />
      {blocker.state === 'blocked' && hasUnsavedInput && (
        <div role="alert" className="notice warning leaving">
          <p>{text.unsaved}</p>
          <button type="button" autoFocus onClick={blocker.reset}>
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
