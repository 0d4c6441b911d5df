import type { FormState } from 'keypath-form';

const english = { busy: 'Saving…', dirty: 'Unsaved changes', saved: 'Saved', clean: 'No changes' };

interface Props {
  formState: FormState;
  /** Why the changes cannot be saved. */
  obstacle?: string | false;
  texts?: typeof english;
}

export function SaveStatus({ formState, obstacle, texts = english }: Props) {
  const { isSubmitting, hasUnsavedInput, isConfirming } = formState;
  const tone = isSubmitting ? 'busy' : hasUnsavedInput ? 'dirty' : isConfirming ? 'saved' : 'clean';

  return (
    <p role="status" className={`save-status ${tone}`}>
      {(tone === 'dirty' && obstacle) || texts[tone]}
    </p>
  );
}
