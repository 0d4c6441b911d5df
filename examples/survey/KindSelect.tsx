import { useRef } from 'react';
import { useField, type FormFieldInterface, type FormInterface } from 'keypath-form';
import type { Option, Question } from './survey';

const kinds: Question['kind'][] = ['text', 'choice', 'scale'];
const names = { text: 'Text', choice: 'Choice', scale: 'Scale' };

interface Props {
  form: FormFieldInterface<Question>;
  batch: FormInterface['batch'];
}

export function KindSelect({ form: question, batch }: Props) {
  const field = useField(question.field('kind'));
  // An arrow key is enough to change the kind, so the options that were typed wait here for a change back.
  const options = useRef<readonly Option[]>([{ label: 'Yes' }, { label: 'No' }]);

  /** The settings of the old kind go and those of the new one come, in one step to undo. */
  function change(kind: Question['kind']) {
    options.current = question.field('options').value ?? options.current;
    batch(() => {
      field.setValue(kind);
      question.field('isLong').setValue(kind === 'text' ? false : undefined);
      question.field('options').setValue(kind === 'choice' ? options.current : undefined);
      question.field('steps').setValue(kind === 'scale' ? 5 : undefined);
    });
  }

  return (
    <select
      aria-label="Kind"
      {...field.inputProps()}
      onChange={({ target }) => change(kinds[target.selectedIndex] ?? 'text')}
    >
      {kinds.map((kind) => (
        <option key={kind} value={kind}>
          {names[kind]}
        </option>
      ))}
    </select>
  );
}
