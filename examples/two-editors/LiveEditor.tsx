import { fromStore, useForm } from 'keypath-form';
import { api } from '../common/api';
import { AskBeforeLeaving } from '../common/AskBeforeLeaving';
import { Button } from '../common/Button';
import { Conflicts, submitOrChoose } from '../common/Conflicts';
import { Failure, reportFailure } from '../common/Failure';
import { Inspect } from '../common/Inspect';
import { SaveStatus } from '../common/SaveStatus';
import { takeAnswer } from '../common/takeAnswer';
import { DescriptionInput, NameInput, SwitchInput } from '../experiment/inputs';
import { labelOf } from '../experiment/labels';
import type { Experiment } from '../experiment/store';
import { store } from './store';

const liveExperiment = fromStore(store, (state) => state.experiment);

export function LiveEditor({ title }: { title: string }) {
  const { form, formState } = useForm<Experiment>({
    record: liveExperiment,
    versionKey: 'version',
    // The version goes with the changes, so the server can tell that someone else has saved first.
    onSubmit: ({ id }, { form }) => takeAnswer(form, api.patch(`/experiments/${id}`, form.getMutatedValues().toJS())),
    onSubmitFail: reportFailure,
  });

  return (
    <form className="card" aria-label={title} noValidate onSubmit={(event) => submitOrChoose(form, event)}>
      <header>
        <h2>{title}</h2>
        <SwitchInput form={form.field('enabled')} label="Running" />
      </header>

      <NameInput form={form.field('name')} label="Name" />
      <DescriptionInput form={form.field('description')} />
      <Conflicts form={form} labelOf={labelOf} />
      <Failure formState={formState} />

      <footer>
        <SaveStatus formState={formState} />
        <Button disabled={!formState.canUndo} onClick={form.undo}>
          Undo
        </Button>
        <Button disabled={!formState.hasUnsavedInput} onClick={form.revert}>
          Revert
        </Button>
        <button className="primary">Save</button>
      </footer>
      <AskBeforeLeaving form={form} />
      <Inspect form={form} aria-label={`Inspector of ${title}`} data-title={title} />
    </form>
  );
}
