import { LeaveGuard, type FormInterface } from 'keypath-form';
import { useGalleryBlocker } from './leaving';

/** For a form that keeps no draft. `LeaveGuard` covers a reload or a closed tab, and the blocker covers links and Back. */
export function AskBeforeLeaving({
  form,
  question = 'Leave and discard your unsaved changes?',
}: {
  form: FormInterface;
  question?: string;
}) {
  useGalleryBlocker(() => form.state.hasUnsavedInput && question);
  return <LeaveGuard form={form} />;
}
