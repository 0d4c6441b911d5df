// An editor for notes that someone else writes to as well.
import { useSyncExternalStore } from 'react';
import { AutoSave, Draft, useField, useForm } from 'keypath-form';
import { INCLUDE, Input, nextTask } from '../App';
import { isTemporaryId } from '../notes';
import { noteIn } from '../store';

async function save({ store, send, settings }, values, { form, props }) {
  const { confirm, rollBack } = store.beginSave(values, props.visit);
  const isFormFirst = settings.hearsFirst === 'form';
  let response;
  try {
    response = await send(values);
  } catch (error) {
    if (isFormFirst) setTimeout(rollBack);
    else rollBack();
    throw error;
  }
  const { status, note } = response;
  const tellStore = () => (status === 412 && !settings.storesRefusals ? rollBack() : confirm(note));
  if (!isFormFirst) {
    tellStore();
    if (settings.rendersBetween) await nextTask();
  }
  if (status === 412) form.rebase(note);
  else form.markSaved({ stored: note });
  if (isFormFirst) {
    if (settings.rendersBetween) await nextTask();
    tellStore();
  }
}

function Rows({ form }) {
  const rows = useField(form);
  return (
    <>
      {rows.items().map((row, index) => (
        <fieldset key={row.key}>
          <Input label="name" form={row.field('name')} />
          <Input label="amount" form={row.field('amount')} />
          <button type="button" name="remove" onClick={() => rows.remove(index)} />
        </fieldset>
      ))}
      {/* A row comes with its name, so that no undo leaves one that cannot be told from the others. */}
      <button type="button" name="add" onClick={({ target }) => rows.push({ name: target.value, amount: '' })} />
    </>
  );
}

function Conflicts({ form, conflicts }) {
  return [...conflicts].flatMap(([keypath, { mine, theirs }]) =>
    ['mine', 'theirs'].map((side) => (
      <button
        key={`${keypath} ${side}`}
        type="button"
        name={side}
        value={JSON.stringify({ keypath, mine, theirs })}
        onClick={() => form.resolveConflict(keypath, side)}
      />
    )),
  );
}

function Editor(props) {
  const { app, visit } = props;
  const { settings, source, storage, onError } = app;
  const { form, formState } = useForm(
    {
      initialStateGetter: source,
      isTemporaryId,
      ...settings.options,
      onSubmit: (values, context) => save(app, values, context),
      onSubmitFail: (error) => error.code === 'conflict' || error.code === 'network' || onError(error),
    },
    props,
  );
  return (
    <form>
      <div key={settings.remountsInputs ? visit : undefined}>
        <Input label="title" form={form.field('title')} />
        <Input label="body" form={form.field('body')} />
        <Rows form={form.field('rows')} />
      </div>
      <Conflicts form={form} conflicts={formState.conflicts} />
      {/* A submit sends my side of a conflict, so the user has to decide first. */}
      <button type="button" name="save" disabled={formState.conflicts.size > 0} onClick={() => form.submit()} />
      <button type="button" name="undo" disabled={!formState.canUndo} onClick={form.undo} />
      <button type="button" name="redo" disabled={!formState.canRedo} onClick={form.redo} />
      {formState.unsavedRecords.map(({ id, reason }) => (
        <output key={id}>{`${id}: ${reason}`}</output>
      ))}
      <AutoSave form={form} delay={settings.delay} />
      <Draft form={form} storageKey="note" include={INCLUDE} storage={storage} onError={onError} />
    </form>
  );
}

export function App({ app }) {
  const { store, settings } = app;
  const state = useSyncExternalStore(store.subscribe, store.getState);
  const { id, visit } = state.selection;
  return (
    <>
      {[...state.notes.keys()].map((id) => (
        <button key={id} name="open" value={id} onClick={() => store.open(id)} />
      ))}
      <Editor app={app} id={id} visit={visit} note={settings.source === 'props' ? noteIn(state, id) : undefined} />
    </>
  );
}
