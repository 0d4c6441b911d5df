import { useField, type FormFieldInterface } from 'keypath-form';
import { SingleClickButton } from '../common/Button';
import { useRowButtons } from '../common/useRowButtons';
import type { Item } from './store';

export function Checklist({ form }: { form: FormFieldInterface<Item[]> }) {
  const list = useField(form);
  const { addButton, add, remove } = useRowButtons<Item>(list, { text: '', isDone: false }, 'text');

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
