import { useRef } from 'react';
import { flushSync } from 'react-dom';
import { useField, type FormFieldInterface } from 'keypath-form';
import { SingleClickButton } from '../common/SingleClickButton';
import type { Item } from './store';

export function Checklist({ form }: { form: FormFieldInterface<Item[]> }) {
  const list = useField(form);
  const addButton = useRef<HTMLButtonElement>(null);

  function add() {
    flushSync(() => list.push({ text: '', isDone: false }));
    list.items().at(-1)?.field('text').focus();
  }

  function remove(index: number) {
    addButton.current?.focus();
    list.remove(index);
  }

  return (
    <fieldset className="checklist">
      <legend>Checklist</legend>
      {list.items().map((item, index) => (
        <div key={item.key}>
          <input {...item.field('isDone').inputProps({ type: 'checkbox' })} aria-label={`Item ${index + 1} is done`} />
          <input {...item.field('text').inputProps()} aria-label={`Item ${index + 1}`} autoComplete="off" />
          <SingleClickButton className="icon" aria-label={`Remove item ${index + 1}`} onClick={() => remove(index)}>
            ✕
          </SingleClickButton>
        </div>
      ))}
      <button type="button" ref={addButton} onClick={add}>
        Add item
      </button>
    </fieldset>
  );
}
