import { Draft, Form, FormComponent, LeaveGuard } from 'keypath-form';
import { Button } from '../common/Button';
import { Conflicts, submitOrChoose } from '../common/Conflicts';
import { Failure, reportFailure } from '../common/Failure';
import { Inspect } from '../common/Inspect';
import { SaveStatus } from '../common/SaveStatus';
import { takeAnswer } from '../common/takeAnswer';
import { DescriptionInput, NameInput, SwitchInput } from './inputs';
import { labelOf } from './labels';
import { getters, saveExperiment, type Experiment } from './store';
import { Variations, totalWeight } from './Variations';

@Form<Experiment>({
  record: getters.experiment,
  versionKey: 'version',
  // The version goes with the changes, so the server can tell that someone else has saved first.
  onSubmit: ({ id }, { form }) =>
    takeAnswer(form, saveExperiment(id, form.getMutatedValues(['id', 'project_id']).toJS())),
  onSubmitFail: reportFailure,
})
export class ExperimentEditor extends FormComponent<Experiment> {
  constructor(props: ExperimentEditor['props']) {
    super(props);
    props.form.field('variations').addValidationFn({
      getErrors: (rows) => totalWeight(rows.toJS()) !== 100 && 'The weights must add up to 100.',
    });
  }

  render() {
    const { form, formState } = this.props;

    return (
      <form className="card" aria-label="Experiment" noValidate onSubmit={(event) => submitOrChoose(form, event)}>
        <header>
          <h2>{formState.clean.get('name')}</h2>
          <SwitchInput form={form.field('enabled')} label="Running" />
        </header>

        <NameInput form={form.field('name')} label="Name" />
        <DescriptionInput form={form.field('description')} />
        <Variations form={form.field('variations')} />
        <Conflicts form={form} labelOf={labelOf} />
        <Failure formState={formState} />

        <footer>
          <SaveStatus formState={formState} />
          <Button disabled={!formState.canUndo} onClick={form.undo}>
            Undo
          </Button>
          <Button disabled={!formState.canRedo} onClick={form.redo}>
            Redo
          </Button>
          <Button disabled={!formState.hasUnsavedInput} onClick={form.revert}>
            Revert
          </Button>
          <button className="primary">Save</button>
        </footer>

        <Draft form={form} storageKey="experiment" include={['name', 'description', 'enabled', 'variations']} />
        <LeaveGuard form={form} />
        <Inspect form={form} />
      </form>
    );
  }
}
