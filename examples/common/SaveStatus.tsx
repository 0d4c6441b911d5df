const english = { busy: 'Saving…', dirty: 'Unsaved changes', saved: 'Saved', clean: 'No changes' };

interface Props {
  isDirty: boolean;
  isSaving: boolean;
  isSaved: boolean;
  texts?: typeof english;
}

export function SaveStatus({ isDirty, isSaving, isSaved, texts = english }: Props) {
  const tone = isSaving ? 'busy' : isDirty ? 'dirty' : isSaved ? 'saved' : 'clean';

  return (
    <p role="status" className={`save-status ${tone}`}>
      {texts[tone]}
    </p>
  );
}
