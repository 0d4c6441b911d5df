// A list of notes beside one form, as a user of the library would write it.
import { useSyncExternalStore } from 'react';
import { AutoSave, Draft, fromStore, useField, useForm } from 'keypath-form';
import { AMOUNT, MISTAKE, isTemporaryId } from './notes';
import { noteIn } from './store';

export const SOURCES = {
  props: () => (props) => props.note,
  'store, by the id in props': (store) => fromStore(store, (state, props) => noteIn(state, props.id)),
  'store, with the selection': (store) => fromStore(store, (state) => noteIn(state, state.selection.id)),
};

export const INCLUDE = ['title', 'body', 'rows'];
const noMistake = (text) => (text?.includes(MISTAKE) ? 'There is a mistake in this.' : undefined);
export const nextTask = () => new Promise((resolve) => setTimeout(resolve));

async function save({ store, send, settings }, values, { form, props }) {
  const { confirm, rollBack } = store.beginSave(values, props.visit);
  let stored;
  try {
    stored = await send(values);
  } catch (error) {
    if (settings.hearsFirst === 'form') setTimeout(rollBack);
    else rollBack();
    if (settings.rendersBetween && settings.hearsFirst === 'store') await nextTask();
    throw error;
  }
  const tell = [() => form.markSaved({ stored }), () => confirm(stored)];
  const [first, second] = settings.hearsFirst === 'form' ? tell : tell.reverse();
  first();
  if (settings.rendersBetween) await nextTask();
  second();
}

export function Input({ form, label }) {
  const field = useField(form, { getErrors: noMistake });
  return <input aria-label={label} {...field.inputProps()} />;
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
      <button type="button" name="add" onClick={() => rows.push({ name: '', amount: AMOUNT })} />
    </>
  );
}

function Editor(props) {
  const { app, visit } = props;
  const { settings, source, storage, onError } = app;
  const { form, formState } = useForm(
    {
      initialStateGetter: source,
      isTemporaryId,
      onSubmit: (values, context) => save(app, values, context),
      onSubmitFail() {},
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
      {[...formState.conflicts.keys()].map((keypath) => (
        <button key={keypath} type="button" name="mine" onClick={() => form.resolveConflict(keypath, 'mine')}>
          {keypath}
        </button>
      ))}
      {formState.unsavedRecords?.map(({ id = 'new', reason }, index) => (
        <output key={index}>{`${id}: ${reason}`}</output>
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
      {/* A note cannot be opened by a temporary id, which the server would not know. */}
      {[...state.notes.keys()].map((id) => (
        <button key={id} name="open" value={id} disabled={isTemporaryId(id)} onClick={() => store.open(id)} />
      ))}
      {/* To a source, one blank note is the same as the next. */}
      <button name="new" disabled={id === undefined} onClick={() => store.open(undefined)} />
      <Editor app={app} id={id} visit={visit} note={settings.source === 'props' ? noteIn(state, id) : undefined} />
    </>
  );
}
