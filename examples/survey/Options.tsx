import { useRef } from 'react';
import { flushSync } from 'react-dom';
import { FieldError, useField, type FormFieldInterface } from 'keypath-form';
import { SingleClickButton } from '../common/SingleClickButton';
import type { Option } from './survey';

export function Options({ form }: { form: FormFieldInterface<Option[]> }) {
  const list = useField(form);
  const options = list.items();
  const addButton = useRef<HTMLButtonElement>(null);

  function add() {
    flushSync(() => list.push({ label: '' }));
    list.items().at(-1)?.focus();
  }

  function remove(index: number) {
    addButton.current?.focus();
    list.remove(index);
  }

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
