import { useField, type FormProps } from 'keypath-form';
import { Button, SingleClickButton } from '../common/Button';
import { submitOrChoose } from '../common/Conflicts';
import { Failure } from '../common/Failure';
import { SaveStatus } from '../common/SaveStatus';
import type { Survey } from './survey';

export function Actions({ form, formState }: FormProps<Survey>) {
  const { errors, conflicts, canUndo, canRedo } = formState;
  const version = useField(form.field('version')).value;
  const published = useField(form.field('publishedVersion')).value;
  const obstacle =
    conflicts.size > 0 ? 'Settle the conflict to save' : errors.size > 0 && 'Fix the errors, or save a draft';

  return (
    <section className="survey-saving" aria-label="Saving">
      <h2>{version === published ? 'Published' : 'Draft'}</h2>
      <SaveStatus formState={formState} obstacle={obstacle} />
      <div className="survey-actions">
        <Button disabled={!canUndo} onClick={form.undo}>
          Undo
        </Button>
        <Button disabled={!canRedo} onClick={form.redo}>
          Redo
        </Button>
        {/* A draft may be unfinished, so this checks no rule. */}
        <button type="button" onClick={(event) => submitOrChoose(form, event, { only: [] })}>
          Save draft
        </button>
        <SingleClickButton className="primary" onClick={(event) => submitOrChoose(form, event, { meta: 'publish' })}>
          Publish
        </SingleClickButton>
      </div>
      <Failure formState={formState} />
    </section>
  );
}
