import type { FormInterface } from 'keypath-form';
import { Button } from '../common/Button';
import { steps, type Progress, type Step } from './order';

export const titles = { contact: 'Contact', address: 'Address', delivery: 'Delivery' };

interface Props {
  form: FormInterface<Progress>;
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
            <Button aria-current={step === current && 'step'} disabled={disabled} onClick={() => onPick(step)}>
              {titles[step]} {errorCount > 0 && <span className="error">{errorCount} to fix</span>}
            </Button>
          </li>
        );
      })}
    </ol>
  );
}
