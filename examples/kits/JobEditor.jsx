// An editor for any of the three kits beside it. Import the fields from your kit's file.
import { useForm, validators } from 'keypath-form';
import { ChoicesField, DateField, FileField, NumberField, TextField } from './antd-fields';

const required = { getErrors: validators.required() };
const fields = { title: required, hours: required, tags: required, due: required, brief: required };

export function JobEditor({ job, save }) {
  const { form } = useForm({ record: job, fields, onSubmit: save });
  return (
    <form noValidate onSubmit={form.submit}>
      <TextField form={form.field('title')} label="Title" />
      <NumberField form={form.field('hours')} label="Hours" />
      <ChoicesField form={form.field('tags')} label="Tags" options={['Design', 'Print', 'Web']} />
      <DateField form={form.field('due')} label="Due" />
      <FileField form={form.field('brief')} label="Brief" />
      <button>Save</button>
      <button type="button" onClick={form.revert}>
        Revert
      </button>
    </form>
  );
}
