import { useRef } from 'react';
import { flushSync } from 'react-dom';
import { FieldError, useField, type FormFieldInterface } from 'keypath-form';
import { SingleClickButton } from '../common/SingleClickButton';
import { NameInput, WeightInput } from './inputs';
import type { Variation } from './store';

export const totalWeight = (rows: readonly Variation[]) => rows.reduce((sum, row) => sum + (row.weight || 0), 0);

export function Variations({ form }: { form: FormFieldInterface<Variation[]> }) {
  const list = useField(form);
  const rows = list.items();
  const addButton = useRef<HTMLButtonElement>(null);

  function add() {
    flushSync(() => list.push({ name: '', weight: 0 }));
    list.items().at(-1)?.field('name').focus();
  }

  function remove(index: number) {
    addButton.current?.focus();
    list.remove(index);
  }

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

/** Uses `aria-disabled`, since `disabled` would drop the focus when a row reaches either end. */
function RowButton({ icon, label, disabled, onClick }: RowButtonProps) {
  return (
    <SingleClickButton
      className="icon"
      aria-label={label}
      aria-disabled={disabled}
      onClick={disabled ? undefined : onClick}
    >
      {icon}
    </SingleClickButton>
  );
}
