import { fromStore, useForm } from 'keypath-form';
import { api } from '../common/api';
import { Failure, reportFailure } from '../common/Failure';
import { Inspect } from '../common/Inspect';
import { SaveStatus } from '../common/SaveStatus';
import { DescriptionInput, NameInput, SwitchInput } from '../experiment/inputs';
import type { Experiment } from '../experiment/store';
import { ConflictNotice } from './ConflictNotice';
import { store } from './store';

const liveExperiment = fromStore(store, (state) => state.experiment);

export function LiveEditor({ title }: { title: string }) {
  const { form, formState } = useForm<Experiment>({
    initialStateGetter: liveExperiment,
    renderOn: 'auto',
    async onSubmit({ id }, { form }) {
      const stored = await api.patch<Experiment>(`/experiments/${id}`, form.getMutatedValues().toJS());
      form.markSaved({ stored });
    },
    onSubmitFail: reportFailure,
  });
  const { isDirty, isSubmitting, isConfirming, submitError } = formState;

  return (
    <form className="card" aria-label={title} noValidate onSubmit={form.submit}>
      <header>
        <h2>{title}</h2>
        <SwitchInput form={form.field('enabled')} label="Running" />
      </header>

      <NameInput form={form.field('name')} label="Name" />
      <ConflictNotice form={form} keypath="name" />
      <DescriptionInput form={form.field('description')} />
      <ConflictNotice form={form} keypath="description" />
      <Failure error={submitError} />

      <footer>
        <SaveStatus isDirty={isDirty} isSaving={isSubmitting} isSaved={isConfirming} />
        <button type="button" disabled={!isDirty} onClick={form.revert}>
          Revert
        </button>
        <button className="primary">Save</button>
      </footer>
      <Inspect form={form} aria-label={`Inspector of ${title}`} data-title={title} />
    </form>
  );
}
