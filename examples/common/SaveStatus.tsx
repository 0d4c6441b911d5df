const english = { busy: 'Saving…', dirty: 'Unsaved changes', saved: 'Saved', clean: 'No changes' };

interface Props {
  isDirty: boolean;
  isSaving: boolean;
  isSaved: boolean;
  /** Why the changes cannot be saved. */
  obstacle?: string | false;
  texts?: typeof english;
}

export function SaveStatus({ isDirty, isSaving, isSaved, obstacle, texts = english }: Props) {
  const tone = isSaving ? 'busy' : isDirty ? 'dirty' : isSaved ? 'saved' : 'clean';

  return (
    <p role="status" className={`save-status ${tone}`}>
      {(tone === 'dirty' && obstacle) || texts[tone]}
    </p>
  );
}
