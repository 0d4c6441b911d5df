import type { KeyboardEvent } from 'react';
import { AutoSave, Draft, LeaveGuard, fromStore, useForm } from 'keypath-form';
import { StaleError, api } from '../common/api';
import { submitOrChoose } from '../common/ConflictChoice';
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
    record: liveSurvey,
    versionKey: 'version',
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
      onSubmit={(event) => submitOrChoose(form, event)}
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
      {/* Enter presses the first submit button. Were that "Save draft", it would skip the rules unasked. */}
      <button hidden />
      <AutoSave form={form} delay={3000} />
      {/* One invalid field or a failed request holds back every edit, so they need a place to wait. */}
      <Draft form={form} storageKey="survey" include={['title', 'pages']} />
      <LeaveGuard form={form} />
      <Inspect form={form} />
    </form>
  );
}
