import { useRef } from 'react';
import { useField, type FormFieldInterface } from 'keypath-form';
import type { Answer, Option } from './survey';

const kinds: Answer['kind'][] = ['text', 'choice', 'scale'];
const names = { text: 'Text', choice: 'Choice', scale: 'Scale' };

export function KindSelect({ form: answer }: { form: FormFieldInterface<Answer> }) {
  const field = useField(answer.field('kind'));
  // An arrow key is enough to change the kind, so the options that were typed wait here for a change back.
  const options = useRef<readonly Option[]>([{ label: 'Yes' }, { label: 'No' }]);

  /** Replaces the whole answer, so that no setting of the old kind stays behind. */
  function change(kind?: Answer['kind']) {
    options.current = answer.field('options').value ?? options.current;
    if (kind === 'text') answer.setValue({ kind, isLong: false });
    if (kind === 'choice') answer.setValue({ kind, options: options.current });
    if (kind === 'scale') answer.setValue({ kind, steps: 5 });
  }

  return (
    <select aria-label="Kind" {...field.inputProps()} onChange={({ target }) => change(kinds[target.selectedIndex])}>
      {kinds.map((kind) => (
        <option key={kind} value={kind}>
          {names[kind]}
        </option>
      ))}
    </select>
  );
}
