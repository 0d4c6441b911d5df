import { useField, type FormProps } from 'keypath-form';
import { submitOrChoose } from '../common/ConflictChoice';
import { Failure } from '../common/Failure';
import { SaveStatus } from '../common/SaveStatus';
import { SingleClickButton } from '../common/SingleClickButton';
import type { Survey } from './survey';

export function Actions({ form, formState }: FormProps<Survey>) {
  const { errors, canUndo, canRedo } = formState;
  const version = useField(form.field('version')).value;
  const published = useField(form.field('publishedVersion')).value;

  return (
    <section aria-label="Saving">
      <h2>{version === published ? 'Published' : 'Draft'}</h2>
      <SaveStatus formState={formState} obstacle={errors.size > 0 && 'Fix the errors, or save a draft'} />
      <div className="survey-actions">
        <button type="button" disabled={!canUndo} onClick={form.undo}>
          Undo
        </button>
        <button type="button" disabled={!canRedo} onClick={form.redo}>
          Redo
        </button>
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
