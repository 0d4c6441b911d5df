import { FieldError, useField, type FormFieldInterface } from 'keypath-form';
import { SingleClickButton } from '../common/Button';
import { useRowButtons } from '../common/useRowButtons';
import type { Option } from './survey';

export function Options({ form }: { form: FormFieldInterface<Option[]> }) {
  const list = useField(form);
  const options = list.items();
  const { addButton, add, remove } = useRowButtons<Option>(list, { label: '' }, 'label');

  return (
    <fieldset className="survey-options">
      <legend>Options</legend>
      {options.map((option, index) => (
        <div key={option.key}>
          <input {...option.field('label').inputProps()} aria-label={`Option ${index + 1}`} autoComplete="off" />
          <SingleClickButton
            className="icon"
            aria-label={`Remove option ${index + 1}`}
            disabled={options.length <= 2}
            onClick={() => remove(index)}
          >
            ✕
          </SingleClickButton>
          <FieldError form={option.field('label')} className="error" />
        </div>
      ))}
      <button type="button" ref={addButton} onClick={add}>
        Add option
      </button>
    </fieldset>
  );
}
