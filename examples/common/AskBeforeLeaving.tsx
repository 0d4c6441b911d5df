import { useEffect } from 'react';
import { LeaveGuard, type FormInterface } from 'keypath-form';
import { useGalleryBlocker } from './leaving';

/** For a form that keeps no draft. `LeaveGuard` covers a reload or a closed tab, and the blocker covers links and Back. */
export function AskBeforeLeaving({
  form,
  question = 'Leave and discard your unsaved changes?',
  warning = 'The save that is on its way may still be stored.',
}: {
  form: FormInterface;
  question?: string;
  /** Follows the question during a save, which leaving cannot take back. */
  warning?: string;
}) {
  useGalleryBlocker(() => {
    const { hasUnsavedInput, isSubmitting } = form.state;
    return hasUnsavedInput && (isSubmitting ? `${question} ${warning}` : question);
  });
  // A submit outlives its form, and would go on to send a queued or a merged save of what the user has discarded.
  const { cancel } = form;
  useEffect(() => cancel, [cancel]);
  return <LeaveGuard form={form} />;
}
