// An editor with a draft, as a user of the library would write it. Each tab's user keeps to one part of the record.
import { AutoSave, Draft, useForm } from 'keypath-form';
import { Input } from '../../support/react';

export const PARTS = ['left', 'right'];

export function Editor(props) {
  const { part, send, onError, settings } = props;
  const { form, formState } = useForm(
    {
      initialStateGetter: ({ record }) => record,
      versionKey: 'version',
      onSubmit: async (_, { form }) => form.markSaved({ stored: await send(form.getMutatedValues().toJS()) }),
      onSubmitFail() {},
    },
    props,
  );
  const own = form.field(part);
  const rows = own.field('rows');
  return (
    <form onSubmit={form.submit}>
      <Input label="text" form={own.field('text')} />
      <Input label="isGift" form={own.field('isGift')} type="checkbox" />
      {own.getValue('isGift') && <Input label="card" form={own.field('card')} validation={{ unmounted: 'clear' }} />}
      {rows.items().map((row, index) => (
        <fieldset key={row.key}>
          <Input label="row" form={row.field('name')} />
          <button type="button" name="remove" onClick={() => rows.remove(index)} />
        </fieldset>
      ))}
      <button type="button" name="add" onClick={() => rows.push({ name: '' })} />
      <button type="button" name="undo" onClick={form.undo} />
      <button type="button" name="redo" onClick={form.redo} />
      <output>{[...formState.conflicts.keys()].join()}</output>
      {settings.autosaves && <AutoSave form={form} delay={settings.delay} />}
      <Draft form={form} storageKey="card" include={PARTS} onError={onError} />
    </form>
  );
}
