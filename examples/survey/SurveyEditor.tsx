import { useEffect, type KeyboardEvent } from 'react';
import { AutoSave, Draft, LeaveGuard, fromStore, useForm } from 'keypath-form';
import { api } from '../common/api';
import { Conflicts, submitOrChoose } from '../common/Conflicts';
import { reportFailure } from '../common/Failure';
import { Inspect } from '../common/Inspect';
import { takeAnswer } from '../common/takeAnswer';
import { TextField } from '../common/TextField';
import { Actions } from './Actions';
import { Changes } from './Changes';
import { keepingFocus } from './focus';
import { Pages } from './Pages';
import { followSurvey, store } from './store';
import { fields, type Survey } from './survey';
import { labelOf, show } from './wording';

const liveSurvey = fromStore(store, (state) => state.survey);

export function SurveyEditor() {
  useEffect(() => followSurvey(), []);

  const { form, formState } = useForm<Survey>({
    record: liveSurvey,
    versionKey: 'version',
    // Objects with different ids are never blended. So with `kind` as its id, a merge leaves an answer of one kind.
    idKey: ['id', 'kind'],
    fields,
    onSubmit({ id }, { form, meta }) {
      const changes = form.getMutatedValues().toJS();
      const path = `/surveys/${id}`;
      return takeAnswer(form, meta === 'publish' ? api.post(`${path}/publication`, changes) : api.patch(path, changes));
    },
    onSubmitFail: reportFailure,
  });

  // There is one history for text, rich text and rows: the form's.
  function undoByKey(event: KeyboardEvent) {
    if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 'z') return;
    event.preventDefault();
    keepingFocus(event.shiftKey ? form.redo : form.undo);
  }

  return (
    <form
      className="survey"
      aria-label="Survey"
      noValidate
      tabIndex={-1}
      onSubmit={(event) => submitOrChoose(form, event)}
      onKeyDown={undoByKey}
    >
      <div className="card">
        <TextField form={form.field('title')} label="Survey title" autoComplete="off" />
        <Pages form={form} />
      </div>
      <div className="card survey-side">
        <Actions form={form} formState={formState} />
        <Conflicts form={form} labelOf={labelOf} show={show} />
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
