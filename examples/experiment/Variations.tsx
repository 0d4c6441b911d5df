import { FieldError, useField, type FormFieldInterface } from 'keypath-form';
import { SingleClickButton } from '../common/Button';
import { useRowButtons } from '../common/useRowButtons';
import { NameInput, WeightInput } from './inputs';
import type { Variation } from './store';

export const totalWeight = (rows: readonly Variation[]) => rows.reduce((sum, row) => sum + (row.weight || 0), 0);

export function Variations({ form }: { form: FormFieldInterface<Variation[]> }) {
  const list = useField(form);
  const rows = list.items();
  const { addButton, add, remove } = useRowButtons<Variation>(list, { name: '', weight: 0 }, 'name');

  return (
    <fieldset className="variations">
      <legend>Variations</legend>
      <ol>
        {rows.map((row, index) => (
          <li key={row.key}>
            <NameInput form={row.field('name')} label={`Variation ${index + 1}`} />
            <WeightInput form={row.field('weight')} label={`Weight ${index + 1}`} />
            <RowButton
              icon="↑"
              label={`Move variation ${index + 1} up`}
              disabled={index === 0}
              onClick={() => list.move(index, index - 1)}
            />
            <RowButton
              icon="↓"
              label={`Move variation ${index + 1} down`}
              disabled={index === rows.length - 1}
              onClick={() => list.move(index, index + 1)}
            />
            <RowButton
              icon="✕"
              label={`Remove variation ${index + 1}`}
              disabled={rows.length === 1}
              onClick={() => remove(index)}
            />
          </li>
        ))}
      </ol>
      <div className="total">
        <button type="button" ref={addButton} onClick={add}>
          Add variation
        </button>
        <FieldError form={list} className="error" />
        <span>Total {totalWeight(list.value).toLocaleString('en')}%</span>
      </div>
    </fieldset>
  );
}

interface RowButtonProps {
  icon: string;
  label: string;
  disabled: boolean;
  onClick: () => void;
}

function RowButton({ icon, label, disabled, onClick }: RowButtonProps) {
  return (
    <SingleClickButton className="icon" aria-label={label} disabled={disabled} onClick={onClick}>
      {icon}
    </SingleClickButton>
  );
}
