import type { SubmitEvent } from 'react';
import { Draft, Form, FormComponent, LeaveGuard } from 'keypath-form';
import { Failure } from '../common/Failure';
import { Inspect } from '../common/Inspect';
import { SaveStatus } from '../common/SaveStatus';
import { Conflicts } from './Conflicts';
import { DescriptionInput, NameInput, SwitchInput } from './inputs';
import { getters, saveExperiment, type Experiment } from './store';
import { Variations, totalWeight } from './Variations';

@Form<Experiment>({ initialStateGetter: getters.experiment, renderOn: 'auto' })
export class ExperimentEditor extends FormComponent<Experiment> {
  state = { isSaving: false, isSaved: false, error: null };

  constructor(props: ExperimentEditor['props']) {
    super(props);
    props.form.field('variations').addValidationFn({
      getErrors: (rows) => totalWeight(rows.toJS()) !== 100 && 'The weights must add up to 100.',
    });
  }

  save = async (event: SubmitEvent) => {
    event.preventDefault();
    const { form } = this.props;
    if (this.state.isSaving) return;
    if (!form.validateAll({ focus: true })) return;

    const sent = form.getValue();
    const changes = form.getMutatedValues(['id', 'project_id']).toJS();
    this.setState({ isSaving: true, isSaved: false, error: null });
    try {
      // The answer reaches the form through the store, with an id for each new row.
      await saveExperiment(sent.get('id'), changes);
      form.markSaved({ sent });
      this.setState({ isSaving: false, isSaved: true });
    } catch (error) {
      this.setState({ isSaving: false, error });
    }
  };

  render() {
    const { form, formState } = this.props;
    const { isSaving, isSaved, error } = this.state;

    return (
      <form className="card" aria-label="Experiment" noValidate onSubmit={this.save}>
        <header>
          <h2>{formState.clean.get('name')}</h2>
          <SwitchInput form={form.field('enabled')} label="Running" />
        </header>

        <NameInput form={form.field('name')} label="Name" />
        <DescriptionInput form={form.field('description')} />
        <Variations form={form.field('variations')} />
        <Conflicts form={form} />
        <Failure error={error} hasEdits={formState.hasUnsavedInput} />

        <footer>
          <SaveStatus isDirty={formState.hasUnsavedInput} isSaving={isSaving} isSaved={isSaved} />
          <button type="button" disabled={!formState.canUndo} onClick={form.undo}>
            Undo
          </button>
          <button type="button" disabled={!formState.canRedo} onClick={form.redo}>
            Redo
          </button>
          <button type="button" disabled={!formState.hasUnsavedInput} onClick={form.revert}>
            Revert
          </button>
          <button className="primary">Save</button>
        </footer>

        <Draft form={form} storageKey="experiment" include={['name', 'description', 'enabled', 'variations']} />
        <LeaveGuard form={form} />
        <Inspect form={form} />
      </form>
    );
  }
}
