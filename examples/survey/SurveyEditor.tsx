import type { KeyboardEvent } from 'react';
import { AutoSave, fromStore, useForm } from 'keypath-form';
import { StaleError, api } from '../common/api';
import { submitUnlessConflict } from '../common/ConflictChoice';
import { reportFailure } from '../common/Failure';
import { Inspect } from '../common/Inspect';
import { TextField } from '../common/TextField';
import { Actions } from './Actions';
import { Changes } from './Changes';
import { Conflicts } from './Conflicts';
import { Pages } from './Pages';
import { store } from './store';
import { fields, type Survey } from './survey';

const liveSurvey = fromStore(store, (state) => state.survey);

export function SurveyEditor() {
  const { form, formState } = useForm<Survey>({
    initialStateGetter: liveSurvey,
    versionKey: 'version',
    history: 'merge',
    renderOn: 'auto',
    fields,
    async onSubmit({ id }, { form, meta }) {
      const changes = form.getMutatedValues().toJS();
      try {
        const stored =
          meta === 'publish'
            ? await api.post<Survey>(`/surveys/${id}/publication`, changes)
            : await api.patch<Survey>(`/surveys/${id}`, changes);
        form.markSaved({ stored });
      } catch (error) {
        if (error instanceof StaleError) form.rebase(error.current);
        else throw error;
      }
    },
    onSubmitFail: reportFailure,
  });

  // There is one history for text, rich text and rows: the form's.
  function undoByKey(event: KeyboardEvent) {
    if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 'z') return;
    event.preventDefault();
    if (event.shiftKey) form.redo();
    else form.undo();
  }

  return (
    <form
      className="survey"
      aria-label="Survey"
      noValidate
      // Enter and "Save draft" check no rule.
      onSubmit={(event) => submitUnlessConflict(form, event, { only: [] })}
      onKeyDown={undoByKey}
    >
      <div className="card">
        <TextField form={form.field('title')} label="Survey title" autoComplete="off" />
        <Pages form={form} />
      </div>
      <div className="card survey-side">
        <Actions form={form} formState={formState} />
        <Conflicts form={form} formState={formState} />
        <Changes form={form} />
      </div>
      <AutoSave form={form} delay={3000} />
      <Inspect form={form} />
    </form>
  );
}
