import type { FormInterface } from 'keypath-form';
import type { Order } from './order';

export const steps = ['contact', 'address', 'delivery'] as const;
export type Step = (typeof steps)[number];
export const titles = { contact: 'Contact', address: 'Address', delivery: 'Delivery' };

interface Props {
  form: FormInterface<Order>;
  current: Step;
  disabled: boolean;
  onPick: (step: Step) => void;
}

export function StepList({ form, current, disabled, onPick }: Props) {
  return (
    <ol className="steps" aria-label="Steps">
      {steps.map((step) => {
        const errorCount = form.field(step).getAllErrors().length;
        return (
          <li key={step}>
            <button
              type="button"
              aria-current={step === current && 'step'}
              disabled={disabled}
              onClick={() => onPick(step)}
            >
              {titles[step]} {errorCount > 0 && <span className="error">{errorCount} to fix</span>}
            </button>
          </li>
        );
      })}
    </ol>
  );
}
