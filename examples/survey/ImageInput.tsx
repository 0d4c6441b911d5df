import type { ChangeEvent } from 'react';
import { FieldError, useField, type FormFieldInterface } from 'keypath-form';
import { uploadImage } from './upload';

export function ImageInput({ form }: { form: FormFieldInterface<string | null> }) {
  const field = useField(form);
  const { value, onChange, ...control } = field.controlProps();

  // The upload belongs to the field, and not to this component: it follows a drag, and a submit waits for it.
  function upload({ target }: ChangeEvent<HTMLInputElement>) {
    const file = target.files?.[0];
    if (file) field.setValueAsync(({ signal }) => uploadImage(file, signal));
    // The same file can then be chosen again.
    target.value = '';
  }

  function remove() {
    // The pressed button is about to go.
    field.focus();
    onChange(null);
  }

  return (
    <div className="field">
      <label htmlFor={control.id}>Image</label>
      <div className="survey-image">
        <input
          {...control}
          type="file"
          accept="image/png,image/jpeg,image/gif,image/webp"
          aria-busy={field.isValidating()}
          onChange={upload}
        />
        {value && <img src={value} alt="The question's illustration" />}
        {(value || field.isValidating()) && (
          <button type="button" className="icon" aria-label="Remove image" onClick={remove}>
            ✕
          </button>
        )}
      </div>
      <FieldError form={field} className="error" />
    </div>
  );
}
