import { fromStore, useForm } from 'keypath-form';
import { StaleError, api } from '../common/api';
import { AskBeforeLeaving } from '../common/AskBeforeLeaving';
import { submitOrChoose } from '../common/ConflictChoice';
import { Failure, reportFailure } from '../common/Failure';
import { Inspect } from '../common/Inspect';
import { SaveStatus } from '../common/SaveStatus';
import { DescriptionInput, NameInput, SwitchInput } from '../experiment/inputs';
import { ConflictNotice } from './ConflictNotice';
import { store, type SharedExperiment } from './store';

const liveExperiment = fromStore(store, (state) => state.experiment);

export function LiveEditor({ title }: { title: string }) {
  const { form, formState } = useForm<SharedExperiment>({
    record: liveExperiment,
    versionKey: 'version',
    async onSubmit({ id }, { form }) {
      // The version goes with the changes, so the server can tell that someone else has saved first.
      const changes = form.getMutatedValues().toJS();
      try {
        form.markSaved({ stored: await api.patch<SharedExperiment>(`/experiments/${id}`, changes) });
      } catch (error) {
        if (error instanceof StaleError) form.rebase(error.current);
        else throw error;
      }
    },
    onSubmitFail: reportFailure,
  });
  const { isDirty, isSubmitting, isConfirming, submitError, conflicts, canUndo } = formState;

  return (
    <form className="card" aria-label={title} noValidate onSubmit={(event) => submitOrChoose(form, event)}>
      <header>
        <h2>{title}</h2>
        <SwitchInput form={form.field('enabled')} label="Running" />
      </header>

      <NameInput form={form.field('name')} label="Name" />
      <ConflictNotice form={form} keypath="name" />
      <DescriptionInput form={form.field('description')} />
      <ConflictNotice form={form} keypath="description" />
      <Failure error={conflicts.size === 0 && submitError} hasEdits={isDirty} />

      <footer>
        <SaveStatus isDirty={isDirty} isSaving={isSubmitting} isSaved={isConfirming} />
        <button type="button" disabled={!canUndo} onClick={form.undo}>
          Undo
        </button>
        <button type="button" disabled={!isDirty} onClick={form.revert}>
          Revert
        </button>
        <button className="primary">Save</button>
      </footer>
      <AskBeforeLeaving form={form} />
      <Inspect form={form} aria-label={`Inspector of ${title}`} data-title={title} />
    </form>
  );
}
